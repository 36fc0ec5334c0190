package org.multilog.opencl;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;

/** The devices of a machine, and a context for each that has been used. */
final class Installation {
  private final Driver driver;
  private final Function<Hardware, Shape> shapes;
  private final Map<String, DeviceContext> contexts = new HashMap<>();
  private @Nullable List<Hardware> devices;

  Installation(Driver driver, Function<Hardware, Shape> shapes) {
    this.driver = driver;
    this.shapes = shapes;
  }

  synchronized List<Hardware> devices() {
    if (devices == null) {
      devices = driver.devices();
    }
    return devices;
  }

  /** A new queue on the device that {@link #choose} gives. */
  synchronized Queue open(String choice, Counters counters) {
    Hardware hardware = choose(choice);
    String key = hardware.id().toString();
    DeviceContext context = contexts.get(key);
    if (context == null || context.hasFailed()) {
      context = new DeviceContext(driver, hardware, shapes.apply(hardware));
      contexts.put(key, context);
    }
    return new Queue(context, counters);
  }

  /** The best usable device that an index or part of a name picks out. */
  Hardware choose(String choice) {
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
      if (device.problem() != null) {
        problem = "the OpenCL device " + device.name() + " is unusable: " + device.problem();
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
