// Ground terms in flat words, as Cells describes them. Any cell may be nonsense, so every read
// is checked.

#define FIRST_CONSTANT 0x40000000u
#define FIRST_HEAP_CELL 0x80000000u
#define LEAST_INTEGER 0xe0000000u
#define STRUCTURE 1

// The limits of a comparison in one lane. Beyond them, the host does the work.
#define MOST_DEPTH 24
#define MOST_STEPS 4096

// As in Heap.
#define MOST_MEASURED 1024
#define NO_LIST 0xffffffffu
#define TOO_LONG 0xfffffffeu

typedef struct {
  global const uint *heap;
  global const uint *constants;
  global const uint *arities;
  global int *trouble;
  uint heap_words;
  uint constant_words;
  uint functors;
} Terms;

uint fetch_word(const Terms *terms, uint cell, uint word) {
  if (cell < FIRST_CONSTANT || cell >= LEAST_INTEGER) {
    return 0;
  }
  if (cell >= FIRST_HEAP_CELL) {
    uint at = cell - FIRST_HEAP_CELL + word;
    return at < terms->heap_words ? terms->heap[at] : 0;
  }
  uint at = cell - FIRST_CONSTANT + word;
  return at < terms->constant_words ? terms->constants[at] : 0;
}

narrow fetch(const Terms *terms, narrow cells, uint word) {
  Lanes words = {cells};
  EACH_LANE words.each[l] = fetch_word(terms, words.each[l], word);
  return words.all;
}

// Compares depth first. A structure leaves the stack as its last argument is taken, so a list
// needs one entry whatever its length.
bool same_term(const Terms *terms, uint x, uint y) {
  uint lefts[MOST_DEPTH], rights[MOST_DEPTH], remaining[MOST_DEPTH];
  int depth = 0;
  for (uint steps = 0; steps < MOST_STEPS; steps++) {
    if (x != y) {
      uint header = fetch_word(terms, x, 0);
      if (header == 0 || header != fetch_word(terms, y, 0)) {
        return false;
      }
      uint detail = header >> 3;
      if ((header & 7) != STRUCTURE) {
        for (uint i = 1; i <= detail && ++steps < MOST_STEPS; i++) {
          if (fetch_word(terms, x, i) != fetch_word(terms, y, i)) {
            return false;
          }
        }
      } else if (depth == MOST_DEPTH || detail >= terms->functors) {
        break;
      } else if (terms->arities[detail] > 0) {
        lefts[depth] = x;
        rights[depth] = y;
        remaining[depth++] = terms->arities[detail];
      }
    }
    if (depth == 0 && steps < MOST_STEPS) {
      return true;
    } else if (depth > 0) {
      x = fetch_word(terms, ++lefts[depth - 1], 0);
      y = fetch_word(terms, ++rights[depth - 1], 0);
      depth -= --remaining[depth - 1] == 0;
    }
  }
  atomic_or(terms->trouble, 1);
  return false;
}

narrow same(const Terms *terms, narrow mask, narrow left, narrow right) {
  Lanes result = {mask}, x = {left}, y = {right};
  EACH_LANE {
    if (result.each[l] != 0 && x.each[l] != y.each[l] && !same_term(terms, x.each[l], y.each[l])) {
      result.each[l] = 0;
    }
  }
  return result.all;
}

// As Heap.find, which tells what is no list from a list that is too long.
uint find_in_list(const Terms *terms, uint cell, uint list, uint header, uint end) {
  for (uint length = 0; length <= MOST_MEASURED; length++) {
    if (header == 0 || fetch_word(terms, list, 0) != header) {
      return list == end ? 0 : NO_LIST;
    }
    if (same_term(terms, cell, fetch_word(terms, list, 1))) {
      return 1;
    }
    list = fetch_word(terms, list, 2);
  }
  return TOO_LONG;
}

narrow find(const Terms *terms, narrow mask, narrow cells, narrow lists, uint header, uint end) {
  Lanes result = {mask}, cell = {cells}, list = {lists};
  EACH_LANE {
    if (result.each[l] != 0) {
      result.each[l] &= find_in_list(terms, cell.each[l], list.each[l], header, end);
    }
  }
  return result.all;
}
