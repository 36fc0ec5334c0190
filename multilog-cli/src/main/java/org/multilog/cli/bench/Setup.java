package org.multilog.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.multilog.Backend;

/** A back end, at a width and on a number of threads. */
record Setup(Backend backend, int width, int threads) {
  /** The setups worth comparing for one back end. */
  static List<Setup> of(Backend backend, int cores) {
    List<Setup> setups = new ArrayList<>();
    int[] widths =
        switch (backend) {
          case SCALAR -> new int[] {2048};
          case OPENCL -> new int[] {1 << 14, 1 << 18};
          default -> new int[] {256, 2048, 1 << 14};
        };
    for (int width : widths) {
      setups.add(new Setup(backend, width, 1));
      if (backend == Backend.SIMD && cores > 1) {
        setups.add(new Setup(backend, width, cores));
      }
    }
    return setups;
  }

  String backendName() {
    return backend.name().toLowerCase(Locale.ROOT);
  }
}
