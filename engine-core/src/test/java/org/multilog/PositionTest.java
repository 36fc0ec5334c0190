package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An error names the same clause whether it was interpreted, compiled or run in lanes. */
class PositionTest {
  /** The clause in line 3 raises an error once the search is hot; the others only lead to it. */
  private static final String PROGRAM =
      """
      step(X) :- X mod 2 =:= 1, Y is X + 1, Y < 0.
      step(X) :- X < %d, !, helper(X), fail.
        step(X) :- %s.
      helper(X) :- Y is X // 1, sum_list([Y], _).
      search(X) :- between(1, 30000, X), step(X).
      guarded(X) :- disj between(1, 30000, X), catch(step(X), other, true).
      gathered(Xs) :- findall(X, disj search(X), Xs).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Y is 1 // (X - X), Y > 0",
        "X > foo",
        "atom_length(f(X), _)",
        "throw(ball(X))",
        "missing(X)",
        "sum_list([X, a], _)",
        "helper(X), must_be(atom, X), helper(X)",
        "maplist(succ, [X, a], _)",
        "G = succ(a), call(G, X)",
        "findall(Y, between(a, X, Y), _)",
        "\\+ (helper(X), X > _)",
        "catch(X > foo, other, true)",
        "catch(helper(a), _, throw(again(X)))",
        "(X < 0 ; disj member(Y, [X, a]), Y < 0)",
        "G = missing(X), disj call(G)"
      })
  void anErrorNamesItsClause(String body) {
    for (int threshold : new int[] {2, 25_000}) {
      for (Disj disj : List.of(Disj.OFF, Disj.ANNOTATED, Disj.ALL)) {
        try (MultiLog engine =
            MultiLog.builder().disj(disj).backend(Backend.SIMD).warnings(warning -> {}).build()) {
          engine.consult("steps.pl", new StringReader(PROGRAM.formatted(threshold, body)));
          for (String goal : List.of("disj search(X)", "guarded(X)", "gathered(Xs)")) {
            assertThat(failure(engine, goal).diagnostic().map(Diagnostic::toString).orElse("none"))
                .as("%s from %d under %s", goal, threshold, disj)
                .startsWith("steps.pl:3:3: ");
          }
        }
      }
    }
  }

  @Test
  void theBallHoldsNoPosition() {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText("p :- atom_length(f(x), _).");
      assertThat(
              engine
                  .query("catch(p, E, true), catch(atom_length(f(x), _), F, true), E =@= F")
                  .count())
          .isOne();
    }
  }

  @Test
  void onlySourceTextHasAPosition() {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText("p :- assertz((q :- throw(a))), q, true.");
      assertThat(failure(engine, "throw(a)").diagnostic()).isEmpty();
      assertThat(failure(engine, "p").diagnostic()).isEmpty();
      assertThat(failure(engine, "a,\n  )").diagnostic().orElseThrow().line()).isEqualTo(2);
    }
  }

  @Test
  void aRunawayNamesItsClause() {
    try (MultiLog engine = MultiLog.builder().memory(4 << 20).build()) {
      engine.consultText("\nlonger(Xs) :- longer([x|Xs]).");
      assertThat(failure(engine, "longer([])").diagnostic().orElseThrow().line()).isEqualTo(2);
    }
  }

  @Test
  void aLoopThroughCallStaysFlat() {
    try (MultiLog engine = MultiLog.builder().memory(16 << 20).build()) {
      engine.consultText("loop(0) :- !.  loop(N) :- M is N - 1, call(loop, M).");
      assertThat(engine.query("loop(500000)").count()).isOne();
    }
  }

  private static PrologException failure(MultiLog engine, String goal) {
    return catchThrowableOfType(PrologException.class, () -> engine.query(goal).count());
  }
}
