package org.multilog.opencl.driver;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;

/** Asks the installed drivers for their devices. */
final class Platforms {
  /**
   * As the specification has it. JOCL's own constant has all 64 bits set, which rusticl rejects.
   */
  private static final long ALL_TYPES = 0xffffffffL;

  private static final long EXACT_DOUBLES =
      CL.CL_FP_DENORM | CL.CL_FP_INF_NAN | CL.CL_FP_ROUND_TO_NEAREST;

  /** A query of OpenCL that is made twice: for the size of its answer, and for the answer. */
  interface Query {
    int ask(long size, @Nullable Pointer answer, long @Nullable [] sizeNeeded);
  }

  private Platforms() {}

  /** Every device, and then an entry for each driver that failed. There is at least one. */
  static List<Hardware> devices() {
    return devices(platforms(), Platforms::devicesOf);
  }

  static List<Hardware> devices(
      cl_platform_id[] platforms, Function<cl_platform_id, cl_device_id[]> lister) {
    List<Hardware> found = new ArrayList<>();
    List<Hardware> broken = new ArrayList<>();
    for (cl_platform_id platform : platforms) {
      String name = "unnamed driver";
      try {
        name = nameOf(platform);
        for (cl_device_id device : lister.apply(platform)) {
          found.add(describe(platform, name, device));
        }
      } catch (BackendFailure failure) {
        broken.add(Hardware.broken(platform, name, String.valueOf(failure.getMessage())));
      }
    }
    found.addAll(broken);
    if (found.isEmpty()) {
      throw new BackendFailure("no OpenCL driver is installed, or none has a device");
    }
    return List.copyOf(found);
  }

  private static cl_platform_id[] platforms() {
    int[] count = new int[1];
    int status = Status.of(() -> CL.clGetPlatformIDs(0, null, count));
    if (status == CL.CL_PLATFORM_NOT_FOUND_KHR || (status == CL.CL_SUCCESS && count[0] == 0)) {
      return new cl_platform_id[0];
    }
    Status.check("clGetPlatformIDs", status);
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    Status.check(
        "clGetPlatformIDs",
        Status.of(() -> CL.clGetPlatformIDs(platforms.length, platforms, null)));
    return platforms;
  }

  static cl_device_id[] devicesOf(cl_platform_id platform) {
    int[] count = new int[1];
    int status = Status.of(() -> CL.clGetDeviceIDs(platform, ALL_TYPES, 0, null, count));
    if (status == CL.CL_DEVICE_NOT_FOUND) {
      return new cl_device_id[0];
    }
    Status.check("clGetDeviceIDs", status);
    cl_device_id[] devices = new cl_device_id[count[0]];
    Status.check(
        "clGetDeviceIDs",
        Status.of(() -> CL.clGetDeviceIDs(platform, ALL_TYPES, devices.length, devices, null)));
    return devices;
  }

  private static String nameOf(cl_platform_id platform) {
    return text(
        "clGetPlatformInfo",
        (size, answer, needed) ->
            CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, answer, needed));
  }

  private static Hardware describe(
      cl_platform_id platform, String platformName, cl_device_id device) {
    String driver = platformName + " " + text(device, CL.CL_DRIVER_VERSION);
    boolean doubles = text(device, CL.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64");
    return new Hardware(
        platform,
        device,
        text(device, CL.CL_DEVICE_NAME),
        driver + ", " + text(device, CL.CL_DEVICE_VERSION),
        kind(device),
        (int) number(device, CL.CL_DEVICE_MAX_COMPUTE_UNITS),
        (int) number(device, CL.CL_DEVICE_PREFERRED_VECTOR_WIDTH_INT),
        Math.min(
            number(device, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE),
            first(query(device, CL.CL_DEVICE_MAX_WORK_ITEM_SIZES), Sizeof.size_t)),
        number(device, CL.CL_DEVICE_GLOBAL_MEM_SIZE),
        number(device, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
        doubles && (~number(device, CL.CL_DEVICE_DOUBLE_FP_CONFIG) & EXACT_DOUBLES) == 0,
        problem(device));
  }

  @SuppressWarnings("deprecation") // OpenCL 1.2 has no other way to tell an integrated GPU.
  private static Hardware.Kind kind(cl_device_id device) {
    // A simulator claims every type, and is no faster than the CPU that it runs on.
    if ((number(device, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_CPU) != 0) {
      return Hardware.Kind.CPU;
    }
    boolean shared = number(device, CL.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0;
    return shared ? Hardware.Kind.INTEGRATED : Hardware.Kind.DISCRETE;
  }

  private static @Nullable String problem(cl_device_id device) {
    String version = text(device, CL.CL_DEVICE_VERSION);
    boolean littleEndian = number(device, CL.CL_DEVICE_ENDIAN_LITTLE) != 0;
    if (number(device, CL.CL_DEVICE_AVAILABLE) == 0) {
      return "its driver says that it is not available";
    } else if (version.startsWith("OpenCL 1.0") || version.startsWith("OpenCL 1.1")) {
      return "it has " + version + ", and 1.2 is needed";
    } else if (number(device, CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
      return "its driver has no compiler";
    } else if (littleEndian != ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
      return "its byte order is not that of the host";
    } else if (!text(device, CL.CL_DEVICE_PROFILE).equals("FULL_PROFILE")
        && !text(device, CL.CL_DEVICE_EXTENSIONS).contains("cles_khr_int64")) {
      return "it has no 64-bit integers";
    }
    return null;
  }

  /** A property of 32 or 64 bits. */
  private static long number(cl_device_id device, int property) {
    return first(query(device, property), Long.BYTES);
  }

  /** The first number of an answer whose entries have at most so many bytes. */
  static long first(Query query, int entryBytes) {
    ByteBuffer bytes = ByteBuffer.wrap(bytes("clGetDeviceInfo", query));
    bytes.order(ByteOrder.nativeOrder());
    return Math.min(bytes.capacity(), entryBytes) < Long.BYTES
        ? Integer.toUnsignedLong(bytes.getInt())
        : bytes.getLong();
  }

  private static String text(cl_device_id device, int property) {
    return text("clGetDeviceInfo", query(device, property));
  }

  static String text(String call, Query query) {
    return new String(bytes(call, query), StandardCharsets.UTF_8).trim();
  }

  private static Query query(cl_device_id device, int property) {
    return (size, answer, needed) -> CL.clGetDeviceInfo(device, property, size, answer, needed);
  }

  private static byte[] bytes(String call, Query query) {
    long[] size = new long[1];
    Status.check(call, Status.of(() -> query.ask(0, null, size)));
    byte[] bytes = new byte[(int) size[0]];
    if (bytes.length > 0) {
      Status.check(call, Status.of(() -> query.ask(bytes.length, Pointer.to(bytes), null)));
    }
    return bytes;
  }
}
