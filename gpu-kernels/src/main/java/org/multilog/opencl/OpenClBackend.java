package org.multilog.opencl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Accelerator;
import org.multilog.core.lane.BackendDevice;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.DriverGate;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.KernelCache;
import org.multilog.opencl.driver.Shape;

/** Runs lane programs on an OpenCL device. No driver is loaded until a device is asked for. */
public final class OpenClBackend implements Accelerator {
  /** On Linux, a GPU is reached through one of these. */
  private static final List<String> GPU_FILES =
      List.of("/dev/dri", "/dev/nvidiactl", "/dev/kfd", "/dev/dxg", "/dev/mali0");

  /** Contexts and built kernels last as long as the process, so later queries pay for neither. */
  private static volatile Installation shared =
      new Installation(new Driver(), Shape::of, KernelCache.ofUser(), DriverGate.background());

  private final Installation installation;
  private final long hotWork;

  /** The back end for the drivers of this machine. */
  public OpenClBackend() {
    this(shared, Launcher.SOON);
  }

  OpenClBackend(Installation installation, long hotWork) {
    this.installation = installation;
    this.hotWork = hotWork;
  }

  /** Changes the drivers of the back ends that queries load, and gives the old ones. For tests. */
  static Installation share(Installation replacement) {
    Installation old = shared;
    shared = replacement;
    return old;
  }

  @Override
  public String name() {
    return "opencl";
  }

  @Override
  public List<BackendDevice> devices() {
    List<BackendDevice> devices = new ArrayList<>();
    try {
      for (Hardware hardware : installation.devices()) {
        devices.add(
            new BackendDevice(name(), hardware.name(), hardware.details(), problemOf(hardware)));
      }
    } catch (BackendFailure missing) {
      devices.add(new BackendDevice(name(), "none", "", missing.getMessage()));
    }
    return devices;
  }

  private @Nullable String problemOf(Hardware hardware) {
    try {
      return DriverGate.inside(() -> installation.test(hardware, new Counters()));
    } catch (BackendFailure fault) {
      return fault.getMessage();
    }
  }

  @Override
  public int width() {
    return 1 << 16;
  }

  @Override
  public Runner open(String device, Counters counters) {
    return new RunnerThread(
        () -> onQueue(device, counters, queue -> new OpenClRunner(queue, hotWork)));
  }

  @Override
  public boolean outrunsHost() {
    // Loading the drivers takes a fifth of a second, which a machine with no GPU is spared.
    if (Files.isDirectory(Path.of("/proc/self"))
        && GPU_FILES.stream().map(Path::of).noneMatch(Files::exists)) {
      return false;
    }
    try {
      return DriverGate.inside(() -> installation.choose("")).gpu();
    } catch (BackendFailure none) {
      return false;
    }
  }

  @Override
  public DeviceSearch search(String device, DeviceSearch.Request request, Counters counters) {
    return DriverGate.inside(
        () -> onQueue(device, counters, queue -> new OpenClSearch(queue, hotWork, request)));
  }

  /** Makes something that will own a new queue. */
  private <T> T onQueue(String device, Counters counters, Function<Queue, T> owner) {
    Queue queue = installation.open(device, counters);
    try {
      return owner.apply(queue);
    } catch (BackendFailure fault) {
      queue.context.fail();
      queue.close();
      throw fault;
    }
  }
}
