package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;

/**
 * Reconverges paths. Two that stand at the same goals and share no lane become one, whose terms
 * choose between theirs lane by lane. Without this, k tests would cut a subset into 2^k pieces.
 */
final class Merger {
  /** A path's bindings of older variables, and the call that it rests at, spelt out. */
  private static final class View {
    private final Map<Free, Sym> bindings = new LinkedHashMap<>();
    private Sym call = Syms.TRUE;
  }

  private final Trace trace;
  private final Goal join;

  /** The birth of the first variable that the paths made themselves. */
  private final int firstOwn;

  private @Nullable Set<Free> live;

  Merger(Trace trace, Goal join, int firstOwn) {
    this.trace = trace;
    this.join = join;
    this.firstOwn = firstOwn;
  }

  /** The outcomes with as few paths as can be, still in Prolog's order for every lane. */
  List<Outcome> merge(List<Outcome> outcomes) {
    List<Outcome> merged = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Outcome both = null;
      int at = merged.size();
      // A path may move ahead of those that it shares no lane with.
      while (both == null
          && outcome.rest != Outcome.Rest.SUSPENDED
          && --at >= 0
          && exclusive(merged.get(at), outcome)) {
        both = merged.get(at).rest == outcome.rest ? merge(merged.get(at), outcome) : null;
      }
      if (both == null) {
        merged.add(outcome);
      } else {
        merged.set(at, both);
      }
    }
    return merged;
  }

  private boolean exclusive(Outcome earlier, Outcome later) {
    if (trace.logic.excludes(later.lanes, earlier.lanes)) {
      return true;
    }
    for (Mask part : earlier.parts) {
      if (!trace.logic.excludes(later.lanes, part)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Outcome merge(Outcome earlier, Outcome later) {
    View a = view(earlier);
    View b = view(later);
    Blender blender =
        new Blender(trace, firstOwn)
            .uniting(later.lanes, trace.unitesLists || join.endsTestInPlan());
    Sym call =
        a.call.functor() == b.call.functor() ? blender.choose(earlier.lanes, a.call, b.call) : null;
    if (call == null || !bindsNothingLiveBeyond(a, b) || !bindsNothingLiveBeyond(b, a)) {
      return null;
    }
    Map<Free, Sym> bindings = new LinkedHashMap<>();
    for (Map.Entry<Free, Sym> binding : a.bindings.entrySet()) {
      Sym other = b.bindings.get(binding.getKey());
      Sym chosen = other == null ? null : blender.choose(earlier.lanes, binding.getValue(), other);
      if (chosen != null) {
        bindings.put(binding.getKey(), chosen);
      } else if (isLive(binding.getKey())) {
        return null;
      }
    }
    List<Mask> parts = new ArrayList<>(earlier.parts);
    parts.add(later.lanes);
    Goal goals = earlier.goals == join ? join : earlier.goals.become(Kind.CALL, call, 0);
    return new Outcome(
        earlier.rest,
        goals,
        trace.logic.or(earlier.lanes, later.lanes),
        parts,
        bindings,
        earlier.lineage);
  }

  private boolean bindsNothingLiveBeyond(View one, View other) {
    for (Free variable : one.bindings.keySet()) {
      if (!other.bindings.containsKey(variable) && isLive(variable)) {
        return false;
      }
    }
    return true;
  }

  private View view(Outcome outcome) {
    int mark = trace.mark();
    outcome.rebind(trace);
    View view = new View();
    for (Free variable : outcome.bindings.keySet()) {
      if (variable.birth() < firstOwn) {
        view.bindings.put(variable, Syms.resolve(variable.deref()));
      }
    }
    if (outcome.goals != join) {
      view.call = Syms.resolve(outcome.goals.term.deref());
    }
    trace.undo(mark);
    return view;
  }

  private boolean isLive(Free variable) {
    if (live == null) {
      live = new HashSet<>();
      for (Goal goal = join; goal != Goal.END; goal = goal.next) {
        Syms.addVariables(goal.term.deref(), live);
      }
    }
    return live.contains(variable);
  }
}
