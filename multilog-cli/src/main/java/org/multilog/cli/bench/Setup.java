package org.multilog.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;

/**
 * A back end, at a width and on a number of threads.
 *
 * @param backend null for the sequential machine
 */
record Setup(@Nullable Backend backend, int width, int threads) {
  static final Setup SEQUENTIAL = new Setup(null, 1, 1);

  /** The setups worth comparing for one back end, the most telling first. */
  static List<Setup> of(Backend backend, int cores) {
    int[] widths =
        switch (backend) {
          case SCALAR -> new int[] {2048};
          case OPENCL -> new int[] {1 << 20, 1 << 17};
          default -> new int[] {2048, 256, 1 << 14};
        };
    List<Setup> setups = new ArrayList<>();
    for (int width : widths) {
      if (backend == Backend.SIMD && cores > 1) {
        setups.add(new Setup(backend, width, cores));
      }
      setups.add(new Setup(backend, width, 1));
    }
    return setups;
  }

  MultiLogBuilder builder() {
    MultiLogBuilder builder = MultiLog.builder().width(width).threads(threads);
    return backend == null ? builder.disj(Disj.OFF) : builder.backend(backend).disj(Disj.ANNOTATED);
  }

  String backendName() {
    return backend == null ? "sequential" : backend.name().toLowerCase(Locale.ROOT);
  }
}
