package org.multilog.core.engine;

import java.util.List;
import java.util.Random;

/** Small programs without recursion that mix cuts, branches, errors and partly bound terms. */
final class RandomPrograms {
  private static final int PREDICATES = 4;
  private static final List<String> LEAVES =
      List.of("A", "B", "C", "D", "A", "B", "_", "a", "[]", "0", "1", "2", "2.5");
  private static final List<String> NUMBERS =
      List.of("A", "B", "1", "2", "-3", "0", "7", "9223372036854775807", "1.5");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "//", "mod", "/\\", ">>", "rem");
  private static final List<String> COMPARISONS = List.of("<", ">", "=<", ">=", "=:=", "=\\=");

  private final Random random;

  RandomPrograms(long seed) {
    random = new Random(seed);
  }

  /** A program whose {@code main/0} prints all that happens when its predicates are called. */
  String next() {
    StringBuilder text = new StringBuilder(":- style_check(-singleton).\np0(1, a). p0(2, f(_)).\n");
    for (int level = 1; level <= PREDICATES; level++) {
      for (int clause = random.nextInt(3); clause >= 0; clause--) {
        text.append(
            "p" + level + "(" + term(2) + ", " + term(1) + ") :- " + goal(level, 3) + ".\n");
      }
    }
    return text
        + """
        main :- member(P, [p1,p2,p3,p4]), member(X, [_,1,2,a,f(_),[1|_]]), member(Y, [_,0,X]),
            catch((limit(20, call(P, X, Y)), show(X-Y)), error(E, _), (functor(E, N, _), show(N))),
            fail.
        main.
        show(T) :- ( acyclic_term(T) -> \\+ \\+ (numbervars(T, 0, _), print(T), nl) ; true ).
        """;
  }

  private String goal(int level, int depth) {
    if (depth > 0 && random.nextInt(5) > 0) {
      String first = goal(level, depth - 1);
      String second = goal(level, depth - 1);
      return switch (random.nextInt(10)) {
        case 0, 1 -> "(" + first + " ; " + second + ")";
        case 2 -> "(" + first + " -> " + second + " ; " + goal(level, 0) + ")";
        case 3 -> "(" + test() + " -> " + first + " ; " + second + ")";
        case 4 -> "(" + first + " *-> " + second + " ; " + goal(level, 0) + ")";
        case 5 -> "(\\+ " + first + ", " + second + ")";
        default -> "(" + first + ", " + second + ")";
      };
    }
    return switch (random.nextInt(10)) {
      case 0 -> "!";
      case 1 -> test();
      case 2, 3 -> term(1) + " = " + term(1);
      case 4 -> pick(List.of("C", "D")) + " is " + expression();
      case 5 -> "show(" + term(1) + ")";
      case 6 -> "true";
      default -> "p" + random.nextInt(level) + "(" + term(0) + ", " + term(1) + ")";
    };
  }

  private String test() {
    return switch (random.nextInt(4)) {
      case 0 -> pick(NUMBERS) + " " + pick(COMPARISONS) + " " + expression();
      case 1 -> term(0) + pick(List.of(" == ", " \\== ", " \\= ")) + term(1);
      default -> pick(List.of("var", "nonvar", "integer")) + "(" + term(0) + ")";
    };
  }

  private String expression() {
    return pick(NUMBERS) + " " + pick(OPERATORS) + " " + pick(List.of("1", "2", "0", "-3"));
  }

  private String term(int depth) {
    return switch (depth == 0 ? 2 : random.nextInt(7)) {
      case 0 -> "f(" + term(depth - 1) + ")";
      case 1 -> "[" + term(depth - 1) + "|" + term(depth - 1) + "]";
      default -> pick(LEAVES);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
