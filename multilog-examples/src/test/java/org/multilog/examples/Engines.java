package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import org.multilog.Backend;
import org.multilog.Device;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;

/** Engines for tests that run on each back end. */
final class Engines {
  static final List<Backend> BACKENDS = List.of(Backend.SCALAR, Backend.SIMD, Backend.OPENCL);

  private Engines() {}

  /** A builder for this back end. Without an OpenCL device, CI fails and other machines skip. */
  static MultiLogBuilder on(Backend backend) {
    if (backend == Backend.OPENCL) {
      List<Device> devices =
          MultiLog.devices().stream().filter(device -> device.backend().equals("opencl")).toList();
      if (devices.stream().allMatch(device -> device.problem().isPresent())) {
        String reason =
            "no OpenCL device: "
                + devices.stream().flatMap(device -> device.problem().stream()).toList();
        assertThat(System.getenv("CI")).withFailMessage(reason).isNotEqualTo("true");
        abort(reason);
      }
    }
    return MultiLog.builder().backend(backend);
  }
}
