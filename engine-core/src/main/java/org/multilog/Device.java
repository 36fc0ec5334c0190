package org.multilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Backends;

/** Something that a back end runs on, or could. */
public final class Device {
  private final String backend;
  private final String name;
  private final String details;
  private final @Nullable String problem;

  private Device(String backend, String name, String details, @Nullable String problem) {
    this.backend = backend;
    this.name = name;
    this.details = details;
    this.problem = problem;
  }

  static List<Device> all() {
    List<Device> devices = new ArrayList<>();
    for (var found : Backends.describe()) {
      devices.add(new Device(found.backend(), found.name(), found.details(), found.problem()));
    }
    return List.copyOf(devices);
  }

  /** The name of the back end, such as {@code simd}. */
  public String backend() {
    return backend;
  }

  /** The name of the device. */
  public String name() {
    return name;
  }

  /** What else is known of it, for people to read. */
  public String details() {
    return details;
  }

  /** Why it cannot be used, if it cannot. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }
}
