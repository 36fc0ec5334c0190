package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.multilog.core.lane.BackendContract.assertAgrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

class OpenClBackendTest {
  private final Counters counters = new Counters();
  private final LaneSamples samples = new LaneSamples();
  private final FaultyDriver driver = new FaultyDriver();

  @BeforeEach
  void requireDevice() {
    TestDevice.require();
  }

  private static LaneBackend backend(Driver driver, long hotWork) {
    return new OpenClBackend(TestDevice.fusingAtOnce(driver, Shape::of), hotWork);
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
    return listing(
        TestDevice.described("Limited", Hardware.Kind.CPU, allocationLimit, floats, problem));
  }

  private static Driver listing(Hardware... devices) {
    return new Driver() {
      @Override
      public List<Hardware> devices() {
        return List.of(devices);
      }
    };
  }

  @Test
  void prefersADiscreteGpuToAnIntegratedOneAndThatToACpu() {
    Hardware[] devices =
        Stream.of(Hardware.Kind.CPU, Hardware.Kind.DISCRETE, Hardware.Kind.INTEGRATED)
            .map(kind -> TestDevice.described(kind.name(), kind, 1 << 20, true, null))
            .toArray(Hardware[]::new);
    assertThat(TestDevice.interpreting(listing(devices)).choose("")).isSameAs(devices[1]);
    assertThat(TestDevice.interpreting(listing(devices[0], devices[2])).choose(""))
        .isSameAs(devices[2]);
  }

  @Test
  void refusesADeviceThatComputesWrongly() {
    driver.failAfter(FaultyDriver.Fault.WRONG_RESULTS, 2);
    assertThat(backend(driver, 0).devices().get(0).problem())
        .isEqualTo("it failed its self-test: it computed CONSTANT wrongly");
    assertThat(driver.alive).hasValue(0);
  }

  @Test
  void refusesADeviceThatNumbersChildrenWrongly() {
    driver.failAfter(FaultyDriver.Fault.WRONG_RESULTS, 3);
    assertThat(backend(driver, 0).devices().get(0).problem()).endsWith("a small search wrong");
  }

  @Test
  void refusesAFusedKernelThatComputesWrongly() {
    Driver miscompiling =
        new Driver() {
          @Override
          public cl_program build(cl_context context, cl_device_id device, String source) {
            return super.build(context, device, source.replace("narrow3 = a * k", "narrow3 = a"));
          }
        };
    assertThatExceptionOfType(BackendFailure.class)
        .isThrownBy(() -> query(backend(miscompiling, 0), scale(3), 100))
        .withMessageContaining("a kernel that computes wrongly");
  }

  @Test
  void interpretsUntilTheFusedKernelIsReady() {
    List<Runnable> builds = new ArrayList<>();
    Installation later = new Installation(driver, Shape::of, KernelCache.NONE, builds::add);
    try (LaneBackend.Runner runner = new OpenClBackend(later, 0).open("", counters)) {
      LaneProgram program = scale(3);
      check(runner, program, 100);
      check(runner, program, 100);
      assertThat(counters.get(Count.FUSED_LAUNCHES)).isZero();
      assertThat(builds).hasSize(1);
      builds.get(0).run();
      check(runner, program, 100);
      assertThat(counters.get(Count.FUSED_LAUNCHES)).isEqualTo(1);
    }
  }

  @Test
  void goesOnInterpretingIfAFusedKernelCannotBeBuilt() {
    driver.failAfter(FaultyDriver.Fault.FAILED_BUILD, 2);
    query(backend(driver, 0), scale(3), 100);
    assertThat(driver.struck).isDone();
    assertThat(counters.get(Count.FUSED_LAUNCHES)).isZero();
  }

  @Test
  void keepsKernelsOnDiskAndRebuildsADamagedOne(@TempDir Path folder) throws IOException {
    assertThat(buildsInANewProcess(folder)).isEqualTo(1);
    assertThat(buildsInANewProcess(folder)).isZero();
    try (Stream<Path> entries = Files.list(folder.resolve("kernels-1"))) {
      Path entry = entries.findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(entry);
      Files.write(entry, Arrays.copyOf(bytes, bytes.length / 2));
    }
    assertThat(buildsInANewProcess(folder)).isEqualTo(1);
    assertThat(buildsInANewProcess(folder)).isZero();
  }

  private long buildsInANewProcess(Path folder) {
    Hardware hardware = TestDevice.NATIVE.choose("");
    KernelCache cache = KernelCache.under(folder);
    Counters own = new Counters();
    try (Queue queue =
        new Queue(
            new DeviceContext(driver, hardware, Shape.of(hardware), cache, Runnable::run), own)) {
      Launcher.warmUp(queue, queue.kernel(KernelSource.fused(scale(3)), KernelSource.NAME));
    }
    return own.get(Count.KERNELS_BUILT);
  }

  @Test
  void launchesShrinkAndGrowWithTheTimeThatTheyTake() {
    LaunchSize size = new LaunchSize(1024);
    int first = size.lanes();
    size.took(first, 200_000_000);
    assertThat(size.lanes()).isEqualTo(first / 4);
    size.took(10, 1000);
    assertThat(size.lanes()).isEqualTo(first / 4);
    size.took(first / 4, 25_000_000);
    assertThat(size.lanes()).isEqualTo(first / 2);
  }

  @Test
  void isFoundByName() {
    assertThat(Backends.named("opencl")).isInstanceOf(OpenClBackend.class);
  }

  @Test
  void choosesADeviceByIndexOrName() {
    Installation installation = TestDevice.interpreting(limited(1 << 20, true, null));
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
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(2);
      check(runner, program, 600);
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(3);
      check(runner, scale(5), 1000);
      assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(3);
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
    query(backend(limited(1 << 17, true, null), TestDevice.NEVER_FUSE), scale(3), 40_000);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isGreaterThan(1);
    assertThat(counters.get(Count.LAUNCH_LANES)).isEqualTo(40_000);
  }

  @Test
  void splitsALongRunIntoBoundedLaunches() {
    List<LaneInstruction> steps = new ArrayList<>(scale(1).instructions());
    steps.addAll(Collections.nCopies(5999, new LaneInstruction(Op.SCALE, 3, 3, 0, 0, 1, 1)));
    int[][] outputs = new int[1][50_000];
    try (LaneBackend.Runner runner =
        new OpenClBackend(TestDevice.NATIVE, TestDevice.NEVER_FUSE).open("", counters)) {
      LaneProgram program = new LaneProgram(1, 1, steps, List.of());
      runner.run(program, new int[1][50_000], outputs, 50_000, samples.heap());
    }
    assertThat(outputs[0]).containsOnly(6000);
    assertThat(counters.get(Count.KERNEL_LAUNCHES)).isGreaterThan(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXHAUSTED_MEMORY", "LOST_DEVICE"})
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
    assertThat(counters.get(Count.KERNELS_BUILT)).isEqualTo(2);
  }
}
