package org.multilog.core.plan.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Selections;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Reconverges paths. Two that stand at the same goals and share no lane become one, whose terms
 * choose between theirs lane by lane. Without this, k tests would cut a subset into 2^k pieces.
 */
final class PathMerger {
  /** A path's bindings of older variables, and the call that it rests at, spelt out. */
  private static final class View {
    private final Map<EngineVariable, Sym> bindings = new LinkedHashMap<>();
    private Sym call = Syms.TRUE;

    /** Whether a variable has not been made one with another. */
    boolean standsAlone(EngineVariable variable) {
      return !(bindings.get(variable) instanceof EngineVariable other)
          || Collections.frequency(bindings.values(), other) == 1;
    }
  }

  private final PlanningContext context;
  private final Goal join;

  /** The birth of the first variable that the paths made themselves. */
  private final int firstOwn;

  private @Nullable Set<EngineVariable> live;

  PathMerger(PlanningContext context, Goal join, int firstOwn) {
    this.context = context;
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
          && context.path.graph().cost() <= PlannerTuning.RUNAWAY_COST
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
    if (context.logic.excludes(lanes, outcome.lanes)) {
      return true;
    }
    for (Mask part : outcome.parts) {
      if (!context.logic.excludes(lanes, part)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Outcome merge(Outcome earlier, Outcome later) {
    View a = view(earlier);
    View b = view(later);
    Selections before =
        earlier.selections != null && context.passes.apply(Pass.SELECTION_REUSE)
            ? earlier.selections
            : new Selections(context.relations);
    Selections selections = before.next(later.lanes);
    TermSelector selector = new TermSelector(context, firstOwn, selections);
    Sym call =
        a.call.functor() == b.call.functor()
            ? selector.choose(earlier.lanes, a.call, b.call)
            : null;
    Map<EngineVariable, Sym> bindings =
        call == null ? null : bindings(selector, earlier.lanes, a, b);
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
            context.logic.or(earlier.lanes, later.lanes),
            parts,
            bindings,
            earlier.lineage);
    both.selections = selections;
    return both;
  }

  /** The bindings that serve two paths, or null if there are none for a variable that is live. */
  private @Nullable Map<EngineVariable, Sym> bindings(
      TermSelector selector, Mask lanes, View a, View b) {
    Set<EngineVariable> variables = new LinkedHashSet<>(a.bindings.keySet());
    variables.addAll(b.bindings.keySet());
    for (EngineVariable variable : variables) {
      boolean shared = a.bindings.containsKey(variable) && b.bindings.containsKey(variable);
      if (!shared && variable.maybe() == null && isLive(variable)) {
        return null;
      }
    }
    Map<EngineVariable, Sym> bindings = new LinkedHashMap<>();
    for (EngineVariable variable : variables) {
      Sym first = a.bindings.getOrDefault(variable, variable);
      Sym second = b.bindings.getOrDefault(variable, variable);
      Sym chosen = selector.choose(lanes, first, second);
      if (chosen == null
          && variable.maybe() != null
          && a.standsAlone(variable)
          && b.standsAlone(variable)) {
        chosen = selector.chooseCells(lanes, first, second);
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
    int mark = context.mark();
    outcome.rebind(context);
    View view = new View();
    for (EngineVariable variable : outcome.bindings.keySet()) {
      if (variable.birth() < firstOwn) {
        view.bindings.put(variable, Syms.resolve(variable.deref()));
      }
    }
    if (outcome.goals != join) {
      view.call = Syms.resolve(outcome.goals.term.deref());
    }
    context.undo(mark);
    return view;
  }

  private boolean isLive(EngineVariable variable) {
    if (live == null) {
      live = new HashSet<>();
      for (Goal goal = join; goal != Goal.END; goal = goal.next) {
        Syms.addVariables(goal.term.deref(), live);
      }
    }
    return live.contains(variable);
  }
}
