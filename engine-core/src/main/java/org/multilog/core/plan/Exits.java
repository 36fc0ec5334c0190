package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Gauges;
import org.multilog.core.plan.state.History;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Cause;

/** The exits of the plan that is being made, in the order of Prolog. */
final class Exits {

  private final Trace trace;
  private final History history;
  private final Procedures procedures;
  private final Assembler assembler;
  private final int depth;
  private final List<Exit> exits = new ArrayList<>();
  private @Nullable Value rangeCount;

  /** The lanes that walk further along the heap than the plan does. */
  private Mask outwalking = Mask.NONE;

  private int nodes;

  /** Starts a plan for lanes that have so many columns, and are in so many scopes. */
  Exits(Trace trace, History history, Procedures procedures, int columns, int depth) {
    this.trace = trace;
    this.history = history;
    this.procedures = procedures;
    this.depth = depth;

    assembler = new Assembler(trace.path, columns);
  }

  /** The size of all the snapshots so far. */
  int nodes() {
    return nodes;
  }

  int size() {
    return exits.size();
  }

  /** The exit at which the present path stands, without any lanes being sent down it. */
  Exit freeze(Goal goals) {
    try {
      Freezer freezer = new Freezer(trace, assembler, history, procedures, depth);
      Exit exit = freezer.freeze(Prefixes.detach(trace, goals));
      nodes += freezer.nodes();
      return exit;
    } catch (TooComplex unfit) {
      // Only the lanes that come this way are lost to the machine, and they may be none.
      Goal stop = goals.call(Syms.TRUE, goals).giveUp(Cause.COMPLEX_TERMS);
      return new Freezer(trace, assembler, history, procedures, depth).freeze(stop);
    }
  }

  /** Gives each lane of the path a child with these goals. */
  void add(Goal goals) {
    exits.add(freeze(goals));
    assembler.mark(trace.path.mask());
  }

  /** Gives each lane a number of children with these goals. It must be the first exit. */
  void addRange(Goal goals, Value count) {
    exits.add(freeze(goals));
    assembler.mark(Mask.NONE);
    rangeCount = count;
  }

  /** Has the lanes of the path start again, with a plan that walks further. */
  void addOutwalking() {
    outwalking = trace.logic.or(outwalking, trace.path.mask());
  }

  /**
   * Keeps the lanes that meet a condition, and has the others start again. Says whether any is
   * left.
   */
  boolean expect(Mask condition) {
    Mask lanes = trace.path.mask();
    if (trace.path.keep(trace.logic.not(condition))) {
      addOutwalking();
    }
    trace.path.moveTo(lanes);
    return trace.path.keep(condition);
  }

  /** The lanes that start again, for either reason. */
  Mask restarting() {
    return trace.logic.or(trace.path.failedLanes(), outwalking);
  }

  /** The plan of a state, whose lanes start again at the next precision if they fail a check. */
  Plan finish(State state) {
    Mask failed = trace.path.failedLanes();
    if (failed != Mask.NONE) {
      exits.add(state.wider().stay());
      assembler.markInstead(failed);
    }
    if (outwalking != Mask.NONE) {
      exits.add(state.warier().stay());
      assembler.markInstead(outwalking);
      failed = trace.logic.or(failed, outwalking);
    }
    int countRegister =
        rangeCount == null
            ? Plan.NO_RANGE
            : assembler.keepWhole(trace.relations.select(failed, Value.of(0), rangeCount));
    Gauges gauges = trace.probes.assemble(assembler, state.resolvent().lineage(), failed);

    int[] registers = assembler.exitRegisters();
    return new Plan(assembler.assemble(), exits, registers, countRegister, gauges);
  }
}
