package org.multilog.core.unit;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.RuleStep;

/** The solutions of a closed goal. A round takes only some, so endless ones starve nothing. */
final class ClosedGoalSolutions implements Work {
  private static final int SOLUTIONS_PER_ROUND = 1024;
  private static final int BYTES_PER_MACHINE = 4096;

  private final RuleStep.Generate step;
  private final @Nullable Term[] frame;
  private final ProcessRunner runner;
  private final long bytes;
  private @Nullable Machine machine;
  private int taken;

  ClosedGoalSolutions(RuleStep.Generate step, Unit saved, ProcessRunner runner) {
    this.step = step;
    this.frame = saved.thaw();
    this.runner = runner;
    this.bytes = saved.bytes();
    runner.hold(bytes);
  }

  @Override
  public boolean proceed() {
    if (machine == null) {
      machine = runner.shared.task.machines().get();
      machine.start(step.goal().toTerm(frame));
      runner.hold(BYTES_PER_MACHINE);
    }
    if (!machine.next()) {
      runner.hold(-BYTES_PER_MACHINE - bytes);
      return true;
    }
    runner.resolver.runCopy(step.next(), frame);
    if (++taken % SOLUTIONS_PER_ROUND != 0) {
      return false;
    }
    runner.schedule(this);
    return true;
  }
}
