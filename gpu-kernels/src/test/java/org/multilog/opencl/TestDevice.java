package org.multilog.opencl;

import static org.junit.jupiter.api.Assumptions.abort;

import java.util.function.Function;
import org.multilog.core.lane.BackendFailure;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

/** The device that tests run on. Without one they fail in CI, and elsewhere skip and say why. */
public final class TestDevice {
  static final long ALWAYS_FUSE = 0;
  static final long NEVER_FUSE = Launcher.NEVER;

  static final FaultyDriver DRIVER = new FaultyDriver();

  /** The device as it is. */
  static final Installation NATIVE = fusingAtOnce(DRIVER, Shape::of);

  /** The device laid out as a GPU would be: scalar work items, in groups. */
  static final Installation AS_GPU = fusingAtOnce(DRIVER, hardware -> new Shape(1, 32, 32, 8));

  /** The device with the vectors of an older CPU, in small groups. */
  static final Installation SHORT_VECTORS =
      fusingAtOnce(DRIVER, hardware -> new Shape(4, 4, 16, 3));

  private TestDevice() {}

  /** Nothing is built in the background, so a test knows which kernel has run. */
  static Installation fusingAtOnce(Driver driver, Function<Hardware, Shape> shapes) {
    return new Installation(driver, shapes, KernelCache.NONE, Runnable::run);
  }

  /** No fused kernel is ever ready. */
  static Installation interpreting(Driver driver) {
    return new Installation(driver, Shape::of, KernelCache.NONE, build -> {});
  }

  /** The real device under another description. */
  static Hardware described(
      String name, Hardware.Kind kind, long allocationLimit, boolean floats, String problem) {
    Hardware real = NATIVE.choose("");
    return new Hardware(
        real.platform(),
        real.id(),
        name,
        real.version(),
        kind,
        real.units(),
        real.vectorWidth(),
        real.groupLimit(),
        real.memory(),
        allocationLimit,
        floats,
        problem);
  }

  public static void require() {
    try {
      NATIVE.choose("");
    } catch (BackendFailure missing) {
      skipUnlessInCi(missing.getMessage());
    }
  }

  static void skipUnlessInCi(String reason) {
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI must not skip this test, but " + reason);
    }
    abort(reason);
  }
}
