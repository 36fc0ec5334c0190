package org.multilog.opencl;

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
record Hardware(
    cl_platform_id platform,
    cl_device_id id,
    String name,
    String version,
    boolean gpu,
    int units,
    int vectorWidth,
    long groupLimit,
    long memory,
    long allocationLimit,
    boolean exactFloats,
    @Nullable String problem) {

  String details() {
    return (gpu ? "GPU, " : "CPU, ")
        + (units + " compute units, vectors of " + vectorWidth + ", ")
        + ((memory >> 20) + " MB, ")
        + (exactFloats ? "" : "floats run on the host, ")
        + version;
  }

  /** Any GPU comes before any CPU, and then the device with more units. */
  boolean isBetterThan(Hardware other) {
    return gpu != other.gpu ? gpu : units > other.units;
  }
}
