package org.multilog.core.lane;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds back ends. No provider is loaded until one is asked for that this module lacks. */
public final class Backends {
  private Backends() {}

  /** The back end of a name, where {@code auto} is the best one for the CPU. */
  public static Backend named(String name) {
    if (name.equals("auto") || name.equals("simd")) {
      return new SimdBackend();
    }
    for (Backend backend : all()) {
      if (backend.name().equals(name)) {
        return backend;
      }
    }
    throw new BackendException(
        "there is no back end called " + name + " (opencl needs gpu-kernels on the class path)");
  }

  /** Whether a name is that of a back end for the CPU. Asking loads none. */
  public static boolean runsOnHost(String name) {
    return name.equals("auto") || name.equals("simd") || name.equals("scalar");
  }

  /** What a large search should move to: the back end of a named device, or one with a GPU. */
  public static @Nullable Accelerator acceleratorFor(String device) {
    for (Backend backend : all()) {
      if (backend instanceof Accelerator other && (!device.isEmpty() || other.outrunsHost())) {
        return other;
      }
    }
    return null;
  }

  /** The devices of every back end. */
  public static List<Device> describe() {
    List<Device> devices = new ArrayList<>();
    for (Backend backend : all()) {
      devices.addAll(backend.devices());
    }
    return devices;
  }

  private static List<Backend> all() {
    List<Backend> backends = new ArrayList<>(List.of(new SimdBackend(), new ScalarBackend()));
    for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
      backends.add(backend);
    }
    return backends;
  }
}
