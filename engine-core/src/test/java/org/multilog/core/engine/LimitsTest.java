package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Halt;
import org.multilog.core.spi.Permissions;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** Large terms, long loops, and what stops a query. */
class LimitsTest {
  private static final long SMALL_MEMORY = 32L << 20;
  private static final String PROGRAM =
      """
      loop(0) :- !.
      loop(N) :- (step(N, Y), Y > 0 -> true ; true), catch(true, _, true), M is N - 1, loop(M).
      step(N, N).
      step(_, 0).
      assign(0, _) :- !.
      assign(N, Cell) :- setarg(1, Cell, N), b_setval(key, N), M is N - 1, assign(M, Cell).
      make(0) :- !.
      make(N) :-
          functor(F, f, 1), F = f(N), length(L, 1), L = [N], copy_term(_, N), findall(_, true, [N]),
          M is N - 1, make(M).
      nest(0, leaf) :- !.
      nest(N, f(T, x)) :- M is N - 1, nest(M, T).
      size([], 0).
      size([_|Xs], N) :- size(Xs, M), N is M + 1.
      layers(0) :- !.
      layers(N) :- M is N - 1, catch(findall(x, \\+ \\+ layers(M), _), _, fail).
      deeper :- deeper, deeper.
      wider :- (true ; true), wider.
      longer(Xs) :- longer([x|Xs]).
      nested :- with_output_to(string(_), nested).
      forever :- forever.
      """;

  private final Session session = new Session().consult(PROGRAM);

  @Test
  void aDeterministicLoopKeepsNothingForBacktracking() {
    Session small = new Session(DisjMode.OFF, 1 << 20, Permissions.NONE).consult(PROGRAM);
    for (String loop : List.of("loop(300000)", "assign(100000, cell(0))", "make(50000)")) {
      String query = "member(_, [1,2]), catch(" + loop + ", _, fail)";
      try (Run run = session.engine.start(session.engine.parse(query).goal(), session.budget())) {
        assertThat(run.next()).isTrue();
        assertThat(run.machine.backtrackingState()).isLessThan(10_000);
      }
    }
    // So little memory holds 8,192 frames.
    assertThat(small.answers("loop(15000)")).containsExactly("true");
  }

  @Test
  void handlesTermsOfAMillionParts() {
    String uses =
        ", copy_term(T, C), T == C, T = C, assertz(big(T, _)), big(B, _), B == T, big(T, _),"
            + " retract(big(T, _)), catch(throw(T), E, true), E == T";
    assertThat(session.answers("numlist(1, 1000000, T)" + uses)).containsExactly("true");
    assertThat(session.answers("nest(1000000, T)" + uses)).containsExactly("true");
  }

  @Test
  void runsAClauseWithManyVariablesAndGoals() {
    assertThat(session.answers("length(L, 50000), assertz(wide(L, L)), wide([1|_], [X|_])"))
        .containsExactly("1");
    session.consult("long :- " + "atom(a), ".repeat(20_000) + "true.");
    assertThat(session.answers("long")).containsExactly("true");
  }

  @Test
  void recursionDoesNotUseTheJavaStack() {
    assertThat(session.answers("numlist(1, 1000000, L), size(L, X)")).containsExactly("1000000");
    assertThat(session.answers("layers(100000)")).containsExactly("true");
  }

  @Test
  void runawayQueriesGetAResourceErrorAndTheEngineGoesOn() {
    Session small = new Session(DisjMode.OFF, SMALL_MEMORY, Permissions.NONE).consult(PROGRAM);
    for (String runaway :
        List.of("deeper", "wider", "longer([])", "nested", "findall(x, repeat, _)")) {
      assertThat(small.answers("catch(" + runaway + ", error(resource_error(_), _), X = caught)"))
          .as(runaway)
          .containsExactly("caught");
    }
    assertThatThrownBy(() -> small.answers("deeper")).isInstanceOf(PrologError.class);
    assertThat(small.answers("size([a], X)")).containsExactly("1");
  }

  @Test
  void aTimeoutCannotBeCaughtButRunsCleanups() {
    for (String endless : List.of("forever", "(repeat, fail)")) {
      Budget budget = session.engine.budget(Duration.ofMillis(50));
      assertThat(stopOf("catch(" + endless + ", _, true)", budget))
          .isEqualTo(Stopped.Reason.TIMEOUT);
    }
    Budget budget = session.budget();
    Term goal = session.engine.parse("call_cleanup((true ; forever), write(cleaned))").goal();
    try (Run run = session.engine.start(goal, budget)) {
      assertThat(run.next()).isTrue();
      budget.cancel();
      assertThatThrownBy(run::next).isInstanceOf(Stopped.class);
      assertThat(run.next()).isFalse();
    }
    assertThat(session.out).hasToString("cleaned");
  }

  @Test
  void aStepOnAGiantIntegerIsFollowedByAPoll() {
    session.consult("powers(N) :- _ is 7 ** N, write(x), M is N + 1, powers(M).");
    Budget budget = session.budget();
    try (Run run =
        session.engine.start(session.engine.parse("true ; powers(10000)").goal(), budget)) {
      assertThat(run.next()).isTrue();
      budget.cancel();
      assertThatThrownBy(run::next).isInstanceOf(Stopped.class);
    }
    assertThat(session.out.toString()).hasSizeLessThan(2);
  }

  @Test
  void tablingAHotPredicateTablesItsOwnCalls() {
    session.consult("down(0) :- !, write(x).  down(N) :- M is N - 1, down(M).");
    assertThat(session.answers("down(30000), table(down/1), down(5), down(3)"))
        .containsExactly("true");
    assertThat(session.out).hasToString("xx");
  }

  @Test
  void anInterruptStopsAQuery() {
    Thread.currentThread().interrupt();
    try {
      assertThat(stopOf("forever", session.budget())).isEqualTo(Stopped.Reason.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void haltCannotBeCaught() {
    assertThatThrownBy(() -> session.answers("catch(halt(3), _, true)"))
        .isInstanceOfSatisfying(Halt.class, halt -> assertThat(halt.status()).isEqualTo(3));
    assertThat(session.answers("X = 1")).containsExactly("1");
  }

  @Test
  void refusesWhatItIsNotPermitted() {
    Session closed = new Session(DisjMode.OFF, SMALL_MEMORY, Permissions.NONE);
    for (String goal : List.of("consult(file)", "[file]", "include(file)", "getenv('HOME', _)")) {
      assertThat(closed.answers("catch(" + goal + ", error(permission_error(_, _, _), _), X = no)"))
          .containsExactly("no");
    }
  }

  private Stopped.Reason stopOf(String query, Budget budget) {
    try {
      session.engine.count(session.engine.parse(query).goal(), Long.MAX_VALUE, budget);
    } catch (Stopped stopped) {
      return stopped.reason();
    }
    throw new AssertionError(query + " ended by itself");
  }
}
