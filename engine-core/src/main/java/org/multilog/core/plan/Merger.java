package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Reconverges paths. Two that stand at the same goals and share no lane become one, whose terms
 * choose between theirs lane by lane. Without this, k tests would cut a subset into 2^k pieces.
 */
final class Merger {
  /** A path's bindings of older variables, and the call that it rests at, spelt out. */
  private static final class View {
    private final Map<Free, Sym> bindings = new LinkedHashMap<>();
    private Sym call = Syms.TRUE;

    /** Whether a variable has not been made one with another. */
    boolean standsAlone(Free variable) {
      return !(bindings.get(variable) instanceof Free other)
          || Collections.frequency(bindings.values(), other) == 1;
    }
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
          && trace.path.graph().cost() <= PlannerTuning.RUNAWAY_COST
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
    if (excludes(later.lanes, earlier)) {
      return true;
    }
    if (later.parts.size() == 1
        || later.parts.size() * earlier.parts.size() > PlannerTuning.MOST_MASK_PAIRS) {
      return false;
    }
    for (Mask part : later.parts) {
      if (!excludes(part, earlier)) {
        return false;
      }
    }
    return true;
  }

  private boolean excludes(Mask lanes, Outcome outcome) {
    if (trace.logic.excludes(lanes, outcome.lanes)) {
      return true;
    }
    for (Mask part : outcome.parts) {
      if (!trace.logic.excludes(lanes, part)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Outcome merge(Outcome earlier, Outcome later) {
    View a = view(earlier);
    View b = view(later);
    Selections before =
        earlier.selections != null && trace.passes.apply(Pass.SELECTION_REUSE)
            ? earlier.selections
            : new Selections(trace.relations);
    Selections selections = before.next(later.lanes);
    Blender blender = new Blender(trace, firstOwn, selections);
    Sym call =
        a.call.functor() == b.call.functor() ? blender.choose(earlier.lanes, a.call, b.call) : null;
    Map<Free, Sym> bindings = call == null ? null : bindings(blender, earlier.lanes, a, b);
    if (call == null || bindings == null) {
      return null;
    }
    List<Mask> parts = new ArrayList<>(earlier.parts);
    parts.addAll(
        later.parts.size() < PlannerTuning.MOST_MASK_PAIRS / parts.size()
            ? later.parts
            : List.of(later.lanes));
    Goal goals = earlier.goals == join ? join : earlier.goals.become(Kind.CALL, call, 0);
    Outcome both =
        new Outcome(
            earlier.rest,
            goals,
            trace.logic.or(earlier.lanes, later.lanes),
            parts,
            bindings,
            earlier.lineage);
    both.selections = selections;
    return both;
  }

  /** The bindings that serve two paths, or null if there are none for a variable that is live. */
  private @Nullable Map<Free, Sym> bindings(Blender blender, Mask lanes, View a, View b) {
    Set<Free> variables = new LinkedHashSet<>(a.bindings.keySet());
    variables.addAll(b.bindings.keySet());
    for (Free variable : variables) {
      boolean shared = a.bindings.containsKey(variable) && b.bindings.containsKey(variable);
      if (!shared && variable.maybe() == null && isLive(variable)) {
        return null;
      }
    }
    Map<Free, Sym> bindings = new LinkedHashMap<>();
    for (Free variable : variables) {
      Sym first = a.bindings.getOrDefault(variable, variable);
      Sym second = b.bindings.getOrDefault(variable, variable);
      Sym chosen = blender.choose(lanes, first, second);
      if (chosen == null
          && variable.maybe() != null
          && a.standsAlone(variable)
          && b.standsAlone(variable)) {
        chosen = blender.chooseCells(lanes, first, second);
      }
      if (chosen != null) {
        bindings.put(variable, chosen);
      } else if (isLive(variable)) {
        return null;
      }
    }
    return bindings;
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
