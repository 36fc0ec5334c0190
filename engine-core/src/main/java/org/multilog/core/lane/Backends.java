package org.multilog.core.lane;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.LaneSettings;

/** Finds back ends. No provider is loaded until one is asked for that this module lacks. */
public final class Backends {
  private Backends() {}

  /** The back end of a name, where {@code auto} is the best one for the CPU. */
  public static LaneBackend named(String name) {
    if (name.equals("auto") || name.equals("simd")) {
      return new SimdBackend();
    }
    for (LaneBackend backend : all()) {
      if (backend.name().equals(name)) {
        return backend;
      }
    }
    throw new BackendFailure(
        "there is no back end called " + name + " (opencl needs gpu-kernels on the class path)");
  }

  /** Whether a name is that of a back end for the CPU. Asking loads none. */
  public static boolean runsOnHost(String name) {
    return name.equals("auto")
        || name.equals("simd")
        || name.equals("scalar")
        || name.equals(LaneSettings.THREADS);
  }

  /** What a large search should move to: the back end of a named device, or one with a GPU. */
  public static @Nullable Accelerator acceleratorFor(String device) {
    for (LaneBackend backend : all()) {
      if (backend instanceof Accelerator other && (!device.isEmpty() || other.outrunsHost())) {
        return other;
      }
    }
    return null;
  }

  /** The devices of every back end. */
  public static List<BackendDevice> describe() {
    List<BackendDevice> devices = new ArrayList<>();
    for (LaneBackend backend : all()) {
      devices.addAll(backend.devices());
    }
    return devices;
  }

  private static List<LaneBackend> all() {
    List<LaneBackend> backends = new ArrayList<>(List.of(new SimdBackend(), new ScalarBackend()));
    for (LaneBackend backend :
        ServiceLoader.load(LaneBackend.class, LaneBackend.class.getClassLoader())) {
      backends.add(backend);
    }
    return backends;
  }
}
