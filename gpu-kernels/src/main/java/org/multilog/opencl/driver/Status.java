package org.multilog.opencl.driver;

import java.util.function.IntSupplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.multilog.core.lane.BackendFailure;

/** Turns the error codes of OpenCL into messages for the user. */
public final class Status {
  private Status() {}

  /** The status of a call, which JOCL throws instead if the application has told it to. */
  static int of(IntSupplier call) {
    try {
      return call.getAsInt();
    } catch (CLException failure) {
      return failure.getStatus();
    }
  }

  /** Throws unless a call succeeded. */
  public static void check(String call, int status) {
    if (status != CL.CL_SUCCESS) {
      throw new BackendFailure(
          meaning(status) + " (" + call + ": " + CL.stringFor_errorCode(status) + ")");
    }
  }

  private static String meaning(int status) {
    return switch (status) {
      case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_INVALID_BUFFER_SIZE ->
          "the OpenCL device is out of memory; try a smaller width";
      case CL.CL_OUT_OF_HOST_MEMORY -> "the OpenCL driver is out of host memory";
      // OpenCL has no code for a lost device, and drivers report one with each of these.
      case CL.CL_DEVICE_NOT_AVAILABLE,
          CL.CL_INVALID_COMMAND_QUEUE,
          CL.CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST ->
          "the OpenCL device was lost";
      case CL.CL_OUT_OF_RESOURCES -> "the OpenCL device was lost or ran out of resources";
      case CL.CL_BUILD_PROGRAM_FAILURE, CL.CL_COMPILER_NOT_AVAILABLE ->
          "the OpenCL driver could not build a kernel";
      default -> "the OpenCL driver failed";
    };
  }
}
