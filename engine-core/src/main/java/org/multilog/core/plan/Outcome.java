package org.multilog.core.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Lineage;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;

/** Where one path through a goal came to rest, and how to take it up again. */
final class Outcome {
  /** Why the path came to rest. */
  enum Rest {
    /** The goal succeeded. */
    ARRIVED,
    /** It is about to recurse, where its siblings may join it. */
    RECURSING,
    /** It leaves this plan. */
    SUSPENDED
  }

  final Rest rest;
  final Goal goals;

  /** Its lanes, among those that began the goal. */
  final Mask lanes;

  /** The lanes of each path that was merged into it. */
  final List<Mask> parts;

  /** The bindings that it made. */
  final Map<Free, Sym> bindings;

  final Lineage lineage;

  /** What the merge that made it selected, if one did. */
  @Nullable Selections selections;

  Outcome(
      Rest rest,
      Goal goals,
      Mask lanes,
      List<Mask> parts,
      Map<Free, Sym> bindings,
      Lineage lineage) {
    this.rest = rest;
    this.goals = goals;
    this.lanes = lanes;
    this.parts = parts;
    this.bindings = bindings;
    this.lineage = lineage;
  }

  /** A term as the path left it. */
  Sym resolve(Sym term, Trace trace) {
    int mark = trace.mark();
    rebind(trace);
    Sym resolved = Syms.resolve(term.deref());
    trace.undo(mark);
    return resolved;
  }

  void rebind(Trace trace) {
    for (Map.Entry<Free, Sym> binding : bindings.entrySet()) {
      trace.bind(binding.getKey(), binding.getValue());
    }
  }
}
