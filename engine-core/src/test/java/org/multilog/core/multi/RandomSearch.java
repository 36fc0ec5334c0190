package org.multilog.core.multi;

import java.util.Random;

/** A seeded program whose search tree is full of cuts, scopes, errors and waiting goals. */
final class RandomSearch {
  private static final int PREDICATES = 3;

  final String text;
  private final Random random;
  private final boolean constrained;
  private int variables;

  RandomSearch(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    constrained = random.nextInt(3) == 0;
    StringBuilder program = new StringBuilder(":- dynamic(seen/1).\n");
    program.append(":- dynamic(bound/1).  bound(7).\n");
    program.append("spin(N) :- ( N > 0 -> M is N - 1, spin(M) ; true ).\n");
    for (int level = 0; level < PREDICATES; level++) {
      for (int clauses = 1 + random.nextInt(3); clauses > 0; clauses--) {
        program.append(
            "p%d(A, B) :- %s.\n".formatted(level, body(level, "A", "B", level == 0 ? 1 : 2)));
      }
    }
    text = program + "main(X) :- nb_setval(bound, 7), " + main() + ".\n";
  }

  private String main() {
    String search =
        "%s(between(1, 3, A)), p%d(A, B)".formatted(pick("disj", "call"), PREDICATES - 1);
    if (constrained && random.nextBoolean()) {
      search =
          pick("dif(A, B), ", "freeze(B, B > 1), ", "freeze(A, member(_, [a, b])), ", "dif(B, _), ")
              + search;
    }
    return switch (random.nextInt(12)) {
      case 0 -> "findall(A-B, (%s), X)".formatted(search);
      case 1 -> "aggregate_all(count, (%s), X)".formatted(search);
      case 2 ->
          "aggregate_all(%s, (%s), X)"
              .formatted(pick("max(B, A)", "min(B)", "sum(B)", "bag(B)"), search);
      case 3 -> search + ", B > 4, !, X = A-B";
      case 4 -> "forall((%s), write(B))".formatted(search);
      case 5 ->
          "( %s, \\+ seen(B), assertz(seen(B)), write(B), fail ; X = done )".formatted(search);
      case 6 -> "catch((%s, B > 5, throw(found(A, B))), X, true)".formatted(search);
      case 7, 8 ->
          "( %s, write(A-B), C is (A + B) mod 5 + 3, %s, fail ; X = done )"
              .formatted(
                  search,
                  pick(
                      "nb_setval(bound, C)",
                      "retract(bound(_)), assertz(bound(C))",
                      "( B > 3 -> asserta(bound(C)), retract(bound(_)) -> true ; true )"));
      case 9 ->
          "%s, C is 3 + B mod 4, nb_setval(bound, C), T = f(A), setarg(1, T, B), X = T"
              .formatted(search);
      default -> search + ", X = A-B";
    };
  }

  /** Goals that bind one variable to a small integer, given another. */
  private String body(int level, String in, String out, int depth) {
    if (depth == 0) {
      return level > 0 && random.nextInt(3) > 0
          ? "p%d(%s, %s)".formatted(random.nextInt(level), in, out)
          : generator(in, out);
    }
    String middle = "V" + variables++;
    String other = "V" + variables++;
    String first = body(level, in, middle, random.nextInt(depth));
    String then = body(level, middle, out, random.nextInt(depth));
    String instead = body(level, in, out, 0);
    String test =
        random.nextInt(4) == 0
            ? "%1$sL%2$s), %2$s < L%2$s".formatted(pick("bound(", "nb_getval(bound, "), middle)
            : "(%s + %s) mod %d =\\= 0".formatted(in, middle, 2 + random.nextInt(3));
    return switch (random.nextInt(constrained ? 17 : 14)) {
      case 0 -> "%s, %s, !, %s".formatted(first, test, then);
      case 1 -> "( %s, %s %s %s ; %s )".formatted(first, test, pick("->", "*->"), then, instead);
      case 2 -> "\\+ ( %s, %s > 5 ), %s".formatted(first, middle, instead);
      case 3 -> "( %s, %s ; %s )".formatted(first, then, instead);
      case 4 ->
          "findall(%1$s, (%2$s), %3$s), member(%4$s, %3$s)".formatted(middle, first, other, out);
      case 5 -> "aggregate_all(count, (%s), %s), %s is %2$s mod 7".formatted(first, other, out);
      case 6 ->
          "catch((%s, ( %s =:= 6 -> throw(ball) ; true )), ball, %2$s = 0), %s"
              .formatted(first, middle, then);
      case 7 ->
          "%s, %s"
              .formatted(
                  first,
                  random.nextInt(8) == 0
                      ? "_ is 1 // (%s + %s - 9), %s".formatted(in, middle, then)
                      : then);
      case 8 -> "%s = (%s, %s), call(%1$s)".formatted(other, first, then);
      case 9 -> "aggregate_all(max(%1$s, w), (%2$s), max(%3$s, _))".formatted(middle, first, out);
      case 10 -> "%s, ( %s -> true ; ! ), %s".formatted(first, test, then);
      case 14 -> "dif(%s, %s), %s, %s".formatted(middle, out, first, then);
      case 15 ->
          "freeze(%s, member(_, [a, b])), once((%s, %s)), %s".formatted(out, first, test, then);
      case 16 ->
          "once((%s, when(ground(%s), %2$s =\\= %s), %s)), %s"
              .formatted(first, out, middle, test, then);
      default -> "%s, %s, %s".formatted(first, test, then);
    };
  }

  private String generator(String in, String out) {
    return switch (random.nextInt(4)) {
      case 0 -> "between(%d, %d, %s)".formatted(random.nextInt(3), 2 + random.nextInt(5), out);
      case 1 -> "member(%s, [%s, %d])".formatted(out, in, random.nextInt(7));
      case 2 -> "( %s = %s ; spin(%s), %1$s = 6 )".formatted(out, in, in);
      default -> "spin(%d), %s is (%s * 3 + 1) mod 7".formatted(random.nextInt(9), out, in);
    };
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
