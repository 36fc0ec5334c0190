package org.multilog.opencl;

import java.util.function.Supplier;
import org.multilog.core.lane.DeviceCount;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;

/** The two kinds of work on a device, each behind an {@link DriverThread}. */
final class DriverThreadCalls {
  private DriverThreadCalls() {}

  static LaneBackend.Runner runner(Supplier<LaneBackend.Runner> opener) {
    DriverThread<LaneBackend.Runner> driverThread =
        new DriverThread<>(opener, LaneBackend.Runner::close);
    return new LaneBackend.Runner() {
      @Override
      public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
        driverThread.ask(
            runner -> {
              runner.run(program, inputs, outputs, lanes, heap);
              return outputs;
            });
      }

      @Override
      public void close() {
        driverThread.close();
      }
    };
  }

  static DeviceCount deviceCount(Supplier<DeviceCount> opener) {
    DriverThread<DeviceCount> driverThread = new DriverThread<>(opener, DeviceCount::close);
    return new DeviceCount() {
      @Override
      public Progress advance() {
        return driverThread.ask(DeviceCount::advance);
      }

      @Override
      public long answers() {
        return driverThread.charge().answers();
      }

      @Override
      public long environments() {
        return driverThread.charge().environments();
      }

      @Override
      public void close() {
        driverThread.close();
      }
    };
  }
}
