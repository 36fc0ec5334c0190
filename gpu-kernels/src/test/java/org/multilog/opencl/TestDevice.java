package org.multilog.opencl;

import static org.junit.jupiter.api.Assumptions.abort;

import org.multilog.core.lane.BackendException;

/** The device that tests run on. Without one they fail in CI, and elsewhere skip and say why. */
final class TestDevice {
  static final long ALWAYS_FUSE = 0;
  static final long NEVER_FUSE = Long.MAX_VALUE;

  /** The device as it is. */
  static final Installation NATIVE = new Installation(new Driver(), Shape::of);

  /** The device laid out as a GPU would be: scalar work items, in groups. */
  static final Installation AS_GPU =
      new Installation(new Driver(), hardware -> new Shape(1, 32, 32, 8));

  private TestDevice() {}

  static void require() {
    try {
      NATIVE.choose("");
    } catch (BackendException missing) {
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
