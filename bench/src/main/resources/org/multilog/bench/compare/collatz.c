/* The algorithm of collatz.pl: follow every trajectory to its end, remembering nothing. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  long most = atol(argv[1]), at_least = atol(argv[2]), answers = 0;
  for (long start = 1; start <= most; start++) {
    long steps = 0;
    for (long x = start; x != 1; steps++) x = x % 2 == 0 ? x / 2 : 3 * x + 1;
    answers += steps >= at_least;
  }
  printf("%ld\n", answers);
  return 0;
}
