package org.multilog.opencl;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.lane.Backend;
import org.multilog.core.lane.BackendException;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Device;

/** Runs lane programs on an OpenCL device. No driver is loaded until a device is asked for. */
public final class OpenClBackend implements Backend {
  /** The instructions, over all lanes, that take the interpreter about as long as a build. */
  static final long HOT_WORK = 1L << 32;

  /** Contexts and built kernels last as long as the process, so later queries pay for neither. */
  private static final Installation SHARED = new Installation(new Driver(), Shape::of);

  private final Installation installation;
  private final long hotWork;

  /** The back end for the drivers of this machine. */
  public OpenClBackend() {
    this(SHARED, HOT_WORK);
  }

  OpenClBackend(Installation installation, long hotWork) {
    this.installation = installation;
    this.hotWork = hotWork;
  }

  @Override
  public String name() {
    return "opencl";
  }

  @Override
  public List<Device> devices() {
    List<Device> devices = new ArrayList<>();
    try {
      for (Hardware hardware : installation.devices()) {
        devices.add(new Device(name(), hardware.name(), hardware.details(), hardware.problem()));
      }
    } catch (BackendException missing) {
      devices.add(new Device(name(), "none", "", missing.getMessage()));
    }
    return devices;
  }

  @Override
  public int width() {
    return 1 << 16;
  }

  @Override
  public Runner open(String device, Counters counters) {
    Queue queue = installation.open(device, counters);
    try {
      return new OpenClRunner(queue, hotWork, counters);
    } catch (BackendException fault) {
      queue.context.fail();
      queue.close();
      throw fault;
    }
  }
}
