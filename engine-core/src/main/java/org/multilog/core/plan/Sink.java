package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.tuning.Pass;

/** Where the paths through one goal are gathered, so that they can be merged before they go on. */
final class Sink {
  /** The goals that follow. */
  final Goal join;

  /** Whether paths also rest at a recursive last call. */
  final boolean catchesRecursion;

  final Mask base;
  final int mark;
  final List<Outcome> outcomes = new ArrayList<>();
  private final Trace trace;
  private final int births;

  Sink(Trace trace, Goal join, boolean catchesRecursion) {
    this.trace = trace;
    this.join = join;
    this.catchesRecursion = catchesRecursion;
    base = trace.path.mask();
    mark = trace.mark();
    births = trace.births();
  }

  /** Records the present path. */
  void add(Outcome.Rest rest, Goal goals) {
    Map<Free, Sym> bindings = new LinkedHashMap<>();
    for (Free variable : trace.boundSince(mark)) {
      bindings.put(variable, Objects.requireNonNull(variable.binding()));
    }
    Mask lanes = trace.logic.beyond(trace.path.mask(), base);
    outcomes.add(new Outcome(rest, goals, lanes, List.of(lanes), bindings, trace.probes.lineage));
  }

  /** Goes back to where the goal began, and gives the outcomes, merged. */
  List<Outcome> close() {
    trace.undo(mark);
    trace.path.moveTo(base);
    return outcomes.size() < 2 || !trace.passes.apply(Pass.RECONVERGENCE)
        ? outcomes
        : new Merger(trace, join, births).merge(outcomes);
  }
}
