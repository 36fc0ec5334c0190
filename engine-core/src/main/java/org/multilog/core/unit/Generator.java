package org.multilog.core.unit;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Step;

/** The solutions of a closed goal. A round takes only some, so endless ones starve nothing. */
final class Generator implements Work {
  private static final int SOLUTIONS_PER_ROUND = 1024;
  private static final int BYTES_PER_MACHINE = 4096;

  private final Step.Generate step;
  private final @Nullable Term[] frame;
  private final Agent agent;
  private final long bytes;
  private @Nullable Machine machine;
  private int taken;

  Generator(Step.Generate step, Unit saved, Agent agent) {
    this.step = step;
    this.frame = saved.thaw();
    this.agent = agent;
    this.bytes = saved.bytes();
    agent.hold(bytes);
  }

  @Override
  public boolean proceed() {
    if (machine == null) {
      machine = agent.surroundings.task.machines().get();
      machine.start(step.goal().toTerm(frame));
      agent.hold(BYTES_PER_MACHINE);
    }
    if (!machine.next()) {
      agent.hold(-BYTES_PER_MACHINE - bytes);
      return true;
    }
    agent.resolver.runCopy(step.next(), frame);
    if (++taken % SOLUTIONS_PER_ROUND != 0) {
      return false;
    }
    agent.schedule(this);
    return true;
  }
}
