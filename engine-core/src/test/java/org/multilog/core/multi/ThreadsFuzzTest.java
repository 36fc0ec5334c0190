package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Stopped;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** Machines that part with work at every chance print what plain Prolog prints. */
class ThreadsFuzzTest {
  private static final int PROGRAMS = 100;
  private static final int MOST_ANSWERS = 300;
  private static final int[] THREADS = {1, 2, 3, 8};

  private record Outcome(String output, Counters counters) {}

  private record Census(int differing, int divided, int fellBack, String firstDifference) {}

  @Test
  void threadsAgreeWithPlainProlog() {
    Census census = compare(0, PROGRAMS);
    assertThat(census.differing).as("%s", census).isZero();
    assertThat(census.divided).as("%s", census).isGreaterThan(PROGRAMS / 4);
    assertThat(census.fellBack).as("%s", census).isLessThan(PROGRAMS / 4);
  }

  private static Census compare(long first, long end) {
    int differing = 0;
    int divided = 0;
    int fellBack = 0;
    String difference = "";
    for (long seed = first; seed < end; seed++) {
      String program = new RandomSearch(seed).text;
      Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
      if (isLong(program)) {
        continue;
      }
      Outcome expected = run(program, new Session());
      Outcome actual = run(program, session(random));
      divided += actual.counters.get(Count.STEALS) > 0 ? 1 : 0;
      fellBack += actual.counters.get(Count.FALLBACKS) > 0 ? 1 : 0;
      if (!actual.output.equals(expected.output) && differing++ == 0) {
        difference =
            "seed %d:%n%s%nexpected %s%nbut got  %s"
                .formatted(seed, program, expected.output, actual.output);
      }
    }
    return new Census(differing, divided, fellBack, difference);
  }

  /** One in four is the default with little trust, where lanes and threads race. */
  private static Session session(Random random) {
    boolean races = random.nextInt(4) == 0;
    int threads = THREADS[random.nextInt(THREADS.length)];
    long trust = races ? 10_000L << random.nextInt(8) : Duration.ofMinutes(1).toNanos();
    return new Session(
        new LaneSettings(races ? "auto" : LaneSettings.THREADS, "", LaneSettings.CHOSEN, threads),
        random.nextBoolean() ? 1 + random.nextInt(20) : Integer.MAX_VALUE,
        new RegionPolicy(2 + random.nextInt(30), 0, trust, true));
  }

  private static boolean isLong(String program) {
    try (Session session = new Session().consult(program)) {
      Term goal = session.engine.parse("catch((main(_), fail ; true), _, true)").goal();
      session.engine.count(goal, 1, session.engine.budget(Duration.ofMillis(50)));
      return false;
    } catch (Stopped stillSearching) {
      return true;
    }
  }

  private static Outcome run(String program, Session session) {
    try (session) {
      ParsedGoal query = session.consult(program).engine.parse("main(X)");
      Budget budget = session.budget();
      try (Run run = session.engine.start(query.goal(), budget)) {
        for (int answers = 0; answers < MOST_ANSWERS && run.next(); answers++) {
          session.out.append(session.show(query.variables().get("X"))).append(' ');
        }
      } catch (PrologError error) {
        session.out.append(session.show(error.ball()) + error.origin());
      }
      return new Outcome(session.out.toString().replaceAll("_G?\\d+", "_"), budget.counters());
    }
  }

  /** Checks the programs from one seed up to another: a longer run than the build has time for. */
  public static void main(String[] args) {
    System.out.println(compare(Long.parseLong(args[0]), Long.parseLong(args[1])));
  }
}
