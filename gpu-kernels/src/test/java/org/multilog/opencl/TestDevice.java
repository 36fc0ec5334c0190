package org.multilog.opencl;

import static org.junit.jupiter.api.Assumptions.abort;

import org.multilog.core.lane.BackendFailure;

/** The device that tests run on. Without one they fail in CI, and elsewhere skip and say why. */
final class TestDevice {
  static final long ALWAYS_FUSE = 0;
  static final long NEVER_FUSE = Long.MAX_VALUE;

  static final FaultyDriver DRIVER = new FaultyDriver();

  /** The device as it is. */
  static final Installation NATIVE = new Installation(DRIVER, Shape::of);

  /** The device laid out as a GPU would be: scalar work items, in groups. */
  static final Installation AS_GPU = new Installation(DRIVER, hardware -> new Shape(1, 32, 32, 8));

  /** The device with the vectors of an older CPU, in small groups. */
  static final Installation SHORT_VECTORS =
      new Installation(DRIVER, hardware -> new Shape(4, 4, 16, 3));

  private TestDevice() {}

  static void require() {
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
