/* The algorithm of triples.pl: test every A =< B =< C =< N. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  long most = atol(argv[1]), answers = 0;
  for (long a = 1; a <= most; a++)
    for (long b = a; b <= most; b++)
      for (long c = b; c <= most; c++) answers += a * a + b * b == c * c;
  printf("%ld\n", answers);
  return 0;
}
