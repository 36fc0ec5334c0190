// Grows the environment tree by a level: `tally` finds the children of a subset, `scan` numbers
// them, and `emit` gathers their columns and builds their terms.
//
// Parents go in chunks of 32. Each exit has a row with an entry for each chunk: in `masks`, which
// of its lanes have a child, and in `sums`, how many children it and the chunks before it have.

#define CHUNK 32
#define NO_RANGE (-1)

// The children that a work item makes together. A CPU wants a loop over each column.
#if GROUP == 1
#define RUN 256
#else
#define RUN 1
#endif

#define COPY 0
#define COPY_RANGED 1
#define REFERENCE 2
#define INTEGER 3

#define PARENT_ARGUMENTS                                                                   \
  int lanes, global const uint *restrict in, int in_stride, global const uint *restrict out, \
      int out_stride, int first_output, int count_register, global const int *exit_registers, \
      int exits, int key_column, int key_words, global uint *spans
#define PARENTS                                                                               \
  lanes, in, in_stride, out, out_stride, first_output, count_register, exit_registers, exits, \
      key_column, key_words, spans
#define COLUMN(reg) \
  ((reg) < first_output ? in + ((reg) - 2) * in_stride : out + ((reg) - first_output) * out_stride)
#define READ(reg, lane) ((reg) < 2 ? 0u - (reg) : COLUMN(reg)[lane])
#define CHUNKS ((lanes + CHUNK - 1) / CHUNK)
#define RANGE_OF(lane) ((uint)max(0, as_int(READ(count_register, lane))))

// A count has no keys, and so no window that could leave some children out.
#define FIRST_RANK(lane) (key_words == 0 ? 0 : spans[lane])
#define END_RANK(lane) (key_words == 0 ? ~0u : spans[lanes + (lane)])
#define CHILDREN_OF(lane) sub_sat(min(RANGE_OF(lane), END_RANK(lane)), FIRST_RANK(lane))

// The work items share out some indices: a CPU in one stretch each, and a GPU interleaved.
#if GROUP == 1
#define EACH_INDEX(index, count)                                                         \
  for (int share = ((count) + get_global_size(0) - 1) / get_global_size(0),              \
           index = get_global_id(0) * share, end = min(count, index + share);            \
       index < end; index++)
#else
#define EACH_INDEX(index, count) \
  for (int index = get_global_id(0); index < (count); index += get_global_size(0))
#endif

$ORDER
kernel void tally(PARENT_ARGUMENTS, global uint *restrict masks, global ulong *restrict sums) {
  const int chunks = CHUNKS;
  EACH_INDEX(chunk, chunks) {
    const int first = chunk * CHUNK, size = min(CHUNK, lanes - first);
    for (int base = 0; base < exits; base += 32) {
      const int reg = exit_registers[base / 32];
      uint bits[CHUNK], any = 0;
      for (int l = 0; l < CHUNK; l++) {
        bits[l] = l < size && END_RANK(first + l) != 0 ? READ(reg, first + l) : 0;
        any |= bits[l];
      }
      for (int exit = base; exit < min(exits, base + 32); exit++) {
        uint mask = 0;
        if (any >> exit & 1) {
          for (int l = 0; l < CHUNK; l++) {
            mask |= (bits[l] >> exit & 1) << l;
          }
        }
        masks[exit * chunks + chunk] = mask;
        sums[exit * chunks + chunk] = popcount(mask);
      }
    }
    if (count_register != NO_RANGE) {
      ulong children = 0;
      for (int l = 0; l < size; l++) {
        children += CHILDREN_OF(first + l);
      }
      sums[chunk] = children;
    }
  }
}

// A group turns the row of one exit into prefix sums, with a stretch for each work item.
kernel void scan(int lanes, global ulong *sums, global ulong *totals) {
  local ulong stretches[GROUP];
  const int chunks = CHUNKS, share = (chunks + ITEMS - 1) / ITEMS;
  const int first = min(chunks, FIRST_ITEM * share), end = min(chunks, first + share);
  global ulong *row = sums + get_group_id(0) * chunks;
  ulong sum = 0;
#if GROUP > 1
  for (int chunk = first; chunk < end; chunk++) {
    sum += row[chunk];
  }
  stretches[FIRST_ITEM] = sum;
  barrier(CLK_LOCAL_MEM_FENCE);
  sum = 0;
  for (int item = 0; item < FIRST_ITEM; item++) {
    sum += stretches[item];
  }
#endif
  for (int chunk = first; chunk < end; chunk++) {
    row[chunk] = sum += row[chunk];
  }
  if (FIRST_ITEM == ITEMS - 1) {
    totals[get_group_id(0)] = sum;
  }
}

// The chunk that holds the parent of a child, and the child's number within that chunk.
int locate(global const ulong *row, int chunks, ulong *child) {
  int chunk = 0;
  for (int size = chunks; size > 1; size -= size / 2) {
    chunk += row[chunk + size / 2 - 1] <= *child ? size / 2 : 0;
  }
  *child -= chunk == 0 ? 0 : row[chunk - 1];
  return chunk;
}

// Lists the lanes of some set bits, after skipping a few.
void list_marked(global const uint *masks, int chunk, uint skip, int count, int *parents) {
  uint mask = masks[chunk];
  for (; skip > 0; skip--) {
    mask &= mask - 1;
  }
  for (int i = 0; i < count; i++) {
    while (mask == 0) {
      mask = masks[++chunk];
    }
    parents[i] = chunk * CHUNK + popcount(~mask & (mask - 1));
    mask &= mask - 1;
  }
}

#define EACH_CHILD for (int i = 0; i < size; i++)

// Stores a word of each child, where `gap` words lie between those of neighbours.
#define MOVE(to, gap)                                                                 \
  if (kind >= REFERENCE) {                                                            \
    EACH_CHILD to[i * gap] = cell(heap, block + i * heap_words + constant_word, kind); \
  } else if (reg < 2) {                                                               \
    EACH_CHILD to[i * gap] = constant_word - reg + (positions[i] & ranged);           \
  } else {                                                                            \
    global const uint *from = COLUMN(reg);                                            \
    EACH_CHILD to[i * gap] = from[parents[i]] + constant_word + (positions[i] & ranged); \
  }

uint cell(global const uint *heap, int at, int kind) {
  if (kind == INTEGER) {
    long value = as_long((ulong)heap[at + 2] << 32 | heap[at + 1]);
    if (value >= -(1 << 29) && value < 1 << 29) {
      return heap[at + 1];
    }
  }
  return FIRST_HEAP_CELL + at;
}

// Makes `count` of the children that go to one stage, after the first `skip`. Their routes are a
// chain of an exit, a number of moves and then the moves, as ExitGroup writes it.
kernel void emit(PARENT_ARGUMENTS, global const uint *masks, global const ulong *sums,
                 global const ulong *totals, global const int *routes, int skip_low, int skip_high,
                 int count, global uint *restrict children, int start, int stride, int columns,
                 global uint *heap, int heap_top, int heap_words) {
  const int chunks = CHUNKS, runs = (count + RUN - 1) / RUN;
  const ulong skip = (ulong)skip_high << 32 | (uint)skip_low;
  int parents[RUN];
  uint positions[RUN];
  EACH_INDEX(run, runs) {
    int next = run * RUN;
    const int last = min(count, next + RUN);
    ulong before = 0;
    for (global const int *route = routes; next < last; route += 2 + 4 * route[1]) {
      const int exit = route[0];
      ulong child = skip + next - before;
      before += totals[exit];
      if (child >= totals[exit]) {
        continue;
      }
      const int size = min((ulong)(last - next), totals[exit] - child);
      const int chunk = locate(sums + exit * chunks, chunks, &child);
      if (exit == 0 && count_register != NO_RANGE) {
        int lane = chunk * CHUNK;
        uint siblings = CHILDREN_OF(lane);
        EACH_CHILD {
          while (child >= siblings) {
            child -= siblings;
            lane++;
            siblings = CHILDREN_OF(lane);
          }
          parents[i] = lane;
          positions[i] = FIRST_RANK(lane) + child++;
        }
      } else {
        list_marked(masks + exit * chunks, chunk, child, size, parents);
        EACH_CHILD positions[i] = 0;
      }
      const int block = heap_top + next * heap_words;
      for (global const int *move = route + 2; move < route + 2 + 4 * route[1]; move += 4) {
        const int kind = move[0], place = move[1], reg = move[2];
        const uint constant_word = move[3], ranged = kind == COPY_RANGED ? ~0u : 0;
        if (place >= 0) {
          global uint *column = children + start + place * stride + next;
          MOVE(column, 1)
        } else {
          global uint *word = heap + block + ~place;
          MOVE(word, heap_words)
        }
      }
      for (int i = 0; key_words > 0 && i < size; i++) {
        global uint *key = children + start + columns * stride + next + i;
        extend_key(PARENTS, parents[i], exit, positions[i], key, stride);
      }
      next += size;
    }
  }
}
