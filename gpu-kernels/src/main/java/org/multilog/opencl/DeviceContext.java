package org.multilog.opencl;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;

/** A device in use, and the programs built for it. All threads and all queries share it. */
final class DeviceContext {
  private static final int MOST_PROGRAMS = 256;

  final Driver driver;
  final Hardware hardware;
  final Shape shape;

  private final cl_context handle;
  private final String prelude;

  /** By source, the least recently used first. A kernel keeps its program alive after eviction. */
  private final Map<String, cl_program> programs = new LinkedHashMap<>(16, 0.75f, true);

  private volatile boolean failed;
  private int queues;

  DeviceContext(Driver driver, Hardware hardware, Shape shape) {
    this.driver = driver;
    this.hardware = hardware;
    this.shape = shape;
    prelude = KernelSource.prelude(hardware, shape);
    handle = driver.createContext(hardware);
  }

  /** A kernel for one thread, from a source that is built only if it is new. */
  synchronized cl_kernel createKernel(String source, String name, Counters counters) {
    cl_program program = programs.get(source);
    if (program == null) {
      program = driver.build(handle, hardware.id(), prelude + source);
      counters.add(Count.KERNELS_BUILT, 1);
      programs.put(source, program);
      if (programs.size() > MOST_PROGRAMS) {
        Iterator<cl_program> eldest = programs.values().iterator();
        driver.release(eldest.next());
        eldest.remove();
      }
    }
    return driver.createKernel(program, name);
  }

  cl_mem createBuffer(long words) {
    return driver.createBuffer(handle, words);
  }

  synchronized cl_command_queue createQueue() {
    if (failed) {
      // The fault came on another thread just now, and the context may be gone.
      throw new BackendFailure("the OpenCL device was lost");
    }
    cl_command_queue queue = driver.createQueue(handle, hardware.id());
    queues++;
    return queue;
  }

  /** Releases a queue, and after a fault the context with its last queue. */
  synchronized void release(cl_command_queue queue) {
    queues--;
    driver.release(queue);
    if (failed && queues == 0) {
      programs.values().forEach(driver::release);
      programs.clear();
      driver.release(handle);
    }
  }

  /** A context cannot be trusted after a fault, so later queries get a new one. */
  void fail() {
    failed = true;
  }

  boolean hasFailed() {
    return failed;
  }
}
