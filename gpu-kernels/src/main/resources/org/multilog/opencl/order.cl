// Keeps the order of Prolog for a search that lists its answers, as Window describes.
//
// A key is some columns of bits, most significant first, and then a column with their number. A
// child's key is its parent's and then nothing if it is the only child, 1 if it is the last, and
// otherwise 0 and its rank. So a long chain of last children, such as a list, takes a bit a link.

#define KEY(word, lane) in[(key_column + (word)) * in_stride + (lane)]

// The bits that the ranks of all but the last of some children need.
uint rank_bits(uint children) {
  return 32 - clz(children - 2);
}

// The rank of the child that a bound leads to, from a lane whose key is its first `length` bits.
uint rank_toward(global const uint *bound, uint length, uint children) {
  global const uint *word = bound + length / 32;
  const ulong rest = ((ulong)word[0] << 32 | word[1]) << length % 32;
  if (children < 2 || rest >> 63) {
    return sub_sat(children, 1u);
  }
  return min((uint)(rest >> (63 - rank_bits(children))), children - 1);
}

// The children that a lane has down the exits before one, if there were no window.
uint children_before(PARENT_ARGUMENTS, int lane, int exit) {
  uint children = count_register == NO_RANGE || exit == 0 ? 0 : RANGE_OF(lane);
  for (int base = 0; base < exit; base += 32) {
    const int reg = exit_registers[base / 32];
    children += popcount(READ(reg, lane) & (exit - base < 32 ? (1u << (exit - base)) - 1 : ~0u));
  }
  return children;
}

// Gives each lane the span of the ranks of its children that may lie in the window.
kernel void clip(PARENT_ARGUMENTS, global const uint *window) {
  global const uint *from = window + 1, *to = from + key_words + 3;
  EACH_INDEX(lane, lanes) {
    const int length = min(KEY(key_words, lane), 32u * key_words);
    int past_from = 0, past_to = window[0] ? 0 : -1;
    bool leads_to_end = window[0];
    for (int word = 0; word < key_words; word++) {
      const uint key = KEY(word, lane);
      const uint mask = ~(uint)(0xfffffffful >> clamp(length - 32 * word, 0, 32));
      past_from = past_from ? past_from : (key > (from[word] & mask)) - (key < (from[word] & mask));
      past_to = past_to ? past_to : (key > to[word]) - (key < to[word]);
      leads_to_end &= key == (to[word] & mask);
    }
    const uint children =
        past_from == 0 || leads_to_end ? children_before(PARENTS, lane, exits) : 0;
    spans[lane] = past_from == 0 ? rank_toward(from, length, children) : 0;
    spans[lanes + lane] = past_from < 0 || past_to >= 0 ? 0
                          : leads_to_end                ? rank_toward(to, length, children) + 1
                                                        : ~0u;
  }
}

// Writes the key of a child. One that is too long loses its last bits, and its length says so.
void extend_key(PARENT_ARGUMENTS, int lane, int exit, uint position, global uint *key, int stride) {
  const uint children = children_before(PARENTS, lane, exits);
  const uint rank = children_before(PARENTS, lane, exit) + position;
  const uint length = KEY(key_words, lane);
  const uint bits = children == 1 ? 0 : rank == children - 1 ? 1 : 1 + rank_bits(children);
  const ulong code = bits == 0 ? 0 : rank == children - 1 ? 1ul << 63 : (ulong)rank << (64 - bits);
  const ulong placed = code >> length % 32;
  for (uint word = 0; word < key_words; word++) {
    const uint added = word == length / 32 ? placed >> 32 : word == length / 32 + 1 ? placed : 0;
    key[word * stride] = KEY(word, lane) | added;
  }
  key[key_words * stride] = min(length + bits, 32u * key_words + 1);
}

// If a word of a block refers to the heap, copies that term to the block's top. It gives the new
// top, which is past the room if the term does not fit.
int copy_term(global uint *block, int word, int top, int room, global const uint *heap,
              global const uint *arities) {
  const uint cell = block[word];
  if (cell < FIRST_HEAP_CELL || cell >= LEAST_INTEGER || top > room) {
    return top;
  }
  global const uint *term = heap + (cell - FIRST_HEAP_CELL);
  const int size = 1 + ((term[0] & 7) == STRUCTURE ? arities[term[0] >> 3] : term[0] >> 3);
  for (int i = 0; i < size && top + size <= room; i++) {
    block[top + i] = term[i];
  }
  block[word] = FIRST_HEAP_CELL + top;
  return top + size;
}

// Copies each answer into a block, as AnswerExporter reads it. The copies are their own queue, as
// in Cheney's collector, so no term is too deep.
kernel void export_answers(int lanes, global const uint *in, int start, int stride, int columns,
                           int key_columns, global const int *refers, global const uint *heap,
                           global const uint *arities, global uint *blocks, int block_words) {
  const int room = block_words - 1;
  EACH_INDEX(lane, lanes) {
    global uint *block = blocks + lane * block_words;
    int top = key_columns + columns;
    for (int word = 0; word < top; word++) {
      const int column = word < key_columns ? columns + word : word - key_columns;
      block[word] = in[start + column * stride + lane];
    }
    for (int column = 0; column < columns; column++) {
      top = refers[column] ? copy_term(block, key_columns + column, top, room, heap, arities) : top;
    }
    for (int at = key_columns + columns; at < top && top <= room;) {
      const bool structure = (block[at] & 7) == STRUCTURE;
      const int size = structure ? arities[block[at] >> 3] : block[at] >> 3;
      for (int argument = 1; structure && argument <= size; argument++) {
        top = copy_term(block, at + argument, top, room, heap, arities);
      }
      at += 1 + size;
    }
    block[room] = top <= room ? top : 0;
  }
}
