package org.multilog.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.multilog.Strategy;

/** Freire, Hu, Swift and Warren, Parallelizing Tabled Evaluations. */
class TableParallelismPaperTest {
  @Test
  void example11FillsTheTablesOfFigure1() {
    Example example =
        Example.of(
            Strategy.SLD,
            """
            :- table a/2.
            p(a, b). p(a, d). p(b, c).
            q(b). q(c).
            a(X, Z) :- a(X, Y), a(Y, Z).
            a(X, Z) :- p(X, Z), q(Z).
            """);

    assertThat(example.answers("a(a, Z)")).containsExactlyInAnyOrder("Z = b", "Z = c");
    assertThat(example.answers("a(b, Z)")).containsExactly("Z = c");
    assertThat(example.answers("a(c, Z)")).isEmpty();
  }

  @Test
  void figure3ComputesTheSharedSideOfAJoinOnce() {
    Example example =
        Example.of(
            Strategy.SLD,
            """
            :- table q/2.
            p(1, 2). p(3, 2).
            q(X, Y) :- flag(calls, N, N + 1), Y is X * X.
            """);

    assertThat(example.answers("findall(A-Y, (p(A, X), q(X, Y)), Join), flag(calls, Calls, 0)"))
        .singleElement()
        .asString()
        .endsWith("Join = [1-4,3-4], Calls = 1");
  }

  @Test
  void figure4EmulatesAndParallelism() {
    Example example =
        Example.of(
            Strategy.SLD,
            """
            :- table and_pr/3, p/2, r/2.
            and_pr(X, Y, _) :- p(X, Y), fail.
            and_pr(X, _, Z) :- r(X, Z), fail.
            and_pr(X, Y, Z) :- p(X, Y), r(X, Z).
            q(1). q(2).
            p(X, Y) :- between(1, X, Y).
            r(X, Z) :- between(X, 3, Z).
            """);

    assertThat(example.answers("q(X), and_pr(X, Y, Z)"))
        .hasSize(7)
        .containsExactlyInAnyOrderElementsOf(example.answers("q(X), p(X, Y), r(X, Z)"));
  }

  /** The first calls the second, which calls the first's caller: none may complete alone. */
  @Test
  void section4CompletesAComponentTogether() {
    Example example =
        Example.of(
            Strategy.SLD,
            """
            :- table a/1, b/1, c/1.
            c(X) :- a(X).
            c(0).
            a(X) :- b(X).
            b(X) :- c(Y), Y < 2, X is Y + 1.
            """);

    assertThat(example.answers("once(c(_)), a(X)")).containsExactlyInAnyOrder("X = 1", "X = 2");
  }
}
