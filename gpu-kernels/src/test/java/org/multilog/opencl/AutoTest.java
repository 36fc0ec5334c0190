package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Search;
import org.multilog.Statistics;
import org.multilog.core.lane.BackendFailure;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;

/** Under {@code auto}, nothing that a GPU's driver does costs an answer or holds one back. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AutoTest {
  private static final String SEARCH = "disj between(1, 16000000, X), X * 7 mod 10000 =:= 0";

  private final List<String> warnings = new CopyOnWriteArrayList<>();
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

  /** Naming a device lets {@code auto} move to it early. */
  private MultiLog engine(int threads) {
    return MultiLog.builder()
        .device("0")
        .threads(threads)
        .disj(Disj.ANNOTATED)
        .warnings(warning -> warnings.add(warning.message()))
        .build();
  }

  /** Checks every answer. Halfway it waits for the device's thread, which the CPU would outrun. */
  private Statistics search(Installation devices, Future<?> called, boolean untilItEnds)
      throws Exception {
    OpenClBackend.share(devices);
    try (MultiLog engine = engine(1);
        Search search = engine.query(SEARCH).start()) {
      for (int x = 10_000; x <= 16_000_000; x += 10_000) {
        assertThat(search.next().toString()).isEqualTo("X = " + x);
        if (x == 8_000_000) {
          called.get();
          if (untilItEnds) {
            joinDeviceThreads();
          }
        }
      }
      assertThat(search.hasNext()).isFalse();
      return search.statistics();
    }
  }

  private static void joinDeviceThreads() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("multilog-device")) {
        thread.join();
      }
    }
  }

  @Test
  void aDeviceThatGetsAheadGivesTheRemainingAnswers() throws Exception {
    FakeGpu gpu = new FakeGpu();
    Statistics statistics = search(TestDevice.interpreting(gpu), gpu.launched, true);
    assertThat(statistics.backend()).isEqualTo("opencl");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aShortSearchStaysOnTheCpu() {
    try (MultiLog engine = engine(1);
        Search search = engine.query("disj between(1, 1000, X), X mod 7 =:= 0").start()) {
      assertThat(search.count()).isEqualTo(142);
      assertThat(search.statistics().kernelLaunches()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFaultIsOneWarning(FaultyDriver.Fault fault) throws Exception {
    FakeGpu gpu = new FakeGpu();
    search(gpu.failing(fault), gpu.struck, true);
    assertThat(warnings).singleElement().asString().contains(fault.message, "CPU");
    assertThat(gpu.alive).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDriverThatIsSlowOrHangsHoldsNothingBack(boolean hangs) throws Exception {
    CompletableFuture<Void> answered = new CompletableFuture<>();
    FakeGpu gpu = new FakeGpu();
    gpu.delay =
        hangs ? answered::join : () -> LockSupport.parkNanos(answered.isDone() ? 0 : 500_000_000);
    try {
      search(TestDevice.interpreting(gpu), gpu.launched, false);
      try (MultiLog engine = engine(2)) {
        assertThat(engine.query(SEARCH).count()).isEqualTo(1600);
      }
    } finally {
      answered.complete(null);
    }
    joinDeviceThreads();
    assertThat(warnings).isEmpty();
    assertThat(gpu.alive).hasValue(0);
  }

  @Test
  void aMissingDriverIsOneWarning() throws Exception {
    CompletableFuture<Void> asked = new CompletableFuture<>();
    Driver absent =
        new Driver() {
          @Override
          public List<Hardware> devices() {
            asked.complete(null);
            throw new BackendFailure("no OpenCL driver is installed");
          }
        };
    search(TestDevice.interpreting(absent), asked, true);
    assertThat(warnings).singleElement().asString().contains("no OpenCL driver is installed");
  }
}
