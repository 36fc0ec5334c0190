package org.multilog.core.engine;

import java.util.List;
import java.util.Random;

/**
 * Small programs that mix cuts, branches, errors, partly bound terms, delayed goals and cleanup
 * handlers. Their only recursion is along a list.
 */
final class RandomPrograms {
  private static final int PREDICATES = 4;
  private static final List<String> LEAVES =
      List.of("A", "B", "C", "D", "A", "B", "_", "a", "[]", "0", "1", "2", "2.5");
  private static final List<String> NUMBERS =
      List.of("A", "B", "1", "2", "-3", "0", "7", "9223372036854775807", "1.5", "1.0e308");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "//", "mod", "/\\", ">>", "rem", "/", "div", "<<");
  private static final List<String> COMPARISONS = List.of("<", ">", "=<", ">=", "=:=", "=\\=");

  private final Random random;

  RandomPrograms(long seed) {
    random = new Random(seed);
  }

  /** A program whose {@code main/0} prints all that happens when its predicates are called. */
  String next() {
    StringBuilder text = new StringBuilder(":- style_check(-singleton).\np0(1, a). p0(2, f(_)).\n");
    for (int level = 1; level <= PREDICATES; level++) {
      text.append(random.nextInt(4) == 0 ? ":- dynamic(p" + level + "/2).\n" : "");
      text.append("each" + level + "([], _).\n");
      text.append(
          "each" + level + "([A|L], B) :- " + goal(level, 1) + ", each" + level + "(L, B).\n");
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
        show(T) :- copy_term_nat(T, C), ( acyclic_term(C) -> numbervars(C, 0, _), print(C) ; true ), nl.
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
    return switch (random.nextInt(16)) {
      case 0 -> "!";
      case 7 -> builtin();
      case 8 -> "between(" + pick(NUMBERS) + ", " + pick(List.of("1", "2")) + ", " + term(0) + ")";
      case 9 -> wrapped("p" + random.nextInt(level) + "(" + term(0) + ", " + term(1) + ")");
      case 10 -> level > 1 ? "each" + (level - 1) + "([A, 1], " + term(0) + ")" : "fail";
      case 11 -> "call(p" + random.nextInt(level) + "(" + term(0) + "), " + term(1) + ")";
      case 12 -> "(E is " + expression() + ", F is E - " + pick(NUMBERS) + ", " + term(0) + " = F)";
      case 1 -> test();
      case 2, 3 -> term(1) + " = " + term(1);
      case 4 -> pick(List.of("C", "D")) + " is " + expression();
      case 5 -> "show(" + term(1) + ")";
      case 6 -> "true";
      default -> "p" + random.nextInt(level) + "(" + term(0) + ", " + term(1) + ")";
    };
  }

  private String builtin() {
    return switch (random.nextInt(5)) {
      case 0 -> "arg(" + term(0) + ", " + term(1) + ", " + term(1) + ")";
      case 1 -> "functor(" + term(1) + ", " + term(0) + ", " + term(0) + ")";
      case 2 -> "compare(" + pick(List.of("C", "<", "a")) + ", " + term(1) + ", 1)";
      case 3 -> "freeze(" + term(0) + ", show(woken))";
      default -> "dif(" + term(0) + ", " + term(1) + ")";
    };
  }

  private String wrapped(String goal) {
    return switch (random.nextInt(4)) {
      case 0 -> "findall(A, (" + goal + ", " + test() + "), " + term(0) + ")";
      case 1 -> "catch(" + goal + ", error(_, _), show(caught))";
      case 2 -> "setup_call_cleanup(true, " + goal + ", show(cleaned))";
      default -> "once(" + goal + ")";
    };
  }

  private String test() {
    return switch (random.nextInt(4)) {
      case 0 -> pick(NUMBERS) + " " + pick(COMPARISONS) + " " + expression();
      case 1 -> term(0) + pick(List.of(" == ", " \\== ", " \\= ", " @< ", " @>= ")) + term(1);
      default -> pick(List.of("var", "nonvar", "integer")) + "(" + term(0) + ")";
    };
  }

  private String expression() {
    return pick(NUMBERS)
        + " "
        + pick(OPERATORS)
        + " "
        + pick(List.of("1", "2", "0", "-3", "0.5", "B"));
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
