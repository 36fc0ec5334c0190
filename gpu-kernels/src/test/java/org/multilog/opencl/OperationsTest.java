package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.multilog.core.lane.BackendContract;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.LaneSamples;
import org.multilog.core.lane.Op;

/** Every operation, in both kinds of kernel and in the shapes for both kinds of device. */
class OperationsTest {
  private abstract static class OnDevice extends BackendContract {
    private final Installation installation;
    private final long hotWork;

    OnDevice(Installation installation, long hotWork) {
      this.installation = installation;
      this.hotWork = hotWork;
    }

    @BeforeEach
    void requireDevice() {
      TestDevice.require();
    }

    @Override
    protected LaneBackend.Runner open() {
      return new OpenClBackend(installation, hotWork).open("", counters);
    }

    /** A build takes up to a second, so operations share a fused kernel in eights. */
    @Override
    protected LaneProgram programWith(Op op) {
      if (hotWork == TestDevice.NEVER_FUSE || op.needsHost()) {
        return super.programWith(op);
      }
      List<Op> all = LaneSamples.FOR_DEVICES;
      int first = all.indexOf(op) / 8 * 8;
      return LaneSamples.program(all.subList(first, Math.min(all.size(), first + 8)));
    }

    @Override
    protected void checkHowItRan(Op op) {
      long runs = op.needsHost() ? 0 : lengths().length - 1;
      assertThat(counters.get(Count.KERNEL_LAUNCHES)).isGreaterThanOrEqualTo(runs);
      assertThat(counters.get(Count.FUSED_LAUNCHES) >= Math.max(1, runs))
          .isEqualTo(runs > 0 && hotWork == TestDevice.ALWAYS_FUSE);
      assertThat(counters.get(Count.BYTES_FROM_DEVICE))
          .isGreaterThanOrEqualTo(Integer.BYTES * counters.get(Count.LAUNCH_LANES));
    }
  }

  @Nested
  class Interpreted extends OnDevice {
    Interpreted() {
      super(TestDevice.NATIVE, TestDevice.NEVER_FUSE);
    }
  }

  @Nested
  class Fused extends OnDevice {
    Fused() {
      super(TestDevice.NATIVE, TestDevice.ALWAYS_FUSE);
    }
  }

  @Nested
  class InterpretedInShortVectors extends OnDevice {
    InterpretedInShortVectors() {
      super(TestDevice.SHORT_VECTORS, TestDevice.NEVER_FUSE);
    }
  }

  @Nested
  class InterpretedAsOnAGpu extends OnDevice {
    InterpretedAsOnAGpu() {
      super(TestDevice.AS_GPU, TestDevice.NEVER_FUSE);
    }
  }

  @Nested
  class FusedAsOnAGpu extends OnDevice {
    FusedAsOnAGpu() {
      super(TestDevice.AS_GPU, TestDevice.ALWAYS_FUSE);
    }
  }
}
