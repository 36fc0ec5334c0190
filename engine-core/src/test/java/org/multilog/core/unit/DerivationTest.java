package org.multilog.core.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.unit.Programs.answers;
import static org.multilog.core.unit.Programs.load;
import static org.multilog.core.unit.Programs.statistics;
import static org.multilog.core.unit.Programs.unit;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.ResourceException;
import org.multilog.Search;
import org.multilog.TimeLimitException;

/** Query derivation and answer derivation on one process. */
class DerivationTest {
  private static final String NATURALS = "nat(0). nat(s(X)) :- nat(X).";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          p(X) :- p(X). p(a). p(a).                        | p(X)               | a
          p(X, X). p(Y, Y). q(A, B) :- p(A, B).            | q(X, Y)            | _A _A
          p(X, f(X)).                                      | p(Y, Y)            | ""
          p :- q(X, X). q(Y, f(Y)).                        | p, X = 1           | ""
          p :- X = f(X).                                   | p, X = 1           | ""
          p(X) :- X =.. [f, X].                            | p(X)               | ""
          p(_, b). p(a, _).                                | p(a, X), p(X, b)   | a;b;_A
          p(X) :- (X = 1 ; q(X) ; fail). q(2). q(1).       | p(X)               | 1;2
          p(X, Y) :- (X < 0 -> q(Y) ; X > 5 -> Y = b ; Y = c). q(a). | member(X, [-1, 9, 2]), p(X, Y) | -1 a;9 b;2 c
          p(X) :- q(X), \\+ member(X, [1, 3]). q(1). q(2). | p(X)               | 2
          p(X) :- call(q, X), disj q(X). q(1).             | p(X)               | 1
          p(N) :- findall(X, between(1, 3, X), L), length(L, N). | p(N)         | 3
          p(1.0). p(1). p("1"). p(100000000000000000000).  | p(1), p(100000000000000000000), X = y | y
          a([], Y, Y). a([H / X], Y, [H / Z]) :- a(X, Y, Z). | a(X, Y, [1/[]])  | [] [1/[]];[1/[]] []
          :- dynamic(p/1).                                 | p(X)               | ""
          """)
  void derivesEachAnswerOnce(String program, String goal, String expected) {
    assertThat(answers(program, goal))
        .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(";", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"p(X) :- p(s(X)).", "p(X) :- between(1, inf, X), X < 0.", "p(_) :- nat(_), fail."})
  void anEndlessBranchStarvesNoOther(String endless) {
    try (MultiLog engine =
        load(
            unit(),
            NATURALS + endless.replace("p(", " p(") + " p(X) :- q(X). q(X) :- X = found.")) {
      assertThat(answers(engine, engine.query("p(X)").limit(1))).containsExactly("found");
    }
  }

  @Test
  void answersStreamFromAnEndlessDerivation() {
    try (MultiLog engine = load(unit(), NATURALS)) {
      assertThat(answers(engine, engine.query("nat(X)").limit(3)))
          .containsExactly("0", "s(0)", "s(s(0))");
    }
  }

  @Test
  void aGrammarMayBeLeftRecursive() {
    String grammar = "sum(A + B) --> sum(A), [+], sum(B). sum(N) --> [N], {number(N)}.";

    assertThat(answers(grammar, "phrase(sum(T), [1, +, 2, +, 3])"))
        .containsExactlyInAnyOrder("1+2+3", "1+(2+3)");
  }

  @Test
  void noPairIsJoinedTwice() {
    String edges =
        IntStream.range(0, 50)
            .mapToObj(i -> "e(%d, %d). ".formatted(i, i + 1))
            .collect(Collectors.joining());
    try (MultiLog engine = load(unit(), "r(0). r(Y) :- r(X), e(X, Y). " + edges)) {
      // Each of 51 answers meets the goal and the rule, and each of 50 edges meets one frame.
      assertThat(statistics(engine.query("r(X)")).counts()).containsEntry("joins", 152L);
    }
  }

  @Test
  void manyRulesAreFoundByTheirHeads() {
    String rules =
        IntStream.range(0, 20)
            .mapToObj(i -> "p(%d, X) :- X is -%d. ".formatted(i, i))
            .collect(Collectors.joining());

    assertThat(answers(rules + "p(_, X) :- X = any.", "p(7, X)")).containsExactly("-7", "any");
  }

  @Test
  void aParallelConjunctionAsksForALaterGoalBeforeAnEarlierHasAnAnswer() {
    String program = ":- dynamic(never/0). later :- throw(asked). ";

    assertThat(answers(program, "never, later")).isEmpty();
    assertThatThrownBy(() -> answers(program, "never & (later, true)"))
        .hasMessageContaining("asked");
  }

  @Test
  void aParallelConjunctionAgreesOnSharedVariables() {
    assertThat(answers("p(1). p(2). q(X) :- between(2, 3, X).", "p(X) & q(X) & Y is X + 1"))
        .containsExactly("2 3");
  }

  @Test
  void deepAndSharedTermsCostOnlyTheirNewParts() {
    String program =
        """
        size([], 0).
        size([_|T], N) :- size(T, M), N is M + 1.
        double(0, _).
        double(N, T) :- N > 0, M is N - 1, double(M, f(T, T)).
        """;

    assertThat(answers(program, "numlist(1, 20000, _L), size(_L, N)")).containsExactly("20000");
    assertThat(answers(program, "double(100, a), X = 1")).containsExactly("1");
    assertThat(answers(program, "double(100, X)")).containsExactly("_A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q(X), !                | a cut
          (q(X), ! ; true)       | a cut
          write(X)               | write/1, which has a side effect
          q(X) & assertz(q(2))   | assertz/1, which has a side effect
          \\+ q(X)               | q/1 inside \\+/1
          (q(X) -> true ; true)  | q/1 inside ->/2
          findall(Y, q(Y), X)    | q/1 inside findall/3
          (q(X) *-> true ; true) | a soft cut
          call(X)                | a goal that is not known before it runs
          X is random(9)         | is/2, which has a side effect here
          X \\== a               | \\==/2 on a term with variables
          \\+ atom(X)            | atom/1 on a term with variables
          """)
  void whatIsNotLogicIsRefusedWithItsPlace(String body, String what) {
    assertThatThrownBy(() -> answers("q(1).\n  p(X) :- " + body + ", q(X).", "p(X)"))
        .isInstanceOf(LoadException.class)
        .hasMessage("test.pl:2:3: the unit strategy cannot run " + what);
  }

  @Test
  void aClauseThatTheGoalCannotReachMayDoAnything() {
    assertThat(answers("p(1). main :- p(X), !, write(X).", "p(X)")).containsExactly("1");
  }

  @Test
  void errorsAreThoseOfProlog() {
    assertThatThrownBy(() -> answers("p :- q.", "p"))
        .isInstanceOf(PrologException.class)
        .hasMessageContaining("unknown procedure q/0");
    assertThatThrownBy(() -> answers("p(X) :- X > 0.", "p(_)"))
        .isInstanceOf(PrologException.class)
        .hasMessageContaining("instantiated");
  }

  @Test
  void theAnswersBeforeAnErrorAreGiven() {
    try (MultiLog engine = load(unit(), "p(1). p(a).");
        Search search = engine.query("p(X), Y is X + 1").start()) {
      assertThat(search.next().get("Y").asLong()).isEqualTo(2);
      assertThatThrownBy(search::hasNext).isInstanceOf(PrologException.class);
    }
  }

  @Test
  void theLimitsOfTheQueryHold() {
    try (MultiLog engine = load(unit().memory(1 << 20), NATURALS)) {
      assertThatThrownBy(engine.query("nat(_), fail")::count).isInstanceOf(ResourceException.class);
      assertThatThrownBy(engine.query("repeat, fail").timeout(Duration.ofMillis(50))::count)
          .isInstanceOf(TimeLimitException.class);
    }
  }
}
