package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  private static final long GRAIN = RegionPolicy.DEFAULT.grain();

  /** What it takes a worker to copy a task, wake and take it up. */
  private static final long MOVE = 2 * GRAIN;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "queens(11, _); 2680",
        "lopsided(600000, _); 600000",
        "nested(11, _); 8",
        "range(600000, _); 600"
      })
  void workIsSpreadEvenly(String query, long answers) {
    try (Session session = new Session().consult(PROGRAM)) {
      Term goal = session.engine.parse(query).goal();
      long alone = time(session, goal, 1, false, answers);
      assertThat((double) alone / time(session, goal, 2, false, answers)).isGreaterThan(1.8);
      assertThat((double) alone / time(session, goal, 16, false, answers)).isGreaterThan(8);
      assertThat((double) alone / time(session, goal, 64, false, answers)).isGreaterThan(10);
    }
  }

  @Test
  void workersStayNearTheFirstAnswer() {
    try (Session session = new Session().consult(PROGRAM)) {
      Term goal = session.engine.parse("queens(20, _)").goal();
      long alone = time(session, goal, 1, true, 1);
      assertThat((double) alone / time(session, goal, 2, true, 1)).isGreaterThan(1.5);
      assertThat((double) alone / time(session, goal, 16, true, 1)).isGreaterThan(3);
    }
  }

  /** The clock at the first answer or at the end, once it has checked the number of answers. */
  private static long time(Session session, Term goal, int workers, boolean first, long answers) {
    Budget budget = session.budget();
    AtomicLong work = new AtomicLong();
    SharedGoal shared =
        new SharedGoal(
            GoalSnapshot.of(Struct.of("call", goal), Long.MAX_VALUE),
            Collections.singletonList(null),
            new BitSet(),
            !first,
            GRAIN,
            work);
    ReadSet program = new ReadSet(session.engine.service(Database.class));
    Scheduler scheduler =
        new Scheduler(
            session.speculator().open(program, budget).share(shared), first, workers, budget);
    long[] clocks = new long[workers];
    Assignment[] inHand = new Assignment[workers];
    AnswerSegment found = new AnswerSegment();
    long end = 0;
    while (found.answers.isEmpty() && !found.hasEnded()) {
      int next = 0;
      for (int i = 1; i < workers; i++) {
        next = clocks[i] < clocks[next] ? i : next;
      }
      if (inHand[next] == null) {
        inHand[next] = scheduler.next(false);
        clocks[next] += inHand[next] == null ? GRAIN : MOVE;
      } else {
        long before = work.get();
        inHand[next] = scheduler.advance(inHand[next]) ? inHand[next] : null;
        clocks[next] += work.get() - before;
        end = Math.max(end, clocks[next]);
        scheduler.collect(found);
      }
    }
    assertThat(found.failure).isNull();
    assertThat(first ? 1 : found.count).isEqualTo(answers);
    return end;
  }

  /**
   * Prints the speed-ups of goals: a file, then each goal and its number of answers, or "first".
   */
  public static void main(String[] args) {
    try (Session session = new Session().consult(PROGRAM).consult(Path.of(args[0]))) {
      for (int i = 1; i < args.length; i += 2) {
        Term goal = session.engine.parse(args[i]).goal();
        boolean first = args[i + 1].equals("first");
        long answers = first ? 1 : Long.parseLong(args[i + 1]);
        long alone = time(session, goal, 1, first, answers);
        System.out.printf("%s: %,d inferences;", args[i], alone);
        for (int workers : new int[] {2, 16, 64}) {
          System.out.printf(" %.2f", (double) alone / time(session, goal, workers, first, answers));
        }
        System.out.println();
      }
    }
  }
}
