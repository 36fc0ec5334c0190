package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Backend;
import org.multilog.BackendException;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.PrologException;
import org.multilog.Search;
import org.multilog.Statistics;

/** Whole queries whose subsets stay on the device. */
class OpenClCountTest {
  private static final String LONG_SEARCH = "disj between(1, 150000000, X), X * 7 mod 1000 =:= 0";
  private static final long LONG_SEARCH_ANSWERS = 150_000;

  private final List<String> warnings = new ArrayList<>();
  private final FaultyDriver driver = new FaultyDriver();
  private Installation original;

  @BeforeEach
  void requireDevice() {
    original = OpenClBackend.share(TestDevice.NATIVE);
    TestDevice.require();
    TestDevice.DRIVER.launches.clear();
  }

  @AfterEach
  void restoreDrivers() {
    OpenClBackend.share(original);
  }

  private static MultiLogBuilder onDevice() {
    return MultiLog.builder().backend(Backend.OPENCL);
  }

  /** Naming a device lets {@code auto} move to it, even if it is a CPU. */
  private MultiLogBuilder automatic(int threads) {
    return MultiLog.builder()
        .device("0")
        .threads(threads)
        .warnings(warning -> warnings.add(warning.message()));
  }

  private static Statistics count(MultiLogBuilder builder, String goal) {
    try (MultiLog engine = builder.build()) {
      engine.consultResource(OpenClCountTest.class, "searches.pl");
      try (Search search = engine.query(goal).start()) {
        assertThat(search.count()).isEqualTo(search.statistics().answers());
        return search.statistics();
      }
    }
  }

  private static Statistics assertCountsAsProlog(MultiLogBuilder builder, String goal) {
    Statistics statistics = count(builder, goal);
    assertThat(statistics.answers())
        .isEqualTo(count(MultiLog.builder().disj(Disj.OFF), goal).answers())
        .isPositive();
    return statistics;
  }

  static Stream<Arguments> searches() {
    return Stream.of(
            "queens(6)", "ragged(70)", "many_exits", "trees(6)", "ledger(5)", "hailstones(60)")
        .flatMap(
            goal ->
                Stream.of(1, 7, 33, 1 << 16)
                    .flatMap(
                        width ->
                            Stream.of(false, true).map(gpu -> Arguments.of(goal, width, gpu))));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void countsAtAnyWidthInEitherShape(String goal, int width, boolean asGpu) {
    OpenClBackend.share(asGpu ? TestDevice.AS_GPU : TestDevice.NATIVE);
    Statistics statistics = assertCountsAsProlog(onDevice().width(width), goal);
    assertThat(statistics.fallbacks()).isZero();
    assertThat(statistics.meanWidth()).isLessThanOrEqualTo(width);
    // In narrow subsets the search takes so many steps that the host has turns too.
    if (width > 7) {
      assertStayedOnTheDevice();
    }
  }

  /** A program that the host runs is not followed by a tally. */
  private static void assertStayedOnTheDevice() {
    Map<String, Integer> launches = TestDevice.DRIVER.launches;
    assertThat(launches.get("tally")).isPositive().isEqualTo(launches.get(KernelSource.NAME));
  }

  @Test
  void queensMoveUnderAByteForEachEnvironment() {
    OpenClBackend.share(new Installation(driver, Shape::of));
    Statistics statistics = count(onDevice(), "queens(13)");
    assertThat(statistics.answers()).isEqualTo(73_712);
    assertThat(statistics.bytesToDevice() + statistics.bytesFromDevice())
        .isLessThan(statistics.environments());
    assertThat(statistics.meanLaunchLanes()).isGreaterThanOrEqualTo(100_000);
    assertThat(statistics.kernelsBuilt()).isBetween(1L, 20L);
  }

  @Test
  void termsAreBuiltAndFreedOnTheDevice() {
    // All the trees together would take several times this memory.
    Statistics statistics =
        assertCountsAsProlog(onDevice().width(4096).memory(8 << 20), "trees(10)");
    assertThat(statistics.bytesFromDevice()).isLessThan(statistics.environments());
    assertStayedOnTheDevice();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj between(1, 500, X), sub_atom(X, 1, 1, 0, _)",
        "disj between(1, 40, X), once((disj between(X, 900, Y), Y * Y > 100 * X))",
        "disj between(1, 70, X), Y is 3 ** X, Y mod 5 =:= 1"
      })
  void whatNeedsTheHostIsCountedThere(String goal) {
    assertCountsAsProlog(onDevice(), goal);
  }

  @Test
  void raisesTheErrorThatPrologReachesFirst() {
    assertThatExceptionOfType(PrologException.class)
        .isThrownBy(() -> count(onDevice(), "late_error"))
        .withMessageContaining("first");
  }

  @Test
  void endsAtAnErrorThatAnEndlessBranchHides() {
    assertThatExceptionOfType(PrologException.class)
        .isThrownBy(() -> count(onDevice().width(4), "error_before_loops"))
        .withMessageContaining("first");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void autoMovesALongSearchToTheDevice(int threads) {
    Statistics statistics = count(automatic(threads), LONG_SEARCH);
    assertThat(statistics.answers()).isEqualTo(LONG_SEARCH_ANSWERS);
    assertThat(statistics.kernelLaunches()).isPositive();
    assertThat(warnings).isEmpty();
  }

  @Test
  void autoKeepsAShortSearchOnTheCpu() {
    assertThat(count(automatic(1), "queens(6)").kernelLaunches()).isZero();
  }

  @ParameterizedTest
  @EnumSource(FaultyDriver.Fault.class)
  void autoCarriesOnAfterAFaultAndSaysSoOnce(FaultyDriver.Fault fault) {
    failMidway(fault);
    Statistics statistics =
        count(
            automatic(1),
            "between(1, 2, _), aggregate_all(count, ("
                + LONG_SEARCH
                + "), "
                + LONG_SEARCH_ANSWERS
                + ")");
    assertThat(statistics.answers()).isEqualTo(2);
    assertThat(statistics.kernelLaunches()).isPositive();
    assertThat(warnings).singleElement().asString().contains(fault.message, "CPU");
    assertThat(driver.alive).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"the OpenCL loader is not installed", "no OpenCL driver is installed"})
  void autoCarriesOnWithNoDevice(String cause) {
    Driver absent =
        new Driver() {
          @Override
          List<Hardware> devices() {
            throw new org.multilog.core.lane.BackendFailure(cause);
          }
        };
    OpenClBackend.share(new Installation(absent, Shape::of));
    assertThat(count(automatic(2), LONG_SEARCH).answers()).isEqualTo(LONG_SEARCH_ANSWERS);
    assertThat(warnings).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @EnumSource(FaultyDriver.Fault.class)
  void namedBackEndReportsAFault(FaultyDriver.Fault fault) {
    failMidway(fault);
    assertThatExceptionOfType(BackendException.class)
        .isThrownBy(() -> count(onDevice(), LONG_SEARCH))
        .withMessageContaining(fault.message);
    assertThat(driver.alive).hasValue(0);
  }

  /** Each fault comes after the first kernel has run. */
  private void failMidway(FaultyDriver.Fault fault) {
    OpenClBackend.share(new Installation(driver, Shape::of));
    driver.failAfter(fault, fault == FaultyDriver.Fault.FAILED_BUILD ? 1 : 17);
  }

  @Test
  void aThousandQueriesLeakNothing() {
    OpenClBackend.share(new Installation(driver, Shape::of));
    try (MultiLog engine = onDevice().build()) {
      String goal = "disj between(1, 9, X), disj between(X, 9, Y), X + Y =:= 10";
      for (int i = 0; i < 500; i++) {
        assertThat(engine.query(goal).count()).isEqualTo(5);
        assertThat(engine.query(goal).first()).isPresent();
      }
    }
    assertThat(driver.alive).hasValue(0);
  }
}
