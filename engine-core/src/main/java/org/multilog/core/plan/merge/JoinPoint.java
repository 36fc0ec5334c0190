package org.multilog.core.plan.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.tuning.Pass;

/** Where the paths through one goal are gathered, so that they can be merged before they go on. */
public final class JoinPoint {
  /** The goals that follow. */
  public final Goal join;

  /** Whether paths also rest at a recursive last call. */
  public final boolean catchesRecursion;

  final Mask base;
  final int mark;
  public final List<Outcome> outcomes = new ArrayList<>();
  private final PlanningContext context;
  private final int births;

  public JoinPoint(PlanningContext context, Goal join, boolean catchesRecursion) {
    this.context = context;
    this.join = join;
    this.catchesRecursion = catchesRecursion;
    base = context.path.mask();
    mark = context.mark();
    births = context.births();
  }

  /** Records the present path. */
  public void add(Outcome.Rest rest, Goal goals) {
    Map<EngineVariable, Sym> bindings = new LinkedHashMap<>();
    for (EngineVariable variable : context.boundSince(mark)) {
      bindings.put(variable, Objects.requireNonNull(variable.binding()));
    }
    Mask lanes = context.logic.beyond(context.path.mask(), base);
    outcomes.add(new Outcome(rest, goals, lanes, List.of(lanes), bindings, context.probes.lineage));
  }

  /** Goes back to where the goal began, and gives the outcomes, merged. */
  public List<Outcome> close() {
    context.undo(mark);
    context.path.moveTo(base);
    return outcomes.size() < 2 || !context.passes.apply(Pass.RECONVERGENCE)
        ? outcomes
        : new PathMerger(context, join, births).merge(outcomes);
  }
}
