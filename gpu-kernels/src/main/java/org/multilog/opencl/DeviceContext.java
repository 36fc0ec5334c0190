package org.multilog.opencl;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

/** A device in use, and the programs built for it. All threads and all queries share it. */
final class DeviceContext {
  private static final int MOST_PROGRAMS = 256;

  final Driver driver;
  final Hardware hardware;
  final Shape shape;

  /** What builds fused kernels. */
  final Executor builder;

  private final KernelCache cache;
  private final cl_context handle;
  private final String prelude;

  /** By source, the least recently used first. A kernel keeps its program alive after eviction. */
  private final Map<String, cl_program> programs = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<String> warm = new HashSet<>();
  private volatile boolean failed;
  private int queues;

  DeviceContext(
      Driver driver, Hardware hardware, Shape shape, KernelCache cache, Executor builder) {
    this.driver = driver;
    this.hardware = hardware;
    this.shape = shape;
    this.cache = cache;
    this.builder = builder;
    prelude = KernelSource.prelude(hardware, shape);
    handle = driver.createContext(hardware);
  }

  /** A kernel for one thread. A new source is built outside the lock, so that others go on. */
  cl_kernel createKernel(String source, String name, Counters counters) {
    synchronized (this) {
      cl_program known = programs.get(source);
      if (known != null) {
        return driver.createKernel(known, name);
      }
    }
    cl_program program = loadOrBuild(prelude + source, counters);
    synchronized (this) {
      cl_program twin = programs.put(source, program);
      if (twin != null) {
        driver.release(twin);
      } else if (programs.size() > MOST_PROGRAMS) {
        String eldest = programs.keySet().iterator().next();
        warm.remove(eldest);
        driver.release(Objects.requireNonNull(programs.remove(eldest)));
      }
      return driver.createKernel(program, name);
    }
  }

  private cl_program loadOrBuild(String source, Counters counters) {
    String key = KernelCache.key(hardware, source);
    byte[] binary = cache.load(key);
    if (binary != null) {
      try {
        return driver.load(handle, hardware.id(), binary);
      } catch (BackendFailure refused) {
        // A driver can change and keep its version, so the entry is made again.
      }
    }
    cl_program program = driver.build(handle, hardware.id(), source);
    counters.add(Count.KERNELS_BUILT, 1);
    try {
      cache.store(key, () -> driver.binary(program));
    } catch (BackendFailure withoutBinaries) {
      // The program works all the same.
    }
    return program;
  }

  /** Whether the kernel of a source can be launched with no wait for a compiler. */
  synchronized boolean isWarm(String source) {
    return warm.contains(source);
  }

  synchronized void noteWarm(String source) {
    warm.add(source);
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
