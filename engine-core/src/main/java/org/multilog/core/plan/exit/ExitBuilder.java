package org.multilog.core.plan.exit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.state.AnswerHistory;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.ProfileReadings;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Cause;

/** The exits of the plan that is being made, in the order of Prolog. */
public final class ExitBuilder {

  private final PlanningContext context;
  private final AnswerHistory history;
  private final Procedures procedures;
  private final Assembler assembler;
  private final int depth;
  private final List<Exit> exits = new ArrayList<>();
  private @Nullable Value rangeCount;

  /** The lanes that walk further along the heap than the plan does. */
  private Mask deoptimised = Mask.NONE;

  private int nodes;

  /** Starts a plan for lanes that have so many columns, and are in so many scopes. */
  public ExitBuilder(
      PlanningContext context,
      AnswerHistory history,
      Procedures procedures,
      int columns,
      int depth) {
    this.context = context;
    this.history = history;
    this.procedures = procedures;
    this.depth = depth;

    assembler = new Assembler(context.path, columns);
  }

  /** The size of all the snapshots so far. */
  public int nodes() {
    return nodes;
  }

  public int size() {
    return exits.size();
  }

  /** The exit at which the present path stands, without any lanes being sent down it. */
  public Exit freeze(Goal goals) {
    try {
      ResolventFreezer freezer =
          new ResolventFreezer(context, assembler, history, procedures, depth);
      Exit exit = freezer.freeze(AccumulatorRewrite.detach(context, goals));
      nodes += freezer.nodes();
      return exit;
    } catch (TooComplex unfit) {
      // Only the lanes that come this way are lost to the machine, and they may be none.
      Goal stop = goals.call(Syms.TRUE, goals).giveUp(Cause.COMPLEX_TERMS);
      return new ResolventFreezer(context, assembler, history, procedures, depth).freeze(stop);
    }
  }

  /** Gives each lane of the path a child with these goals. */
  public void add(Goal goals) {
    exits.add(freeze(goals));
    assembler.mark(context.path.mask());
  }

  /** Gives each lane a number of children with these goals. It must be the first exit. */
  public void addRange(Goal goals, Value count) {
    exits.add(freeze(goals));
    assembler.mark(Mask.NONE);
    rangeCount = count;
  }

  /** Has the lanes of the path start again, with a plan that walks further. */
  public void deoptimise() {
    deoptimised = context.logic.or(deoptimised, context.path.mask());
  }

  /**
   * Keeps the lanes that meet a condition, and has the others start again. Says whether any is
   * left.
   */
  public boolean expect(Mask condition) {
    Mask lanes = context.path.mask();
    if (context.path.keep(context.logic.not(condition))) {
      deoptimise();
    }
    context.path.moveTo(lanes);
    return context.path.keep(condition);
  }

  /** The lanes that start again, for either reason. */
  public Mask restarting() {
    return context.logic.or(context.path.failedLanes(), deoptimised);
  }

  /** The plan of a state, whose lanes start again at the next precision if they fail a check. */
  public Plan finish(State state) {
    Mask failed = context.path.failedLanes();
    if (failed != Mask.NONE) {
      exits.add(state.widened().stay());
      assembler.markInstead(failed);
    }
    if (deoptimised != Mask.NONE) {
      exits.add(state.deoptimised().stay());
      assembler.markInstead(deoptimised);
      failed = context.logic.or(failed, deoptimised);
    }
    int countRegister =
        rangeCount == null
            ? Plan.NO_RANGE
            : assembler.keepWhole(context.relations.select(failed, Value.of(0), rangeCount));
    ProfileReadings gauges =
        context.probes.assemble(assembler, state.resolvent().lineage(), failed);

    int[] registers = assembler.exitRegisters();
    return new Plan(assembler.assemble(), exits, registers, countRegister, gauges);
  }
}
