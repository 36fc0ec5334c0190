package org.multilog.core.sld.regions;

import java.util.List;
import org.multilog.core.region.schedule.AnswerChain;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Tally;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Stands for the alternatives that a machine has given away. Backtracking into it takes their
 * answers, so errors come where Prolog has them, and whatever cuts it stops the work on them.
 */
final class JoinChoice extends Choice.Watched {
  private final MachineTask task;
  private final Assignment own;
  private final AnswerChain chain;
  private final boolean direct;
  private final Frame resume;
  private final List<Var> variables;
  private final AnswerSegment found = new AnswerSegment();
  private int taken;
  private boolean settled;

  JoinChoice(MachineTask task, Assignment own, Fork fork, AnswerChain chain) {
    this.task = task;
    this.own = own;
    this.chain = chain;
    direct = fork.isDirect();
    resume = fork.resume();
    variables = fork.variables();
  }

  /** A fork never reaches past the exit of a catch, so the same ones are active at its end. */
  @Override
  public Frame continuation() {
    return resume;
  }

  @Override
  public Frame retry(Machine machine) {
    if (settled) {
      return end(machine);
    }
    if (direct) {
      own.splice(chain);
      return end(machine);
    }
    if (taken == found.answers.size() && !found.hasEnded()) {
      found.answers.clear();
      taken = 0;
      if (!own.join(chain, found)) {
        return task.pauseIn(Frame.FAILURE);
      }
    }
    if (taken < found.answers.size()) {
      bind(found.answers.get(taken++), machine);
      return resume;
    }
    if (found.failure instanceof Error error) {
      throw error;
    }
    if (found.failure != null) {
      throw (RuntimeException) found.failure;
    }
    Tally tally = Tally.counting(resume);
    if (tally != null) {
      tally.addCount(found.count, machine);
    }
    return end(machine);
  }

  /** A machine that refuses to look at identity cannot tell the values from its own. */
  private void bind(Term[] values, Machine machine) {
    if (values.length > variables.size()) {
      Constraints.attach(values[variables.size()], machine);
    }
    for (int i = 0; i < variables.size(); i++) {
      Constraints.bindWithoutWaking(variables.get(i), values[i], machine.trail);
    }
  }

  private Frame end(Machine machine) {
    settled = true;
    machine.choices.cut(previous);
    return Frame.FAILURE;
  }

  @Override
  public void discarded(Machine machine) {
    cancel();
  }

  /** Stops the work on its alternatives, and stands for none from now on. */
  void cancel() {
    if (!settled) {
      settled = true;
      own.cancel(chain);
    }
  }
}
