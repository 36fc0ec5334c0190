package org.multilog.opencl;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jocl.CL;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.multilog.core.lane.Counters;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Status;

/** The real driver, which counts the objects that are alive and can be told to fail. */
class FaultyDriver extends Driver {
  /** A way to fail, and what the user is then told. */
  enum Fault {
    FAILED_BUILD("could not build a kernel"),
    EXHAUSTED_MEMORY("out of memory"),
    LOST_DEVICE("was lost"),
    WRONG_RESULTS("failed its self-test");

    final String message;

    Fault(String message) {
      this.message = message;
    }
  }

  /** Buffers, kernels and queues. */
  final AtomicInteger alive = new AtomicInteger();

  /** By the name of the kernel. */
  final Map<String, Integer> launches = new ConcurrentHashMap<>();

  /** Done once a fault has come. */
  final CompletableFuture<Void> struck = new CompletableFuture<>();

  private final Map<cl_kernel, String> names = new ConcurrentHashMap<>();
  private final AtomicInteger callsLeft = new AtomicInteger();
  private volatile Fault fault;

  /** Makes the calls that can have a fault have it, after some more have succeeded. */
  void failAfter(Fault kind, int calls) {
    callsLeft.set(calls);
    fault = kind;
  }

  /** Its devices, on which a fault comes in mid-search unless the self-test is there to find it. */
  Installation failing(Fault kind) {
    Installation installation = TestDevice.interpreting(this);
    if (kind == Fault.EXHAUSTED_MEMORY || kind == Fault.LOST_DEVICE) {
      installation.open("", new Counters()).close();
      failAfter(kind, 17);
    } else {
      failAfter(kind, 1);
    }
    return installation;
  }

  /** Waits for the threads that queries have left to tidy up. */
  void awaitRelease() throws InterruptedException {
    while (alive.get() != 0) {
      Thread.sleep(1);
    }
  }

  void recover() {
    fault = null;
  }

  private boolean strikes(Fault kind) {
    boolean now = fault == kind && callsLeft.getAndDecrement() <= 0;
    if (now) {
      struck.complete(null);
    }
    return now;
  }

  @Override
  public void read(cl_command_queue queue, cl_mem buffer, int at, int[] into, int count) {
    super.read(queue, buffer, at, into, count);
    into[0] ^= strikes(Fault.WRONG_RESULTS) ? 1 : 0;
  }

  @Override
  public cl_program build(cl_context context, cl_device_id device, String source) {
    return super.build(context, device, strikes(Fault.FAILED_BUILD) ? "#error injected" : source);
  }

  @Override
  public cl_mem createBuffer(cl_context context, long words) {
    if (strikes(Fault.EXHAUSTED_MEMORY)) {
      Status.check("clCreateBuffer", CL.CL_MEM_OBJECT_ALLOCATION_FAILURE);
    }
    return born(super.createBuffer(context, words));
  }

  @Override
  public void finish(cl_command_queue queue) {
    super.finish(queue);
    if (strikes(Fault.LOST_DEVICE)) {
      Status.check("clFinish", CL.CL_INVALID_COMMAND_QUEUE);
    }
  }

  @Override
  public cl_kernel createKernel(cl_program program, String name) {
    cl_kernel kernel = born(super.createKernel(program, name));
    names.put(kernel, name);
    return kernel;
  }

  @Override
  public void launch(cl_command_queue queue, cl_kernel kernel, long groups, long groupSize) {
    super.launch(queue, kernel, groups, groupSize);
    launches.merge(names.get(kernel), 1, Integer::sum);
  }

  @Override
  public cl_command_queue createQueue(cl_context context, cl_device_id device) {
    return born(super.createQueue(context, device));
  }

  private <T> T born(T object) {
    alive.incrementAndGet();
    return object;
  }

  @Override
  public void release(cl_mem buffer) {
    super.release(buffer);
    alive.decrementAndGet();
  }

  @Override
  public void release(cl_kernel kernel) {
    super.release(kernel);
    alive.decrementAndGet();
  }

  @Override
  public void release(cl_command_queue queue) {
    super.release(queue);
    alive.decrementAndGet();
  }
}
