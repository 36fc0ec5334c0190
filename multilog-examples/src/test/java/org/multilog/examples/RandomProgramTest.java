package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Duration;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Search;
import org.multilog.Statistics;

/** {@code disj} changes neither answers nor their order, nor output, nor the exception. */
class RandomProgramTest {
  private static final int[] WIDTHS = {1, 2, 7, 64, 2048};

  private record Outcome(String output, Statistics statistics) {}

  @Property(tries = 1500, seed = "1994", shrinking = ShrinkingMode.OFF)
  void lanesAgreeWithTheSequentialMachine(@ForAll Random random) {
    net.jqwik.api.statistics.Statistics.collect(agreesInLanes(random.nextLong()));
    net.jqwik.api.statistics.Statistics.coverage(
        cases -> cases.check(true).percentage(share -> share > 85));
  }

  @Test
  void theDefaultAgreesWithTheSequentialMachine() {
    int inLanes = 0;
    for (int seed = 0; seed < 300; seed++) {
      inLanes += agreesInLanes(seed, MultiLog.builder()) ? 1 : 0;
    }
    assertThat(inLanes).isGreaterThan(100);
  }

  @Test
  void threadsAgreeWithTheSequentialMachine() {
    for (int seed = 0; seed < 60; seed++) {
      assertThat(agreesInLanes(seed, MultiLog.builder().backend(Backend.THREADS).threads(4)))
          .isFalse();
    }
  }

  @Test
  void openClAgreesWithTheSequentialMachine() {
    int inLanes = 0;
    for (int seed = 0; seed < 200; seed++) {
      MultiLogBuilder lanes = Engines.on(Backend.OPENCL).disj(Disj.ANNOTATED);
      inLanes += agreesInLanes(seed, lanes.width(WIDTHS[seed % WIDTHS.length])) ? 1 : 0;
    }
    assertThat(inLanes).isGreaterThan(170);
  }

  /** Checks one program, and says whether it ran in lanes without falling back. */
  static boolean agreesInLanes(long seed) {
    Random random = new Random(seed * 31);
    MultiLogBuilder lanes =
        MultiLog.builder()
            .disj(random.nextInt(4) == 0 ? Disj.ALL : Disj.ANNOTATED)
            .backend(random.nextInt(4) == 0 ? Backend.SCALAR : Backend.SIMD)
            .width(WIDTHS[random.nextInt(WIDTHS.length)]);
    return agreesInLanes(seed, lanes);
  }

  static boolean agreesInLanes(long seed, MultiLogBuilder lanes) {
    String program = RandomProgram.of(seed);
    Outcome expected = run(program, MultiLog.builder().disj(Disj.OFF));
    Outcome actual = run(program, lanes);
    assertThat(actual.output).as("seed %d:%n%s", seed, program).isEqualTo(expected.output);
    return actual.statistics.environments() > 0 && actual.statistics.fallbacks() == 0;
  }

  private static Outcome run(String program, MultiLogBuilder settings) {
    StringWriter output = new StringWriter();
    try (MultiLog engine = settings.output(output).timeout(Duration.ofMinutes(1)).build()) {
      engine.consultText(program);
      try (Search search = engine.query("main, count").start()) {
        assertThat(search.count()).isEqualTo(1);
        return new Outcome(output.toString(), search.statistics());
      }
    }
  }

  /** Checks the programs from one seed up to another: a longer run than the build has time for. */
  public static void main(String[] args) {
    long first = Long.parseLong(args[0]);
    long end = Long.parseLong(args[1]);
    long inLanes = 0;
    for (long seed = first; seed < end; seed++) {
      inLanes += agreesInLanes(seed) ? 1 : 0;
    }
    System.out.println((end - first) + " programs agree, " + inLanes + " without a fallback");
  }
}
