package org.multilog.opencl;

import java.util.HashMap;
import java.util.Map;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.opencl.driver.Buffer;
import org.multilog.opencl.driver.Driver;

/** One thread's way to a device. It counts what passes, and closing it frees all that it made. */
final class Queue implements AutoCloseable {
  /** A kernel of this queue, and the number of work items in its groups. */
  record Kernel(cl_kernel handle, long groupSize) {}

  final DeviceContext context;
  final BufferPool pool;
  final Counters counters;

  private final Driver driver;
  private final cl_command_queue handle;
  private final Map<String, Map<String, Kernel>> kernels = new HashMap<>();
  private boolean busy;
  private boolean closed;

  Queue(DeviceContext context, Counters counters) {
    this.context = context;
    this.counters = counters;
    driver = context.driver;
    pool = new BufferPool(context);
    handle = context.createQueue();
  }

  Kernel kernel(String source, String name) {
    Map<String, Kernel> named = kernels.computeIfAbsent(source, unused -> new HashMap<>());
    Kernel kernel = named.get(name);
    if (kernel == null) {
      cl_kernel made = context.createKernel(source, name, counters);
      // It is listed before the next call, so that a failure there cannot leak it.
      named.put(name, new Kernel(made, 1));
      long limit = driver.groupLimit(made, context.hardware.id());
      kernel = new Kernel(made, Math.min(context.shape.groupSize(), Long.highestOneBit(limit)));
      named.put(name, kernel);
    }
    return kernel;
  }

  /** Enqueues a kernel over some lanes. Each argument is a buffer or an integer. */
  void launch(Kernel kernel, int groups, int lanes, Object... arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Buffer buffer) {
        driver.setArgument(kernel.handle(), i, buffer.handle());
      } else {
        driver.setArgument(kernel.handle(), i, (Integer) arguments[i]);
      }
    }
    driver.launch(handle, kernel.handle(), groups, kernel.groupSize());
    busy = true;
    counters.add(Count.KERNEL_LAUNCHES, 1);
    counters.add(Count.LAUNCH_LANES, lanes);
  }

  /** A buffer that starts with these words. */
  Buffer upload(int[] words) {
    Buffer buffer = pool.take(words.length);
    write(buffer, 0, words, 0, words.length);
    return buffer;
  }

  void write(Buffer buffer, int at, int[] from, int start, int count) {
    if (count > 0) {
      finish();
      driver.write(handle, buffer.handle(), at, from, start, count);
      counters.add(Count.BYTES_TO_DEVICE, (long) count * Integer.BYTES);
    }
  }

  void read(Buffer buffer, int at, int[] into, int count) {
    if (count > 0) {
      finish();
      driver.read(handle, buffer.handle(), at, into, count);
      counters.add(Count.BYTES_FROM_DEVICE, (long) count * Integer.BYTES);
    }
  }

  /** Copies the first lanes of the columns of one buffer to those of another. */
  void copy(Buffer from, int fromStride, Buffer to, int toStride, int columns, int lanes) {
    if (columns > 0 && lanes > 0) {
      driver.copy(handle, from.handle(), fromStride, to.handle(), toStride, columns, lanes);
      busy = true;
    }
  }

  /** Waits for the kernels. A transfer must not do so, since its pinned array stalls the JVM. */
  void finish() {
    if (busy) {
      busy = false;
      driver.finish(handle);
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    attempt(this::finish);
    for (Map<String, Kernel> named : kernels.values()) {
      for (Kernel kernel : named.values()) {
        attempt(() -> driver.release(kernel.handle()));
      }
    }
    for (Buffer buffer : pool.all()) {
      attempt(() -> driver.release(buffer.handle()));
    }
    attempt(() -> context.release(handle));
  }

  /** A fault while closing harms no answer, and must not keep the rest from being freed. */
  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (BackendFailure fault) {
      context.fail();
    }
  }
}
