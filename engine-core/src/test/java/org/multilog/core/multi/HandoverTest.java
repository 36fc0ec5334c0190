package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Sequential machines finish a region from where its lanes stand, and nothing is done twice. */
class HandoverTest {
  private static final String PROGRAM =
      Trial.QUEENS
          + """
          pair(A-B) :- disj between(1, 30000, A), ( A =:= 9000 -> turn(A) ; true ),
              between(1, 9, B), (A + B) mod 1000 =:= 0.
          nested(A-L) :- numlist(1, 300, Big), disj between(1, 3000, A), turn(A),
              findall(D, (member(D, Big), A mod D =:= 0), L), L = [_, _, _, _, _, _, _, _|_].
          board(Qs) :- disj between(6, 9, N), queens(N, Qs), turn(N).
          """;

  /** {@code turn/1} is true. When lanes first call it, it hands their region over. */
  private static final class Turn implements ColumnBuiltin, Region.Opener {
    private MultiMachine machine;
    private volatile LaneRegion search;

    @Override
    public Functor functor() {
      return Functor.of("turn", 1);
    }

    @Override
    public boolean[] test(Batch calls) {
      LaneRegion running = search;
      if (running != null) {
        search = null;
        running.handOver();
      }
      boolean[] passed = new boolean[calls.size()];
      Arrays.fill(passed, true);
      return passed;
    }

    @Override
    public Region open(Term goal, Continuation continuation, Reason reason) {
      search =
          reason == Reason.ANNOTATED ? (LaneRegion) machine.open(goal, continuation, reason) : null;
      return search;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair(X)", "nested(X)", "board(X)", "aggregate_all(count, pair(_), X)"})
  void theAnswersAreTheSameAndInOrder(String query) {
    Turn turn = new Turn();
    try (Session session = Trial.eager(1)) {
      session.engine.define(turn);
      List<String> expected = session.consult(PROGRAM).answers(query);
      Budget budget = session.budget();
      // A profile keeps the lanes on this thread, so they cannot start before the region is known.
      budget.counters().startProfile();
      turn.machine =
          new MultiMachine(
                  session.engine.service(Database.class),
                  session.engine.settings().lanes(),
                  budget,
                  budget.counters())
              .measuring(session.speculator(), Trial.EAGER, true);
      ParsedGoal parsed = session.engine.parse(query);
      try (Run run = session.start(parsed.goal(), budget, turn)) {
        assertThat(session.answers(parsed, run)).isNotEmpty().isEqualTo(expected);
      }
      assertThat(budget.counters().get(Count.HANDOVERS)).isOne();
      assertThat(budget.counters().get(Count.FALLBACKS)).isZero();
    }
  }
}
