package org.multilog.opencl;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.multilog.MultiLog;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

/** The real device, which says that it is a GPU, and can be made slow once a search is on it. */
class FakeGpu extends FaultyDriver {
  /** The self-test has so many subsets. */
  private static final int TESTED_SUBSETS = 2;

  final CompletableFuture<Void> launched = new CompletableFuture<>();

  /** What it does before each launch of a search. */
  volatile Runnable delay = () -> {};

  @Override
  public List<Hardware> devices() {
    return List.of(TestDevice.described("Fake", Hardware.Kind.DISCRETE, 1 << 28, true, null));
  }

  @Override
  public void launch(cl_command_queue queue, cl_kernel kernel, long groups, long groupSize) {
    if (launches.getOrDefault("tally", 0) > TESTED_SUBSETS) {
      launched.complete(null);
      delay.run();
    }
    super.launch(queue, kernel, groups, groupSize);
  }

  /**
   * Counts a range under {@code auto}, for timing as a whole process. The arguments are the size,
   * and then {@code none}, {@code slow}, {@code hangs} or a fault.
   */
  public static void main(String[] arguments) {
    FakeGpu gpu = new FakeGpu();
    switch (arguments[1]) {
      case "none" -> {}
      case "slow" -> gpu.delay = () -> LockSupport.parkNanos(500_000_000);
      case "hangs" -> gpu.delay = () -> new CompletableFuture<Void>().join();
      default -> {
        Fault fault = Fault.valueOf(arguments[1].toUpperCase(Locale.ROOT));
        gpu.failAfter(fault, fault == Fault.EXHAUSTED_MEMORY ? 17 : 1);
      }
    }
    OpenClBackend.share(new Installation(gpu, Shape::of, KernelCache.ofUser(), build -> {}));
    String goal = "disj between(1, " + arguments[0] + ", X), X * 7 mod 1000 =:= 0";
    try (MultiLog engine =
        MultiLog.builder().device(arguments[1].equals("none") ? "" : "0").build()) {
      long count = engine.query(goal).count();
      System.out.println(
          count + ", fake called: " + (gpu.launched.isDone() || gpu.struck.isDone()));
    }
  }
}
