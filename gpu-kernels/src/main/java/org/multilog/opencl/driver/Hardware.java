package org.multilog.opencl.driver;

import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/**
 * An OpenCL device and its limits.
 *
 * @param version the platform, the driver and the version of OpenCL C
 * @param vectorWidth the preferred number of integers in a vector
 * @param groupLimit the most work items in a one-dimensional group
 * @param allocationLimit the most bytes in one buffer
 * @param exactFloats whether its doubles round as those of Java do, denormals included
 * @param problem why it cannot be used, or null if it can
 */
public record Hardware(
    cl_platform_id platform,
    cl_device_id id,
    String name,
    String version,
    Kind kind,
    int units,
    int vectorWidth,
    long groupLimit,
    long memory,
    long allocationLimit,
    boolean exactFloats,
    @Nullable String problem) {

  /** The kinds of device, from the least to the most preferred. */
  public enum Kind {
    CPU("CPU"),
    INTEGRATED("integrated GPU"),
    DISCRETE("discrete GPU");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** What a search holds for each lane of its width, in all its levels and stages. */
  private static final int BYTES_PER_LANE = 2048;

  /** Stands for the devices of a driver that cannot list or describe them. */
  static Hardware broken(cl_platform_id platform, String name, String problem) {
    return new Hardware(
        platform, new cl_device_id(), name, "", Kind.CPU, 0, 0, 0, 0, 0, false, problem);
  }

  public boolean gpu() {
    return kind != Kind.CPU;
  }

  public String details() {
    return units == 0
        ? ""
        : (kind.label + ", " + units + " compute units, vectors of " + vectorWidth + ", ")
            + ((memory >> 20) + " MB, ")
            + (exactFloats ? "" : "floats run on the host, ")
            + version;
  }

  public boolean isBetterThan(Hardware other) {
    return kind != other.kind ? kind.compareTo(other.kind) > 0 : units > other.units;
  }

  /** The most bytes that a search may hold. Most of a memory that is the host's is left to it. */
  public long memoryForSearch() {
    return kind == Kind.DISCRETE ? memory / 2 : memory / 4;
  }

  /** The lanes of a subset that keep every unit busy, unless so many bytes cannot hold them. */
  public int widthWithin(long bytes) {
    long busy = Math.min(1 << 22, Math.max(1 << 18, (long) units << 15));
    return (int) Long.highestOneBit(Math.max(1 << 12, Math.min(busy, bytes / BYTES_PER_LANE)));
  }
}
