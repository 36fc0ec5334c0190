package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.multilog.core.lane.BackendContract.assertAgrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.LaneSamples;
import org.multilog.core.lane.Op;

class OpenClBackendTest {
  private final Counters counters = new Counters();
  private final LaneSamples samples = new LaneSamples();
  private final FaultyDriver driver = new FaultyDriver();

  @BeforeEach
  void requireDevice() {
    TestDevice.require();
  }

  private static LaneBackend backend(Driver driver, long hotWork) {
    return new OpenClBackend(new Installation(driver, Shape::of), hotWork);
  }

  private static LaneProgram scale(int factor) {
    return new LaneProgram(
        1, 1, List.of(new LaneInstruction(Op.SCALE, 3, 2, 0, 0, factor, 1)), List.of());
  }

  private void check(LaneBackend.Runner runner, LaneProgram program, int lanes) {
    assertAgrees(runner, program, samples.inputs(lanes), lanes, samples.heap());
  }

  private void query(LaneBackend backend, LaneProgram program, int lanes) {
    try (LaneBackend.Runner runner = backend.open("", counters)) {
      check(runner, program, lanes);
    }
  }

  /** A driver whose device is the real one with lower limits. */
  private static Driver limited(long allocationLimit, boolean floats, String problem) {
    Hardware real = TestDevice.NATIVE.choose("");
    return new Driver() {
      @Override
      List<Hardware> devices() {
        return List.of(
            new Hardware(
                real.platform(),
                real.id(),
                "Limited",
                real.version(),
                real.gpu(),
                real.units(),
                real.vectorWidth(),
                real.groupLimit(),
                real.memory(),
                allocationLimit,
                floats,
                problem));
      }
    };
  }

  @Test
  void isFoundByName() {
    assertThat(Backends.named("opencl").devices()).anyMatch(device -> device.problem() == null);
  }

  @Test
  void choosesADeviceByIndexOrName() {
    Installation installation = new Installation(limited(1 << 20, true, null), Shape::of);
    assertThat(installation.choose("0")).isSameAs(installation.choose("LIMIT"));
    for (String absent : List.of("1", "99999999999", "no such name")) {
      assertThatExceptionOfType(BackendFailure.class)
          .isThrownBy(() -> installation.choose(absent))
          .withMessageContaining("no OpenCL device '" + absent);
    }
  }

  @Test
  void saysWhyADeviceIsUnusable() {
    LaneBackend backend = backend(limited(1 << 20, true, "it is old"), TestDevice.NEVER_FUSE);
    assertThat(backend.devices().get(0).problem()).isEqualTo("it is old");
    assertThatExceptionOfType(BackendFailure.class)
        .isThrownBy(() -> backend.open("", counters))
        .withMessageContaining("it is old");
  }

  @Test
  void buildsOnlyForHotProgramsAndOncePerStructure() {
    try (LaneBackend.Runner runner = backend(driver, 1000).open("", counters)) {
      LaneProgram program = scale(3);
      check(runner, program, 600);
      check(runner, LaneSamples.program(List.of(Op.XOR)), 10);
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(1);
      check(runner, program, 600);
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(2);
      check(runner, scale(5), 1000);
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(2);
    }
  }

  @Test
  void floatsRunOnTheHostWhereTheDeviceIsInexact() {
    LaneBackend backend = backend(limited(1 << 24, false, null), TestDevice.NEVER_FUSE);
    query(backend, LaneSamples.program(List.of(Op.FLOAT_DIVIDE)), 600);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isZero();
    query(backend, LaneSamples.program(List.of(Op.QUOTIENT)), 600);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isEqualTo(1);
  }

  @Test
  void splitsARunThatExceedsTheAllocationLimit() {
    query(backend(limited(1 << 16, true, null), TestDevice.NEVER_FUSE), scale(3), 20_000);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isGreaterThan(1);
    assertThat(counters.get(Count.LAUNCH_LANES)).isEqualTo(20_000);
  }

  @Test
  void splitsALongRunIntoBoundedLaunches() {
    List<LaneInstruction> steps = new ArrayList<>(scale(1).instructions());
    steps.addAll(Collections.nCopies(5999, new LaneInstruction(Op.SCALE, 3, 3, 0, 0, 1, 1)));
    int[][] outputs = new int[1][200_000];
    try (LaneBackend.Runner runner = new OpenClBackend().open("", counters)) {
      LaneProgram program = new LaneProgram(1, 1, steps, List.of());
      runner.run(program, new int[1][200_000], outputs, 200_000, samples.heap());
    }
    assertThat(outputs[0]).containsOnly(6000);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(FaultyDriver.Fault.class)
  void faultIsAClearErrorThatLeaksNothingAndSparesTheNextQuery(FaultyDriver.Fault fault) {
    LaneBackend backend = backend(driver, 1000);
    try (LaneBackend.Runner runner = backend.open("", counters)) {
      check(runner, scale(3), 10);
      driver.failAfter(fault, 0);
      assertThatExceptionOfType(BackendFailure.class)
          .isThrownBy(() -> check(runner, scale(3), 5000))
          .withMessageContaining(fault.message);
    }
    assertThat(driver.alive).hasValue(0);
    driver.recover();
    query(backend, scale(3), 10);
  }

  @Test
  void reusesBuffersAndFreesThemAll() {
    LaneBackend backend = backend(driver, TestDevice.NEVER_FUSE);
    LaneProgram program = scale(3);
    try (LaneBackend.Runner runner = backend.open("", counters)) {
      check(runner, program, 1000);
      int alive = driver.alive.get();
      check(runner, program, 1000);
      assertThat(driver.alive).hasValue(alive);
    }
    for (int i = 0; i < 1000; i++) {
      query(backend, program, 10);
    }
    assertThat(driver.alive).hasValue(0);
    assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(1);
  }
}
