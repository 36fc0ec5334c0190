package org.multilog.opencl;

import java.util.function.Supplier;
import org.multilog.core.lane.Backend;
import org.multilog.core.lane.Census;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;

/** The two kinds of work on a device, each behind an {@link Attendant}. */
final class Attended {
  private Attended() {}

  static Backend.Runner runner(Supplier<Backend.Runner> opener) {
    Attendant<Backend.Runner> attendant = new Attendant<>(opener, Backend.Runner::close);
    return new Backend.Runner() {
      @Override
      public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
        attendant.ask(
            runner -> {
              runner.run(program, inputs, outputs, lanes, heap);
              return outputs;
            });
      }

      @Override
      public void close() {
        attendant.close();
      }
    };
  }

  static Census census(Supplier<Census> opener) {
    Attendant<Census> attendant = new Attendant<>(opener, Census::close);
    return new Census() {
      @Override
      public Progress advance() {
        return attendant.ask(Census::advance);
      }

      @Override
      public long answers() {
        return attendant.charge().answers();
      }

      @Override
      public long environments() {
        return attendant.charge().environments();
      }

      @Override
      public void close() {
        attendant.close();
      }
    };
  }
}
