package org.multilog.core.plan.exit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.state.AnswerHistory;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Resolvent;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/** Takes a snapshot of the goals at an exit: bindings spelt out, variables and scopes numbered. */
final class ResolventFreezer {

  private final PlanningContext context;
  private final Assembler assembler;
  private final AnswerHistory history;
  private final Procedures procedures;
  private final Map<EngineVariable, Slot> slots = new HashMap<>();
  private final Map<Value, Sym> kept = new HashMap<>();

  private final TreeSet<Integer> scopes = new TreeSet<>();
  private int nodes;

  /** A freezer for lanes that are in so many scopes of earlier plans. */
  ResolventFreezer(
      PlanningContext context,
      Assembler assembler,
      AnswerHistory history,
      Procedures procedures,
      int depth) {
    this.context = context;
    this.assembler = assembler;
    this.history = history;
    this.procedures = procedures;
    for (int scope = 1; scope <= depth; scope++) {
      scopes.add(scope);
    }
  }

  int nodes() {
    return nodes;
  }

  Exit freeze(Goal goals) {
    for (Goal goal = goals; goal != Goal.END; goal = goal.next) {
      for (Scope scope = goal.scope; scope != null; scope = scope.outer) {
        scopes.add(scope.serial);
      }
    }
    List<Step> steps = new ArrayList<>();
    int waitsIn = 0;
    int innermost = 0;
    boolean reached = true;
    for (Goal goal = goals; goal != Goal.END; goal = goal.next) {
      int scope = goal.scope == null ? 0 : scopes.headSet(goal.scope.serial, true).size();
      if (goal.kind == Kind.WAIT) {
        waitsIn = Math.max(waitsIn, scope);
      } else if (reached || scope > 0) {
        steps.add(reached ? step(goal, scope) : placeholder(goal, scope));
        innermost = Math.max(innermost, scope);
        reached &= !goal.isLast();
      }
    }
    // A lane leaves a scope that it has no more to do with by being first in it.
    if (innermost < scopes.size()) {
      waitsIn = innermost + 1;
    }
    Kind first = steps.get(0).kind();
    boolean lingers = first == Kind.ANSWER || (first == Kind.COLLECT && waitsIn > innermost);
    if (waitsIn > 0 && (!first.waits() || lingers)) {
      steps.add(0, new Step(Kind.WAIT, Syms.TRUE, waitsIn, 0, null));
    }
    int[] serials = new int[scopes.size()];
    for (int i = 0; i < serials.length; i++) {
      serials[i] = Objects.requireNonNull(scopes.pollFirst());
    }
    return new Exit(
        new Resolvent(steps, slots.size(), serials.length, context.probes.lineage), serials);
  }

  private Step step(Goal goal, int scope) {
    Sym term = goal.term.deref();
    if (goal.kind == Kind.ANSWER && term.functor() != null && !slots.isEmpty()) {
      term = history.fold(term, slots.keySet());
    }
    return new Step(
        goal.isCut() ? Kind.CUT : goal.kind,
        goal(term, goal.kind.propertiesOf(term, procedures.ahead), 0),
        scope,
        goal.detail,
        procedures.sites.keptBy(goal));
  }

  /** All that matters of a goal that will never run is its scope, and whether it ends a catch. */
  private static Step placeholder(Goal goal, int scope) {
    return new Step(goal.kind == Kind.LEAVE ? Kind.LEAVE : Kind.HOLD, Syms.TRUE, scope, 0, null);
  }

  /** A goal is spelt out however large it is, down to its data. */
  private Sym goal(Sym term, PredicateProperties properties, int depth) {
    Functor functor = term.functor();
    if (functor == null || ++nodes > PlannerTuning.MOST_STATE_NODES) {
      return data(term, depth);
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] =
          properties.argument(i) == PredicateProperties.Argument.GOAL
              ? goal(
                  args[i],
                  Step.propertiesOf(args[i], properties.added(i), procedures.ahead),
                  Syms.deeper(depth))
              : data(args[i], depth + 1);
    }
    return new Compound(functor, args);
  }

  private Sym data(Sym term, int depth) {
    if (++nodes > PlannerTuning.MOST_STATE_NODES) {
      throw new TooComplex();
    }
    if (term instanceof EngineVariable variable) {
      return slot(variable);
    }
    if (term instanceof MultiVariable multi) {
      return keep(multi.value());
    }
    if (term instanceof Sym.OnHeap built) {
      return Sym.OnHeap.of(data(built.structure(), depth));
    }
    Functor functor = term.functor();
    if (functor == null) {
      return term;
    }
    if (term instanceof Ground) {
      return !Syms.isSmall(term, PlannerTuning.MOST_SPELT_NODES) || AnswerHistory.isRecord(term)
          ? term
          : spell(term);
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] = data(args[i], Syms.deeper(depth));
    }
    return new Compound(functor, args);
  }

  private static Sym spell(Sym constant) {
    Sym[] args = Syms.args(constant);
    for (int i = 0; i < args.length; i++) {
      args[i] = spell(args[i]);
    }
    Functor functor = constant.functor();
    return functor == null ? constant : new Compound(functor, args);
  }

  private Slot slot(EngineVariable variable) {
    Slot slot = slots.get(variable);
    if (slot == null) {
      Value maybe = variable.maybe();
      slot = new Slot(slots.size(), maybe == null ? null : (MultiVariable) keep(maybe));
      slots.put(variable, slot);
    }
    return slot;
  }

  private Sym keep(Value value) {
    Sym sym = kept.get(value);
    if (sym == null) {
      Value bounded =
          value.offset() == 0 ? value : context.logic.tighten(value, context.path.mask());
      Value stored = context.math.storable(bounded);
      sym =
          new MultiVariable(
              stored, assembler.keep(stored), stored.isWide() ? assembler.keepHigh(stored) : -1);
      kept.put(value, sym);
    }
    return sym;
  }
}
