package org.multilog.opencl.driver;

import java.nio.ByteBuffer;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.multilog.core.lane.BackendFailure;

/**
 * The calls of OpenCL, each checked. Sizes and positions count 32-bit words. Tests override a call
 * to make it fail.
 *
 * <p>Whether JOCL throws is a switch for the whole process, which belongs to the application. It is
 * left alone, and either way of failing ends in a {@link BackendFailure}.
 */
public class Driver {
  /** No option that relaxes floats, and no warnings, which some drivers print. */
  public static final String OPTIONS = "-cl-std=CL1.2 -w";

  /** A call that gives a status. */
  private interface Call {
    int status();
  }

  /** A call that makes an object, and stores a status. */
  private interface Creation<T> {
    T make(int[] status);
  }

  /** Every device of every driver. */
  public List<Hardware> devices() {
    // Otherwise JOCL reuses whatever file has its library's name, and a truncated one kills the
    // JVM.
    System.getProperties().putIfAbsent("uniqueLibraryNames", "true");
    try {
      return SignalGuard.load(Platforms::devices);
    } catch (LinkageError | UnsupportedOperationException missing) {
      throw new BackendFailure(
          "the OpenCL loader is not installed (on Debian, it is ocl-icd-libopencl1)", missing);
    }
  }

  public cl_context createContext(Hardware hardware) {
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, hardware.platform());
    cl_device_id[] devices = {hardware.id()};
    return SignalGuard.around(
        () ->
            create(
                "clCreateContext",
                status -> CL.clCreateContext(properties, 1, devices, null, null, status)));
  }

  /** A queue that runs its commands in order. */
  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0.
  public cl_command_queue createQueue(cl_context context, cl_device_id device) {
    return create(
        "clCreateCommandQueue", status -> CL.clCreateCommandQueue(context, device, 0, status));
  }

  public cl_program build(cl_context context, cl_device_id device, String source) {
    String[] sources = {source};
    return compile(
        create(
            "clCreateProgramWithSource",
            status -> CL.clCreateProgramWithSource(context, 1, sources, null, status)),
        device);
  }

  /** A program from what {@link #binary} gave. */
  public cl_program load(cl_context context, cl_device_id device, byte[] binary) {
    cl_device_id[] devices = {device};
    long[] lengths = {binary.length};
    byte[][] binaries = {binary};
    return compile(
        create(
            "clCreateProgramWithBinary",
            status ->
                CL.clCreateProgramWithBinary(
                    context, 1, devices, lengths, binaries, new int[1], status)),
        device);
  }

  public byte[] binary(cl_program program) {
    long[] size = new long[1];
    programInfo(program, CL.CL_PROGRAM_BINARY_SIZES, Sizeof.size_t, Pointer.to(size));
    ByteBuffer bytes = ByteBuffer.allocateDirect((int) size[0]);
    programInfo(program, CL.CL_PROGRAM_BINARIES, Sizeof.POINTER, Pointer.to(Pointer.to(bytes)));
    byte[] binary = new byte[bytes.capacity()];
    bytes.get(binary);
    return binary;
  }

  /** PoCL generates its machine code here. */
  private static void programInfo(cl_program program, int property, long size, Pointer answer) {
    SignalGuard.around(
        () ->
            create(
                "clGetProgramInfo",
                status -> status[0] = CL.clGetProgramInfo(program, property, size, answer, null)));
  }

  private cl_program compile(cl_program program, cl_device_id device) {
    cl_device_id[] devices = {device};
    try {
      return SignalGuard.around(
          () -> {
            call(
                "clBuildProgram",
                () -> CL.clBuildProgram(program, 1, devices, OPTIONS, null, null));
            return program;
          });
    } catch (BackendFailure failure) {
      String log = firstLineOfLog(program, device);
      release(program);
      throw new BackendFailure(failure.getMessage() + ": " + log, failure);
    }
  }

  /**
   * A driver that cannot build may not give its log either, which must not hide the first fault.
   */
  private static String firstLineOfLog(cl_program program, cl_device_id device) {
    try {
      String log =
          Platforms.text(
              "clGetProgramBuildInfo",
              (size, answer, needed) ->
                  CL.clGetProgramBuildInfo(
                      program, device, CL.CL_PROGRAM_BUILD_LOG, size, answer, needed));
      return log.lines().findFirst().orElse("no log");
    } catch (BackendFailure unreadable) {
      return "no log";
    }
  }

  public cl_kernel createKernel(cl_program program, String name) {
    return create("clCreateKernel", status -> CL.clCreateKernel(program, name, status));
  }

  /** The most work items in a group of this kernel, which may be fewer than the device allows. */
  public long groupLimit(cl_kernel kernel, cl_device_id device) {
    long[] limit = new long[1];
    call(
        "clGetKernelWorkGroupInfo",
        () ->
            CL.clGetKernelWorkGroupInfo(
                kernel,
                device,
                CL.CL_KERNEL_WORK_GROUP_SIZE,
                Sizeof.size_t,
                Pointer.to(limit),
                null));
    return limit[0];
  }

  public cl_mem createBuffer(cl_context context, long words) {
    return create(
        "clCreateBuffer",
        status -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes(words), null, status));
  }

  /** Blocks until the array may be changed. */
  public void write(
      cl_command_queue queue, cl_mem buffer, int at, int[] from, int start, int count) {
    Pointer host = Pointer.to(from).withByteOffset(bytes(start));
    call(
        "clEnqueueWriteBuffer",
        () ->
            CL.clEnqueueWriteBuffer(
                queue, buffer, true, bytes(at), bytes(count), host, 0, null, null));
  }

  /** Blocks until the array is filled. */
  public void read(cl_command_queue queue, cl_mem buffer, int at, int[] into, int count) {
    Pointer host = Pointer.to(into);
    call(
        "clEnqueueReadBuffer",
        () ->
            CL.clEnqueueReadBuffer(
                queue, buffer, true, bytes(at), bytes(count), host, 0, null, null));
  }

  /** Copies the first words of some columns, which start at word 0 and lie a stride apart. */
  public void copy(
      cl_command_queue queue,
      cl_mem from,
      int fromStride,
      cl_mem to,
      int toStride,
      int columns,
      int lanes) {
    long[] origin = {0, 0, 0};
    long[] region = {bytes(lanes), columns, 1};
    call(
        "clEnqueueCopyBufferRect",
        () ->
            CL.clEnqueueCopyBufferRect(
                queue,
                from,
                to,
                origin,
                origin,
                region,
                bytes(fromStride),
                0,
                bytes(toStride),
                0,
                0,
                null,
                null));
  }

  public void setArgument(cl_kernel kernel, int index, cl_mem buffer) {
    call(
        "clSetKernelArg",
        () -> CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, Pointer.to(buffer)));
  }

  public void setArgument(cl_kernel kernel, int index, int value) {
    call(
        "clSetKernelArg",
        () -> CL.clSetKernelArg(kernel, index, Sizeof.cl_int, Pointer.to(new int[] {value})));
  }

  public void launch(cl_command_queue queue, cl_kernel kernel, long groups, long groupSize) {
    long[] global = {groups * groupSize};
    long[] local = {groupSize};
    call(
        "clEnqueueNDRangeKernel",
        () -> CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, global, local, 0, null, null));
  }

  public void finish(cl_command_queue queue) {
    call("clFinish", () -> CL.clFinish(queue));
  }

  public void release(cl_mem buffer) {
    call("clReleaseMemObject", () -> CL.clReleaseMemObject(buffer));
  }

  public void release(cl_kernel kernel) {
    call("clReleaseKernel", () -> CL.clReleaseKernel(kernel));
  }

  public void release(cl_program program) {
    call("clReleaseProgram", () -> CL.clReleaseProgram(program));
  }

  public void release(cl_command_queue queue) {
    call("clReleaseCommandQueue", () -> CL.clReleaseCommandQueue(queue));
  }

  public void release(cl_context context) {
    call("clReleaseContext", () -> CL.clReleaseContext(context));
  }

  private static long bytes(long words) {
    return words * Integer.BYTES;
  }

  private static void call(String name, Call call) {
    create(name, status -> status[0] = call.status());
  }

  private static <T> T create(String name, Creation<T> creation) {
    int[] status = new int[1];
    try {
      T made = creation.make(status);
      Status.check(name, status[0]);
      return made;
    } catch (CLException failure) {
      Status.check(name, failure.getStatus());
      throw new BackendFailure(name + " failed: " + failure.getMessage(), failure);
    }
  }
}
