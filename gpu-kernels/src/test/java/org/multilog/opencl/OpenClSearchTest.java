package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Backend;
import org.multilog.BackendException;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.PrologException;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.Statistics;

/** Whole queries whose subsets stay on the device. */
class OpenClSearchTest {
  private static final String LONG_SEARCH = "disj between(1, 150000000, X), X * 7 mod 1000 =:= 0";

  private final FaultyDriver driver = new FaultyDriver();
  private Installation original;

  @BeforeEach
  void requireDevice() {
    original = OpenClBackend.share(TestDevice.NATIVE);
    TestDevice.require();
  }

  @AfterEach
  void restoreDrivers() {
    OpenClBackend.share(original);
  }

  private static MultiLogBuilder onDevice() {
    return MultiLog.builder().backend(Backend.OPENCL);
  }

  private static Statistics count(MultiLogBuilder builder, String goal) {
    try (MultiLog engine = builder.build()) {
      engine.consultResource(OpenClSearchTest.class, "searches.pl");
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
      assertStayedOnTheDevice(statistics);
    }
  }

  private static void assertStayedOnTheDevice(Statistics statistics) {
    assertThat(statistics.kernelLaunches()).isPositive();
    assertThat(statistics.hostEnvironments()).isLessThanOrEqualTo(statistics.environments() / 50);
  }

  private static Statistics list(
      MultiLogBuilder builder, String goal, int limit, List<String> into) {
    try (MultiLog engine = builder.build()) {
      engine.consultResource(OpenClSearchTest.class, "searches.pl");
      Query query = engine.query(goal);
      try (Search search = (limit > 0 ? query.limit(limit) : query).start()) {
        search.forEachRemaining(answer -> into.add(answer.toString()));
        return search.statistics();
      }
    }
  }

  private static Statistics assertListsAsProlog(MultiLogBuilder builder, String goal, int limit) {
    List<String> expected = new ArrayList<>();
    List<String> found = new ArrayList<>();
    list(MultiLog.builder().disj(Disj.OFF), goal, limit, expected);
    Statistics statistics = list(builder, goal, limit, found);
    assertThat(found).isNotEmpty().isEqualTo(expected);
    assertThat(statistics.fallbacks()).isZero();
    return statistics;
  }

  static Stream<Arguments> listings() {
    return Stream.of(
            "numlist(1, 7, _Columns), arrange(_Columns, Order)",
            "disj between(1, 150, A), B is A * A mod 61, disj between(3, B, C)",
            "numlist(1, 70, _Cells), disj member(A, _Cells), disj member(B, _Cells), A + B < 99",
            "grow(6, leaf, leaf, Left, Right)",
            "disj between(1, 900, Seed), entries(1, Seed, [], Entries)")
        .flatMap(goal -> Stream.of(false, true).map(gpu -> Arguments.of(goal, gpu)));
  }

  /** With little memory the answers come in several windows. */
  @ParameterizedTest
  @MethodSource("listings")
  void listsInPrologsOrderInOneWindowOrMany(String goal, boolean asGpu) {
    OpenClBackend.share(asGpu ? TestDevice.AS_GPU : TestDevice.NATIVE);
    Statistics whole = assertListsAsProlog(onDevice(), goal, 0);
    assertThat(whole.hostEnvironments()).isZero();
    long memory = 120 * whole.answers() + 200_000;
    Statistics windowed = assertListsAsProlog(onDevice().width(200).memory(memory), goal, 0);
    assertStayedOnTheDevice(windowed);
    assertThat(windowed.environments()).isGreaterThan(whole.environments());
  }

  @Test
  void aPathThatOutgrowsItsKeyGetsALongerOne() {
    assertStayedOnTheDevice(assertListsAsProlog(onDevice(), "climb(0, 150, X)", 0));
  }

  @Test
  void theHostCarriesOnFromTheLastAnswerThatTheDeviceCouldOrder() {
    Statistics statistics = assertListsAsProlog(onDevice(), "climb(0, 4000, X)", 0);
    assertThat(statistics.hostEnvironments()).isBetween(1L, statistics.environments() - 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "disj between(1, 500000000, X), X mod 400000 =:= 0; 12",
        "disj between(1, inf, X), X * X > 4000000000000; 300",
        "disj between(1, 300, X), Y is 3 ** X, Y mod 5 =:= 1; 0"
      })
  void deviceAndHostShareOneSequence(String goal, int limit) {
    assertThat(assertListsAsProlog(onDevice(), goal, limit).kernelLaunches()).isPositive();
  }

  @Test
  void takesTheFirstAnswersOfAHugeRangeOnTheDevice() {
    try (MultiLog engine = onDevice().memory(8 << 20).width(1 << 12).build();
        Search search = engine.query("disj between(1, 500000000, X)").start()) {
      for (int expected = 1; expected <= 50_000; expected++) {
        assertThat(search.next().toString()).isEqualTo("X = " + expected);
      }
      assertStayedOnTheDevice(search.statistics());
      assertThat(search.statistics().environments()).isLessThan(1_000_000);
    }
  }

  @Test
  void queensMoveUnderAByteForEachEnvironment() {
    OpenClBackend.share(TestDevice.interpreting(driver));
    Statistics statistics = count(onDevice(), "queens(13)");
    assertThat(statistics.answers()).isEqualTo(73_712);
    assertThat(statistics.bytesToDevice() + statistics.bytesFromDevice())
        .isLessThan(statistics.environments());
    assertThat(statistics.meanLaunchLanes()).isGreaterThanOrEqualTo(100_000);
    assertThat(statistics.kernelsBuilt()).isBetween(1L, 20L);
  }

  @Test
  void termsAreBuiltAndFreedOnTheDevice() {
    OpenClBackend.share(TestDevice.interpreting(TestDevice.DRIVER));
    // All the trees together would take several times this memory.
    Statistics statistics =
        assertCountsAsProlog(onDevice().width(4096).memory(8 << 20), "trees(10)");
    assertThat(statistics.bytesFromDevice()).isLessThan(statistics.environments());
    assertStayedOnTheDevice(statistics);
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
  @EnumSource(FaultyDriver.Fault.class)
  void namedBackEndReportsAFault(FaultyDriver.Fault fault) {
    OpenClBackend.share(driver.failing(fault));
    assertThatExceptionOfType(BackendException.class)
        .isThrownBy(() -> count(onDevice(), LONG_SEARCH))
        .withMessageContaining(fault.message);
    assertThat(driver.alive).hasValue(0);
  }

  @Test
  @Timeout(120)
  void aThousandQueriesLeakNothing() throws InterruptedException {
    OpenClBackend.share(TestDevice.interpreting(driver));
    try (MultiLog engine = onDevice().build()) {
      String goal = "disj between(1, 9, X), disj between(X, 9, Y), X + Y =:= 10";
      for (int i = 0; i < 500; i++) {
        assertThat(engine.query(goal).count()).isEqualTo(5);
        assertThat(engine.query(goal).first()).isPresent();
      }
    }
    driver.awaitRelease();
  }
}
