/* The algorithm of queens.pl: try each free column, and test it against the queens placed. */
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 32 };

static int safe(const int *placed, int count, int queen) {
  for (int distance = 1; distance <= count; distance++) {
    int other = placed[count - distance];
    if (queen == other + distance || queen == other - distance) return 0;
  }
  return 1;
}

/* The first `count` columns are placed and the rest are free. */
static long place(int *columns, int count, int size) {
  if (count == size) return 1;
  long answers = 0;
  for (int pick = count; pick < size; pick++) {
    int queen = columns[pick];
    if (!safe(columns, count, queen)) continue;
    columns[pick] = columns[count];
    columns[count] = queen;
    answers += place(columns, count + 1, size);
    columns[count] = columns[pick];
    columns[pick] = queen;
  }
  return answers;
}

int main(int argc, char **argv) {
  if (argc != 2 || atoi(argv[1]) > MOST) return 2;
  int columns[MOST];
  for (int i = 0; i < MOST; i++) columns[i] = i + 1;
  printf("%ld\n", place(columns, 0, atoi(argv[1])));
  return 0;
}
