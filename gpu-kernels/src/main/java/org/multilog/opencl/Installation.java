package org.multilog.opencl;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

/** The devices of a machine, and a context for each that has passed its self-test. */
final class Installation {
  private final Driver driver;
  private final Function<Hardware, Shape> shapes;
  private final KernelCache cache;
  private final Executor builder;
  private final Map<Hardware, DeviceContext> contexts = new HashMap<>();

  /** What each device that failed its self-test got wrong. */
  private final Map<Hardware, String> refusals = new HashMap<>();

  private @Nullable List<Hardware> devices;

  /** Makes an installation whose fused kernels are built by an executor. */
  Installation(
      Driver driver, Function<Hardware, Shape> shapes, KernelCache cache, Executor builder) {
    this.driver = driver;
    this.shapes = shapes;
    this.cache = cache;
    this.builder = builder;
  }

  synchronized List<Hardware> devices() {
    if (devices == null) {
      devices = driver.devices();
    }
    return devices;
  }

  /** Why a device cannot be used, or null if it can. It gets its self-test if it has had none. */
  synchronized @Nullable String test(Hardware hardware, Counters counters) {
    DeviceContext known = contexts.get(hardware);
    if (problemOf(hardware) == null && (known == null || known.hasFailed())) {
      DeviceContext context =
          new DeviceContext(driver, hardware, shapes.apply(hardware), cache, builder);
      String mistake = SelfTest.run(context, counters);
      if (mistake == null) {
        contexts.put(hardware, context);
      } else {
        refusals.put(hardware, "it failed its self-test: " + mistake);
      }
    }
    return problemOf(hardware);
  }

  private @Nullable String problemOf(Hardware hardware) {
    return hardware.problem() != null ? hardware.problem() : refusals.get(hardware);
  }

  /** A new queue on the best device of a choice that passes its self-test. */
  synchronized Queue open(String choice, Counters counters) {
    Hardware hardware;
    do {
      hardware = choose(choice);
    } while (test(hardware, counters) != null);
    return new Queue(Objects.requireNonNull(contexts.get(hardware)), counters);
  }

  /** The best device that an index or part of a name picks out, and is not known to be unusable. */
  synchronized Hardware choose(String choice) {
    List<Hardware> all = devices();
    boolean isIndex = !choice.isEmpty() && choice.length() < 3 && choice.matches("[0-9]+");
    Hardware best = null;
    String problem = "there is no OpenCL device '" + choice + "' among the " + all.size() + " here";
    for (int i = 0; i < all.size(); i++) {
      Hardware device = all.get(i);
      String name = (device.name() + " " + device.version()).toLowerCase(Locale.ROOT);
      if (isIndex
          ? Integer.parseInt(choice) != i
          : !name.contains(choice.toLowerCase(Locale.ROOT))) {
        continue;
      }
      if (problemOf(device) != null) {
        problem = "the OpenCL device " + device.name() + " is unusable: " + problemOf(device);
      } else if (best == null || device.isBetterThan(best)) {
        best = device;
      }
    }
    if (best == null) {
      throw new BackendFailure(problem);
    }
    return best;
  }
}
