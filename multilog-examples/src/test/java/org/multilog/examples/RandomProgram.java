package org.multilog.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A random Prolog program that ends, with {@code disj} in random places. Its {@code main} prints
 * the answers of one goal, and then the exception if there is one.
 */
final class RandomProgram {
  private static final String PRELUDE =
      """
      :- style_check(-singleton).
      :- dynamic seen/1, stored/2.
      stored(1, a). stored(2, b). stored(2, c).
      show(T) :- cyclic_term(T), !, writeq(cyclic), nl.
      show(T) :- copy_term(T, C), numbervars(C, 0, _), writeq(C), nl.
      main :- catch(forall(limit(200, top(A, B, C)), show(A-B-C)), E, show(caught(E))).
      count :- catch((aggregate_all(count, top(_, _, _), N), show(N)), E, show(caught(E))).
      down(N, N).
      down(N, M) :- integer(N), N > 0, N < 60, K is N - 7, down(K, M).
      loop(N, S0, S) :- \\+ (integer(N), N > 0, N < 200), !, S = S0.
      loop(N, S0, S) :- ( N mod 3 =:= 0 -> S1 is S0 + N ; S1 is S0 - 1 ), M is N - 1, loop(M, S1, S).
      build(N, []) :- \\+ (integer(N), N > 0, N < 90), !.
      build(N, [N|T]) :- M is N - 1, build(M, T).
      grow(N, L, L) :- \\+ (integer(N), N > 0, N < 90), !.
      grow(N, L0, L) :- K is N * N mod 31, M is N - 1, grow(M, [K|L0], L).
      size([], 0).
      size([_|T], N) :- size(T, M), N is M + 1.
      shape(N, S) :- \\+ integer(N), !, S = odd.
      shape(N, S) :- M is N mod 6, shape(M, N, S).
      shape(0, _, []).  shape(1, N, f(N)).  shape(2, N, g(M, [N])) :- M is N * N.
      shape(3, N, [N, b]).  shape(4, N, N).  shape(5, N, g(2.5, [a|N])).
      stack([], S, S).
      stack([N|Ns], S0, S) :- shape(N, I), step(I, S0, S1), stack(Ns, S1, S).
      step([], [_|S], S).  step(f(X), S, [X|S]).  step(g(X, _), [Y|S], [Y, f(X)|S]).
      step([_|_], [X, Y|S], [Z|S]) :- Z is X + Y.  step(4, S, S).  step(odd, _, []).
      costly(0, _, 0) :- !.
      costly(K, N, R) :- J is K - 1, costly(J, N, Q), ( N =:= 23 ; N =\\= K ), R is Q + 99 // (N + K).
      pairs(N, P) :- nth0(N, [a-1, b-2, c-f(3), d-4, [], e-6, f-[7], g-8, h-9, i-10, j-11, k-12], P).
      without(X, [X|Xs], Xs) :- !.
      without(X, [Y|Ys], [Y|Zs]) :- without(X, Ys, Zs).
      odds([], []).
      odds([X|Xs], Ys) :- ( X mod 2 =:= 1 -> Ys = [f(X)|Zs] ; Ys = Zs ), odds(Xs, Zs).
      store(0, X, [_|Xs], [X|Xs]) :- !.
      store(N, X, [Y|Ys], [Y|Zs]) :- M is N - 1, store(M, X, Ys, Zs).
      board(N, b(A, B, C, D, E)) :- mark(N, 1, A), mark(N, 2, B), mark(N, 4, C), mark(N, 8, D), mark(N, 3, E).
      mark(N, K, X) :- ( integer(N), N // K mod 2 =:= 1 -> X = K ; true ).
      word(N, W) :- integer(N), I is N mod 7 + 1, arg(I, t(twice, less(2), [], '12', less(a), succ, 'B c'), W).
      twice(X, Y) :- Y is 2 * X.
      less(K, X, Y) :- between(1, K, D), Y is X - D.
      some([], []).
      some([X|Xs], [X|Ys]) :- some(Xs, Ys).
      some([_|Xs], Ys) :- some(Xs, Ys).
      """;

  private static final String[] EDGES = {
    "536870911",
    "536870912",
    "-536870912",
    "-536870913",
    "1073741824",
    "2147483647",
    "-2147483648",
    "46341",
    "4294967296",
    "3037000500",
    "9223372036854775807",
    "-9223372036854775808",
    "9007199254740993",
    "100000000000000000000",
    "2.5",
    "-0.0",
    "1.0e308",
    "3.0",
    "32768",
    "63"
  };

  private static final String[] OPERATORS = {
    "+", "-", "*", "+", "-", "*", "//", "mod", "rem", "div", "/\\", "\\/", "xor", "/", "/"
  };

  private static final String[] COMPARISONS = {"<", ">", "=<", ">=", "=:=", "=\\=", "=\\=", "=<"};

  private static final String[] TYPES = {
    "var", "nonvar", "atom", "integer", "number", "atomic", "compound", "float", "ground", "is_list"
  };

  private final Random random;
  private final StringBuilder text = new StringBuilder(PRELUDE);

  /** The variables of the clause that are likely to be numbers by now. */
  private final List<String> numbers = new ArrayList<>();

  private int variables;
  private int predicates;

  /** How many more goals with many solutions the clause may get, which bounds the search. */
  private int generators;

  private RandomProgram(long seed) {
    random = new Random(seed);
  }

  static String of(long seed) {
    RandomProgram program = new RandomProgram(seed);
    program.facts();
    for (int i = program.random.nextInt(3); i > 0; i--) {
      program.predicate();
    }
    program.top();
    return program.text.toString();
  }

  private void facts() {
    for (int i = 1 + random.nextInt(chance(2) ? 4 : 24); i > 0; i--) {
      text.append("fact(%s, %s).\n".formatted(chance(8) ? constant() : small(), constant()));
    }
  }

  private void predicate() {
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      begin(1);
      numbers.add("V0");
      String first = chance(4) ? small() : "V0";
      String head = "p%d(%s, %s)".formatted(predicates, first, chance(3) ? term(1) : "V1");
      text.append(head).append(" :- ").append(first.equals("V0") ? "" : "V0 = 3, ");
      text.append(goals(1, 2)).append(".\n");
    }
    predicates++;
  }

  private void top() {
    begin(2);
    String first = "disj " + generator("V0");
    text.append("top(V0, V1, V2) :- %s, %s.\n".formatted(first, goals(2, 4)));
  }

  private void begin(int manySolutions) {
    numbers.clear();
    variables = 3;
    generators = manySolutions;
  }

  private String goals(int depth, int most) {
    List<String> goals = new ArrayList<>();
    for (int i = 1 + random.nextInt(most); i > 0; i--) {
      goals.add(chance(6) ? "disj (" + goal(depth) + ")" : goal(depth));
    }
    return String.join(", ", goals);
  }

  /** Goals whose bindings do not outlive them, or may not have been made. */
  private String inner(int depth) {
    List<String> before = new ArrayList<>(numbers);
    String goals = goals(depth - 1, 3);
    numbers.retainAll(before);
    return "(" + goals + ")";
  }

  private String goal(int depth) {
    return switch (random.nextInt(depth > 0 ? 20 : 13)) {
      case 0, 1 -> generators-- > 0 ? generator(target()) : "true";
      case 2, 3, 4 -> expression(1) + " " + pick(COMPARISONS) + " " + expression(1);
      case 5, 6 -> assignment();
      case 7 -> term(1) + " " + pick("=", "=", "=", "\\=", "==", "\\==") + " " + term(2);
      case 8 -> variable() + " = " + term(2);
      case 9 -> builtin();
      case 10 -> predicates > 0 && chance(2) ? call() : recursion();
      case 11 -> chance(2) ? "!" : recursion();
      case 12 -> chance(4) ? effect() : assignment();
      default -> control(depth);
    };
  }

  private String call() {
    return "p%d(%s, %s)".formatted(random.nextInt(predicates), operand(), variable());
  }

  private String control(int depth) {
    return switch (random.nextInt(13)) {
      case 0, 1, 2 -> "(%s -> %s ; %s)".formatted(inner(depth), inner(depth), inner(depth));
      case 3, 4 -> "(%s ; %s)".formatted(inner(depth), inner(depth));
      case 5 -> "\\+ " + inner(depth);
      case 6 -> pick("once", "ignore", "call") + "(" + inner(depth) + ")";
      case 7 -> "(%s *-> %s ; %s)".formatted(inner(depth), inner(depth), inner(depth));
      case 8 -> "forall(%s, %s)".formatted(inner(depth), inner(depth));
      case 9, 10 -> {
        String catcher = pick("_", "ball(" + variable() + ")", "error(" + variable() + ", _)");
        String body =
            "(%s, (%s -> throw(ball(%s)) ; true))".formatted(inner(depth), goal(0), term(1));
        yield "catch(%s, %s, %s)".formatted(body, catcher, inner(depth));
      }
      default -> reduction(depth);
    };
  }

  private String reduction(int depth) {
    String item = fresh();
    List<String> before = new ArrayList<>(numbers);
    String solutions = "(%s, %s)".formatted(generator(item), goal(depth - 1));
    numbers.retainAll(before);
    String spec = pick("count", "sum(#)", "max(#)", "min(#)", "max(#, V0)", "bag(#-V1)");
    return chance(2)
        ? "findall(%s, %s, %s)".formatted(chance(2) ? item : term(1), solutions, target())
        : "aggregate_all(%s, %s, %s)".formatted(spec.replace("#", item), solutions, target());
  }

  private String generator(String target) {
    String low = numbers.isEmpty() || chance(2) ? small() : operand() + " mod 9";
    String goal =
        switch (random.nextInt(10)) {
          case 0, 1 -> "between(%s, %d, %s)".formatted(small(), random.nextInt(40), target);
          case 2 -> {
            String from = fresh();
            yield "(%s is %s, between(%s, %d, %s))"
                .formatted(from, low, from, random.nextInt(30), target);
          }
          case 3 -> "member(%s, %s)".formatted(target, list(this::number));
          case 4 -> "member(%s, %s)".formatted(target, list(() -> term(2)));
          case 5 -> "select(%s, %s, %s)".formatted(target, list(this::operand), variable());
          case 6 -> "fact(%s, %s)".formatted(target, variable());
          case 7 -> "down(%s, %s)".formatted(chance(2) ? "50" : operand(), target);
          case 8 -> "nth1(%s, %s, %s)".formatted(target, list(() -> term(1)), variable());
          default -> "(some([1,%s,3], %s), size(V2, %s))".formatted(operand(), "V2", target);
        };
    numbers.add(target);
    return goal;
  }

  private String assignment() {
    String expression = expression(2);
    String target = target();
    numbers.add(target);
    return target + " is " + expression;
  }

  private String recursion() {
    String list = fresh();
    return switch (random.nextInt(31)) {
      case 28, 29 ->
          "grow(%s, [], %s), odds(%2$s, K%2$s), %s"
              .formatted(
                  operand(),
                  list,
                  pick(
                          "size(#, V1)",
                          "append(#, [V0], V2)",
                          "\\+ memberchk(f(9), #)",
                          "findall(#, true, V2)")
                      .replace("#", "K" + list));
      case 30 ->
          "grow(%s, [], %s), once(select(%s, %2$s, K%2$s)), %s = K%2$s"
              .formatted(operand(), list, pick("5", "7", "28"), variable());

      case 16, 17 -> "without(%s, %s, %s)".formatted(key(), list(this::key), variable());
      case 18, 19 ->
          "%s is %s mod 6, store(%1$s, %s, %s, %s)"
              .formatted(list, operand(), key(), list(this::key), variable());
      case 20, 21, 22 -> places();
      case 23 -> "word(%s, %s), call(%2$s, %s, %s)".formatted(operand(), list, operand(), target());
      case 24 ->
          "word(%s, %s), %s(%2$s, %s)"
              .formatted(
                  operand(),
                  list,
                  pick("atom_length", "atom_codes", "atom_chars", "upcase_atom", "atom_number"),
                  target());
      case 25 ->
          "grow(%s, %s, %s), %s(%3$s, %s)"
              .formatted(
                  operand(),
                  chance(5) ? constant() : "[]",
                  list,
                  pick("length", "sort", "msort", "reverse"),
                  target());
      case 26 ->
          "findall(%s, (between(1, 5, E), between(0, 4, F), %s is E * F + %s, %1$s mod 3 > 0), %s)"
              .formatted(list, list, operand(), variable());
      case 27 ->
          "findall(%s, (between(%s, 90, %1$s), %s mod (%1$s + 1) =:= 0), %s)"
              .formatted(list, small(), operand(), variable());
      case 8, 9 -> "shape(%s, %s)".formatted(operand(), variable());
      case 10 ->
          "shape(%s, %s), shape(%s, %s), %2$s %s %4$s"
              .formatted(operand(), list, operand(), variable(), pick("=", "==", "\\=", "@<"));
      case 11, 12 ->
          "once(stack(%s, [1, 2, 3], %s))"
              .formatted(list(this::operand), chance(2) ? variable() : term(2));
      case 13, 14 ->
          "%s is %s mod 27 - 2, costly(4, %1$s, %s)".formatted(list, operand(), target());
      case 15 -> "%s is %s mod 14, pairs(%1$s, %s)".formatted(list, operand(), term(1));
      case 5 ->
          "\\+ (between(%s, %s, %s), %s mod (%3$s + 1) =:= 1)"
              .formatted(small(), pick("90", "300"), list, operand());
      case 6, 7 ->
          "grow(%s, [], %s), \\+ (member(E, %2$s), F is E + %s, memberchk(F, %2$s))"
              .formatted(operand(), list, operand());
      case 0 -> "loop(%s, 0, %s)".formatted(operand(), target());
      case 1 -> "build(%s, %s), size(%s, %s)".formatted(operand(), list, list, target());
      case 2 -> "build(%s, %s), memberchk(%s, %s)".formatted(operand(), list, operand(), list);
      case 3 -> "fact(%s, %s)".formatted(operand(), variable());
      default -> "build(%s, %s)".formatted(operand(), variable());
    };
  }

  /** Goals that read and write a board, of which each lane has bound other squares. */
  private String places() {
    String board = chance(2) ? "V2" : fresh();
    StringBuilder goals = new StringBuilder("board(%s, %s)".formatted(operand(), board));
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      String index = fresh();
      String square = fresh();
      String take = chance(2) ? "arg(%s, %s, %s)" : "%2$s =.. [_|L%1$s], nth1(%1$s, L%1$s, %3$s)";
      String use =
          pick(
              "var(#)",
              "nonvar(#)",
              "# = " + operand(),
              "# \\== 2",
              "# = " + variable(),
              "(var(#) -> # = a ; # > 1)",
              "arg(2, " + board + ", #)");
      goals.append(", %s is %s mod 6, ".formatted(index, operand()));
      goals
          .append(take.formatted(index, board, square))
          .append(", ")
          .append(use.replace("#", square));
    }
    return goals.toString();
  }

  private String builtin() {
    return switch (random.nextInt(19)) {
      case 16 ->
          "%s(%s, %s)"
              .formatted(pick("number_codes", "atom_chars", "atom_length"), operand(), variable());
      case 17 -> "(member(T, %s), %s is T)".formatted(list(() -> expression(2)), target());
      case 10, 11 -> "%s(%s, %s)".formatted(pick("sort", "msort"), list(this::key), target());
      case 18 -> "keysort(%s, %s)".formatted(list(() -> "(" + key() + ") - " + key()), target());
      case 12 -> key() + " " + pick("@<", "@>", "@=<") + " " + key();
      case 13 ->
          "arg(%s, t(%s, %s, 7, b), %s)".formatted(operand(), constant(), constant(), target());
      case 14 -> "length(%s, %s)".formatted(list(this::operand), operand());
      case 15 -> "(member(V2, [c,a,[],b]), V2 @> %s)".formatted(key());
      case 0, 1 -> pick(TYPES) + "(" + variable() + ")";
      case 2 -> operand() + " " + pick("@<", "@>=") + " " + constant();
      case 3 -> "compare(%s, %s, %s)".formatted(target(), operand(), operand());
      case 4 -> "msort(%s, %s)".formatted(list(this::operand), target());
      case 5 -> "functor(%s, %s, _)".formatted(term(1), target());
      case 6 -> "copy_term(%s, %s)".formatted(term(2), variable());
      case 7 -> "arg(%s, f(%s, a, %s), %s)".formatted(operand(), term(1), term(1), target());
      case 8 -> "stored(%s, %s)".formatted(operand(), variable());
      default -> "succ(%s, %s)".formatted(operand(), target());
    };
  }

  private String effect() {
    return pick("show(" + variable() + ")", "(\\+ seen(V0), assertz(seen(V0)))", "throw(up(V0))");
  }

  private String expression(int depth) {
    if (depth == 0 || chance(3)) {
      return "(" + operand() + ")";
    }
    String left = expression(depth - 1);
    return switch (random.nextInt(13)) {
      case 10 ->
          pick("popcount", "msb", "lsb", "round", "truncate", "log", "sin") + "(" + left + ")";
      case 11 -> "gcd(%s, %s)".formatted(left, expression(depth - 1));
      case 12 ->
          "(%s ^ %s)"
              .formatted(
                  left, chance(3) ? pick("2", "2.0", "0.5") : "(" + expression(0) + " rem 12)");
      case 0 ->
          pick("-", "abs", "sign", "\\", "float", "sqrt", "floor", "ceiling") + "(" + left + ")";
      case 1 -> pick("min", "max") + "(" + left + ", " + expression(depth - 1) + ")";
      case 2 -> "(%s %s (%s mod 70))".formatted(left, pick("<<", ">>"), expression(0));
      default -> "(%s %s %s)".formatted(left, pick(OPERATORS), expression(depth - 1));
    };
  }

  private String term(int depth) {
    return switch (random.nextInt(depth > 0 ? 8 : 5)) {
      case 0, 1 -> variable();
      case 2, 3 -> operand();
      case 4 -> constant();
      case 5 -> "f(" + term(depth - 1) + ")";
      case 6 -> "g(%s, %s)".formatted(term(depth - 1), term(depth - 1));
      default -> "[%s|%s]".formatted(term(depth - 1), chance(2) ? "[]" : term(depth - 1));
    };
  }

  private String list(Supplier<String> element) {
    List<String> elements = new ArrayList<>();
    for (int i = 1 + random.nextInt(6); i > 0; i--) {
      elements.add(element.get());
    }
    return elements.toString();
  }

  private String operand() {
    return numbers.isEmpty() || chance(3) ? number() : numbers.get(random.nextInt(numbers.size()));
  }

  /** Something to sort. */
  private String key() {
    return switch (random.nextInt(8)) {
      case 0 -> pick("a", "b", "[]", "V2", "2.5", "\"text\"");
      case 1 -> "(%s - %s)".formatted(key(), key());
      case 2 -> term(1);
      default -> operand();
    };
  }

  private String constant() {
    return chance(2) ? number() : pick("a", "b", "[]", "\"text\"", "f(1)", "[1,2]");
  }

  private String number() {
    return chance(5) ? pick(EDGES) : small();
  }

  private String small() {
    return Integer.toString(random.nextInt(12) - 2);
  }

  /** A variable that is likely to be unbound, and is often one that the answer shows. */
  private String target() {
    String shown = "V" + (1 + random.nextInt(2));
    return numbers.contains(shown) || chance(3) ? fresh() : shown;
  }

  private String variable() {
    return "V" + random.nextInt(variables);
  }

  private String fresh() {
    return "V" + variables++;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
