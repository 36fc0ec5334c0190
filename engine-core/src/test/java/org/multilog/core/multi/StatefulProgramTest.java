package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * The default prints what plain Prolog prints, whatever the consumer of a region's answers does.
 */
class StatefulProgramTest {
  private static final int PROGRAMS = 1000;
  private static final int[] WIDTHS = {1, 2, 7, LaneSettings.CHOSEN};
  private static final long AMPLE_TRUST = Duration.ofMinutes(1).toNanos();

  private record Outcome(String output, Counters counters) {}

  /** How many programs there were, and how many of them did some things. */
  private static final class Census {
    int programs;
    int differing;
    int inLanes;
    int droppedWork;
    int overtaken;
    String firstDifference = "";

    @Override
    public String toString() {
      return "%d programs, %d differ, %d entered lanes, %d had work dropped, %d were overtaken%n%s"
          .formatted(programs, differing, inLanes, droppedWork, overtaken, firstDifference);
    }
  }

  /** A predicate in Java that changes the database behind the program's back. */
  private record Host(Engine engine) implements Builtin.Once {
    @Override
    public Functor functor() {
      return Functor.of("host", 1);
    }

    @Override
    public Effect effect() {
      return Effect.DATABASE;
    }

    @Override
    public boolean call(Context context, Term[] args) {
      engine.assertz(args[0]);
      return true;
    }
  }

  @Test
  void theDefaultAgreesWithPlainProlog() {
    Census census = compare(0, PROGRAMS, true);
    assertThat(census.differing).as("%s", census).isZero();
    assertThat(census.inLanes).as("%s", census).isGreaterThan(PROGRAMS / 2);
    assertThat(census.droppedWork).as("%s", census).isGreaterThan(PROGRAMS / 10);
  }

  /** Where its regions end hangs on a race, so the program is run several times. */
  @Test
  void aCatchUpWithinTheCopiesOfAnEarlierOneSkipsItsAnswers() {
    for (int run = 0; run < 20; run++) {
      Census census = compare(2506, 2507, true);
      assertThat(census.differing).as("%s", census).isZero();
    }
  }

  @Test
  void soDoThreads() {
    Census census = compare(0, PROGRAMS / 5, true, LaneSettings.THREADS);
    assertThat(census.differing).as("%s", census).isZero();
    assertThat(census.droppedWork).as("%s", census).isGreaterThan(PROGRAMS / 100);
  }

  @Test
  void withoutTheCheckOfStateItDoesNot() {
    assertThat(compare(0, PROGRAMS / 10, false).differing).isPositive();
  }

  private static Census compare(long first, long end, boolean checksState) {
    return compare(first, end, checksState, "auto");
  }

  private static Census compare(long first, long end, boolean checksState, String backend) {
    Census census = new Census();
    for (long seed = first; seed < end; seed++) {
      StatefulProgram program = new StatefulProgram(seed);
      Outcome expected = run(program, new Session());
      Outcome actual = run(program, automatic(seed, checksState, backend));
      census.programs++;
      census.inLanes += actual.counters.get(Count.ENVIRONMENTS) > 0 ? 1 : 0;
      census.droppedWork += actual.counters.get(Count.INVALIDATIONS) > 0 ? 1 : 0;
      census.overtaken += actual.counters.get(Count.OVERTAKINGS) > 0 ? 1 : 0;
      if (!actual.output.equals(expected.output) && census.differing++ == 0) {
        census.firstDifference =
            "seed %d:%n%s%nexpected %s%nbut got  %s"
                .formatted(seed, program.text, expected.output, actual.output);
      }
    }
    return census;
  }

  /** No wait, and mostly so much trust that the clock decides nothing. The others race. */
  private static Session automatic(long seed, boolean checksState, String backend) {
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    boolean races = random.nextInt(5) == 0;
    long trust = races ? 100_000L << random.nextInt(8) : AMPLE_TRUST;
    return new Session(
        new LaneSettings(
            backend,
            "",
            WIDTHS[random.nextInt(WIDTHS.length)],
            races || !backend.equals("auto") ? 2 : 1),
        random.nextBoolean() ? 1 + random.nextInt(20) : Integer.MAX_VALUE,
        new RegionPolicy(2 + random.nextInt(30), 0, trust, checksState));
  }

  private static Outcome run(StatefulProgram program, Session session) {
    try (session) {
      session.engine.define(new Host(session.engine));
      ParsedGoal query = session.consult(program.text).engine.parse("main(X)");
      Budget budget = session.budget();
      try (Run run = session.engine.start(query.goal(), budget)) {
        for (int answers = 1; run.next() && program.streams; answers++) {
          session.out.append(session.show(query.variables().get("X"))).append(' ');
          if (answers % 4 == 0 && answers < 20) {
            session.engine.assertz(Struct.of("mark", Int.of(answers % 7)));
          }
        }
      } catch (PrologError error) {
        session.out.append(
            session.show(error.ball()).replaceAll("\\b_G?\\d+", "_") + error.origin());
      }
      return new Outcome(session.out.toString(), budget.counters());
    }
  }

  /** Checks the programs from one seed up to another: a longer run than the build has time for. */
  public static void main(String[] args) {
    String backend = args.length > 2 ? args[2] : "auto";
    System.out.println(compare(Long.parseLong(args[0]), Long.parseLong(args[1]), true, backend));
  }
}
