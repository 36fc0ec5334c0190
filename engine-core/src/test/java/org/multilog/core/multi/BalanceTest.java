package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Session;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.region.SharedGoal;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * How searches balance on any number of workers, whatever cores there are. The real scheduler and
 * machines run on one thread, and each worker has a clock that counts inferences.
 */
class BalanceTest {
  static final String PROGRAM =
      Trial.QUEENS
          + """
          % Each first child has about nine tenths of its parent's leaves.
          lopsided(N, Leaf) :- N < 2, !, spin(20), Leaf = N.
          lopsided(N, Leaf) :-
              Small is max(1, N // 10), Large is N - Small,
              ( lopsided(Large, Leaf) ; lopsided(Small, Leaf) ).
          spin(N) :- ( N > 0 -> M is N - 1, spin(M) ; true ).
          % All the work is in the last value, inside a count of its own.
          nested(Size, Count) :-
              between(4, Size, N), aggregate_all(count, queens(N, _), Count).
          range(Top, N) :- between(1, Top, N), spin(20), N mod 1000 =:= 0.
          """;

  /** It lets a quick search stand for one that is eight times as large. */
  private static final long SMALL_GRAIN = RegionPolicy.DEFAULT.grain() / 8;

  /** The grains that it takes to copy a task, wake and take it up. */
  private static final long MOVE = 2;

  /** The grains for which an idle worker waits before it takes work that is far ahead. */
  private static final int PATIENCE = 16;

  /** How a search went: the clock at its end or its first answer, and what it had found by then. */
  private record Outcome(long time, String found) {}

  @ParameterizedTest
  @ValueSource(
      strings = {"queens(10, _)", "lopsided(30000, _)", "nested(10, _)", "range(30000, _)"})
  void workIsSpreadEvenly(String query) {
    double[] speedups = speedups(PROGRAM, query, SMALL_GRAIN, /* first= */ false);
    assertThat(speedups[0]).isGreaterThan(1.8);
    assertThat(speedups[1]).isGreaterThan(8);
    assertThat(speedups[2]).isGreaterThan(speedups[1]);
  }

  @Test
  void workersStayNearTheFirstAnswer() {
    double[] speedups = speedups(PROGRAM, "queens(18, _)", SMALL_GRAIN, /* first= */ true);
    assertThat(speedups[0]).isGreaterThan(1.5);
    assertThat(speedups[1]).isGreaterThan(2);
  }

  /** Those on 2, 16 and 64 workers, which must all find what one finds. */
  private static double[] speedups(String program, String query, long grain, boolean first) {
    try (Session session = new Session().consult(program)) {
      Term goal = session.engine.parse(query).goal();
      Outcome alone = run(session, goal, 1, grain, first);
      double[] speedups = {2, 16, 64};
      for (int i = 0; i < speedups.length; i++) {
        Outcome shared = run(session, goal, (int) speedups[i], grain, first);
        assertThat(shared.found).isEqualTo(alone.found);
        speedups[i] = (double) alone.time / shared.time;
      }
      return speedups;
    }
  }

  private static Outcome run(Session session, Term goal, int workers, long grain, boolean first) {
    Budget budget = session.budget();
    AtomicLong work = new AtomicLong();
    ReadSet program = new ReadSet(session.engine.service(Database.class));
    SharedGoal shared =
        new SharedGoal(
            GoalSnapshot.of(Struct.of("call", goal), Long.MAX_VALUE),
            new AtomicReference<>(program),
            Collections.singletonList(null),
            new BitSet(),
            !first,
            null,
            grain,
            work);

    Scheduler scheduler =
        new Scheduler(
            session.speculator().open(program, budget).share(shared), first, workers, budget);
    long[] clocks = new long[workers];
    int[] idleTurns = new int[workers];
    Assignment[] inHand = new Assignment[workers];
    AnswerSegment found = new AnswerSegment();
    long end = 0;
    while (found.answers.isEmpty() && !found.hasEnded()) {
      int next = 0;
      for (int i = 1; i < workers; i++) {
        next = clocks[i] < clocks[next] ? i : next;
      }
      if (inHand[next] == null) {
        inHand[next] = scheduler.next(/* anyhow= */ ++idleTurns[next] > PATIENCE);
        idleTurns[next] = inHand[next] == null ? idleTurns[next] : 0;
        clocks[next] += inHand[next] == null ? grain : MOVE * grain;
      } else {
        long before = work.get();
        inHand[next] = scheduler.advance(inHand[next]) ? inHand[next] : null;
        clocks[next] += work.get() - before;
        end = Math.max(end, clocks[next]);
        scheduler.collect(found);
      }
    }
    assertThat(found.failure).isNull();
    String answer = first ? session.show(Lists.of(List.of(found.answers.get(0)))) : "";
    return new Outcome(end, found.count + answer);
  }

  /** Prints the speed-ups of some goals, given a file first. A goal may end in {@code , !}. */
  public static void main(String[] args) throws IOException {
    String program = PROGRAM + Files.readString(Path.of(args[0]));
    for (String query : List.of(args).subList(1, args.length)) {
      double[] speedups =
          speedups(
              program,
              query.replace(", !", ""),
              RegionPolicy.DEFAULT.grain(),
              query.endsWith(", !"));
      System.out.printf("%s: %.2f %.1f %.1f%n", query, speedups[0], speedups[1], speedups[2]);
    }
  }
}
