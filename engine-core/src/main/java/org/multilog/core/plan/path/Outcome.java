package org.multilog.core.plan.path;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Lineage;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;

/** Where one path through a goal came to rest, and how to take it up again. */
public final class Outcome {
  /** Why the path came to rest. */
  public enum Rest {
    /** The goal succeeded. */
    ARRIVED,
    /** It is about to recurse, where its siblings may join it. */
    RECURSING,
    /** It leaves this plan. */
    SUSPENDED
  }

  public final Rest rest;
  public final Goal goals;

  /** Its lanes, among those that began the goal. */
  public final Mask lanes;

  /** The lanes of each path that was merged into it. */
  public final List<Mask> parts;

  /** The bindings that it made. */
  public final Map<EngineVariable, Sym> bindings;

  public final Lineage lineage;

  /** What the merge that made it selected, if one did. */
  public @Nullable Selections selections;

  public Outcome(
      Rest rest,
      Goal goals,
      Mask lanes,
      List<Mask> parts,
      Map<EngineVariable, Sym> bindings,
      Lineage lineage) {
    this.rest = rest;
    this.goals = goals;
    this.lanes = lanes;
    this.parts = parts;
    this.bindings = bindings;
    this.lineage = lineage;
  }

  /** A term as the path left it. */
  public Sym resolve(Sym term, PlanningContext context) {
    int mark = context.mark();
    rebind(context);
    Sym resolved = Syms.resolve(term.deref());
    context.undo(mark);
    return resolved;
  }

  public void rebind(PlanningContext context) {
    for (Map.Entry<EngineVariable, Sym> binding : bindings.entrySet()) {
      context.bind(binding.getKey(), binding.getValue());
    }
  }
}
