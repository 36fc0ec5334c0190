package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random search whose consumer changes what the search reads, or looks at the identity of its
 * answers. It does so in plain sight or in a way that no reading of the program could show.
 */
final class StatefulProgram {
  private static final String COMMON =
      """
      :- dynamic mark/1, edge/2, weight/2, action/2.
      :- table reaches/2.
      reaches(X, Y) :- edge(X, Y).
      reaches(X, Y) :- reaches(X, Z), edge(Z, Y).
      weight(X, W) :- W is X mod 3.
      pick(X, [X|Xs], Xs).
      pick(X, [Y|Ys], [Y|Zs]) :- pick(X, Ys, Zs).
      digit(0). digit(1). digit(2). digit(3).
      upto(N, N).
      upto(N, X) :- N > 0, M is N - 1, upto(M, X).
      show(T) :- copy_term(T, C), numbervars(C, 0, _), writeq(C), write(' ').
      add(Fact) :- ( clause(Fact, true) -> true ; assertz(Fact) ).
      push(Fact) :- ( clause(Fact, true) -> true ; asserta(Fact) ).
      drop(Fact) :- ( retract(Fact) -> true ; true ).
      order(A, B) :- compare(O, A, B), write(O).
      same(A, B) :- ( same_term(A, B) -> write(same) ; write(other) ).
      put(Set, T, V) :- ( compound(T) -> call(Set, 1, T, V) ; true ).
      attr_unify_hook(Goal, _) :- call(Goal).
      runner(call).
      through_bagof(Goal) :- bagof(a, Goal, _).
      report(A, B) :- nl, findall(X, mark(X), Ms), findall(X-Y, edge(X, Y), Es),
          nb_getval(bound, G), flag(count, F, F), show(t(A, B, Ms, Es, G, F)).
      """;

  /** The variables that a search shares with its consumer. */
  private static final String SHARED = "A, B, X, Y, T, U";

  private final Random random;

  /** The text of the program. It calls {@code host/1}, which asserts a fact from Java. */
  final String text;

  /** Whether the query {@code main(Answer)} has many answers, for its host to act between. */
  final boolean streams;

  StatefulProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    StringBuilder program = new StringBuilder(COMMON);
    for (int i = 6 + random.nextInt(14); i > 0; i--) {
      program.append("edge(%d, %d).%n".formatted(small(), small()));
    }
    program.append("mark(%d).%n".formatted(small()));
    String search = search();
    String consumer = consumer();
    if (random.nextBoolean()) {
      program.append("search(%s) :- %s.%n".formatted(SHARED, search));
      search = "search(" + SHARED + ")";
    }
    streams = random.nextInt(8) == 0;
    String body = streams ? search + ", Answer = X-Y" : driver(search, consumer) + ", report(A, B)";
    program.append(
        "main(Answer) :- A = cell(%d), B = cell(%d), nb_setval(bound, 2), flag(count, _, 0), %s.%n"
            .formatted(small(), small(), body));
    text = program.toString();
  }

  private String search() {
    List<String> goals = new ArrayList<>();
    goals.add(generator("X", String.valueOf(small())));
    if (random.nextBoolean()) {
      goals.add(test("X"));
    }
    goals.add(generator("Y", "X"));
    if (random.nextInt(3) == 0) {
      goals.add(generator("Z", "Y") + ", Z mod 2 =:= " + random.nextInt(2));
    }
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      goals.add(test(oneOf("X", "Y", "Y")).replace("V", "V" + i));
    }
    goals.add(terms());
    return String.join(", ", goals);
  }

  private String generator(String value, String key) {
    String goal =
        oneOf(
            "between(0, 6, @)",
            "between(0, 6, @)",
            "member(@, [3, 1, 4, 0, 5, 2])",
            "pick(@, [0, 1, 2, 3, 4], _)",
            "digit(@)",
            "upto(5, @)",
            "edge(_, @)",
            "edge(" + key + ", @)",
            "( @ = 1 ; digit(@) ; @ = 6 )");
    return (random.nextInt(5) == 0 ? "disj " : "") + goal.replace("@", value);
  }

  private String test(String value) {
    String goal =
        random.nextInt(12) == 0
            ? oneOf(
                "nb_getval(bound, V), @ >= V - 1",
                "flag(count, V, V), @ =\\= V mod 7",
                "\\+ reaches(@, 0)",
                "12 // (6 - @) > 0")
            : oneOf(
                "\\+ mark(@)",
                "\\+ mark(@)",
                "( mark(@) -> @ mod 2 =:= 0 ; true )",
                "\\+ edge(@, @)",
                "once(edge(@, _))",
                "aggregate_all(count, mark(_), V), @ =\\= V",
                "findall(W, edge(@, W), V), V \\= [_]",
                "weight(@, V), V < 2",
                "arg(1, A, V), V \\== @",
                "B \\= cell(@)",
                "runner(V), call(V, \\+ mark(@))");
    return goal.replace("@", value);
  }

  private String terms() {
    return oneOf(
        "T = X, U = Y",
        "T = X, U = Y",
        "T = f(X), U = T",
        "T = f(X), U = f(X)",
        "T = f(1), U = f(Y)",
        "T = A, U = cell(Y)",
        "( X mod 2 =:= 0 -> T = A ; T = B ), U = A",
        "member(T, [A, B]), U = g(T, T)",
        "T = cell(S), U = cell(S), S = f(Y)",
        "copy_term(A, T), U = B",
        "length(L, 2), L = [U, T]",
        "T = f(_), U = X",
        "( Y > 2 -> T = U ; true )");
  }

  private String consumer() {
    List<String> goals = new ArrayList<>(List.of("show(X-Y)"));
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      String action = hidden(action(), i);
      goals.add(
          random.nextInt(3) == 0
              ? action
              : "( (X + Y) mod %d =:= %d -> %s ; true )"
                  .formatted(2 + random.nextInt(3), random.nextInt(2), action));
    }
    goals.add("show(t(T, U, A, B))");
    return String.join(", ", goals);
  }

  private String action() {
    String value = oneOf("X", "Y", String.valueOf(small()));
    String term = oneOf("A", "B", "T", "U");
    return oneOf(
        "add(mark(" + value + "))",
        "push(mark(" + value + "))",
        "drop(mark(_))",
        "host(mark(" + value + "))",
        "add(edge(Y, " + value + "))",
        "push(edge(" + value + ", Y))",
        "drop(edge(" + value + ", _))",
        "retractall(edge(_, " + value + "))",
        "( retractall(weight(_, _)), assertz((weight(P, Q) :- Q is (P + X) mod 4)) )",
        "put(nb_setarg, " + term + ", " + value + ")",
        "nb_setarg(1, " + oneOf("A", "B") + ", " + value + ")",
        "put(setarg, " + term + ", " + value + ")",
        "same(T, " + term + ")",
        "order(T, U)",
        oneOf("nb_setval(bound, " + value + ")", "flag(count, N, N + 1)", "abolish_all_tables"));
  }

  private String hidden(String action, int number) {
    return oneOf(
            "@",
            "@",
            "G# = (@), call(G#)",
            "runner(R#), call(R#, (@))",
            "freeze(F#, (@)), F# = go",
            "put_attr(F#, user, (@)), F# = go",
            "through_bagof((@))",
            "atom_codes(R#, [126, 64]), format(R#, [(@)])",
            "atom_concat(ca, ll, R#), G# =.. [R#, (@)], G#")
        .replace("#", String.valueOf(number))
        .replace("@", action);
  }

  private String driver(String search, String consumer) {
    return oneOf(
            "( %s, %s, fail ; true )",
            "( %s, %s, fail ; true )",
            "forall((%s), (%s))",
            "findall(X-T, (%s, %s), All), show(All)",
            "aggregate_all(count, (%s, %s), Count), show(Count)",
            "aggregate_all(max(X + Y), (%s, %s), Most) -> show(Most) ; true",
            "( %s, X + Y > 5 -> %s ; true )",
            "forall(limit(9, (%s)), (%s))",
            "catch(( %s, %s, X + Y > 8, throw(found(T)) ; true ), found(Ball), show(Ball))",
            "forall(setup_call_cleanup(true, (%s), write(done)), (%s))",
            "setup_call_cleanup(true, forall((%s), (%s)), write(done))",
            "forall(between(1, 2, _), forall((%s), (%s)))")
        .formatted(search, consumer)
        .transform(goal -> "( " + goal + " )");
  }

  private int small() {
    return random.nextInt(7);
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
