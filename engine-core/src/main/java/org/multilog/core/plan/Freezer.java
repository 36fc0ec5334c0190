package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.History;
import org.multilog.core.plan.state.Resolvent;
import org.multilog.core.plan.state.Skeleton;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Sym.Union;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;

/** Takes a snapshot of the goals at an exit: bindings spelt out, variables and scopes numbered. */
final class Freezer {
  /** The most nodes in one snapshot. It also stops cyclic terms. */
  private static final int MOST_NODES = 40_000;

  /** A constant up to this size is spelt out, so that parts of it can become columns. */
  private static final int MOST_CONSTANT_NODES = 160;

  private final Trace trace;
  private final Assembler assembler;
  private final History history;
  private final Sites sites;
  private final Map<Free, Slot> slots = new HashMap<>();
  private final Map<Value, Sym> kept = new HashMap<>();
  private final Map<Union, Sym> unions = new HashMap<>();
  private final TreeSet<Integer> scopes = new TreeSet<>();
  private int nodes;

  /** A freezer for lanes that are in so many scopes of earlier plans. */
  Freezer(Trace trace, Assembler assembler, History history, Sites sites, int depth) {
    this.trace = trace;
    this.assembler = assembler;
    this.history = history;
    this.sites = sites;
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
        new Resolvent(steps, slots.size(), serials.length, trace.probes.lineage), serials);
  }

  private Step step(Goal goal, int scope) {
    Sym term = goal.term.deref();
    if (goal.kind == Kind.ANSWER && term.functor() != null && !slots.isEmpty()) {
      term = history.fold(term, slots.keySet());
    }
    return new Step(
        goal.isCut() ? Kind.CUT : goal.kind, goal(term), scope, goal.detail, sites.keptBy(goal));
  }

  /** All that matters of a goal that will never run is its scope, and whether it ends a catch. */
  private static Step placeholder(Goal goal, int scope) {
    return new Step(goal.kind == Kind.LEAVE ? Kind.LEAVE : Kind.HOLD, Syms.TRUE, scope, 0, null);
  }

  /** A goal is spelt out however large it is, down to its data. */
  private Sym goal(Sym term) {
    Functor functor = term.functor();
    if (functor == null) {
      return data(term);
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] = Skeleton.takesGoals(functor) ? goal(args[i]) : data(args[i]);
    }
    return new Compound(functor, args);
  }

  private Sym data(Sym term) {
    if (++nodes > MOST_NODES) {
      throw new TooComplex();
    }
    if (term instanceof Free variable) {
      return slot(variable);
    }
    if (term instanceof Multi multi) {
      return keep(multi.value());
    }
    if (term instanceof Union union) {
      return union(union);
    }
    Functor functor = term.functor();
    if (functor == null) {
      return term;
    }
    if (term instanceof Ground) {
      return !Syms.isSmall(term, MOST_CONSTANT_NODES) || History.isRecord(term)
          ? term
          : spell(term);
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] = data(args[i]);
    }
    return new Compound(functor, args);
  }

  private Sym union(Union union) {
    Sym frozen = unions.get(union);
    if (frozen == null) {
      List<Sym> cases = new ArrayList<>();
      for (Sym each : union.cases()) {
        cases.add(data(each));
        trace.spilledList |= each.functor() == Functor.CONS;
      }
      // One case needs no tag, and the exit of a builtin has no program that could compute one.
      Multi tag =
          cases.size() == 1 ? union.tag() : (Multi) keep(trace.math.whole(union.tag().value()));
      frozen = new Union(tag, cases);
      unions.put(union, frozen);
    }
    return frozen;
  }

  private static Sym spell(Sym constant) {
    Sym[] args = Syms.args(constant);
    for (int i = 0; i < args.length; i++) {
      args[i] = spell(args[i]);
    }
    Functor functor = constant.functor();
    return functor == null ? constant : new Compound(functor, args);
  }

  private Slot slot(Free variable) {
    Slot slot = slots.get(variable);
    if (slot == null) {
      Value maybe = variable.maybe();
      slot = new Slot(slots.size(), maybe == null ? null : (Multi) keep(maybe));
      slots.put(variable, slot);
    }
    return slot;
  }

  private Sym keep(Value value) {
    Sym sym = kept.get(value);
    if (sym == null) {
      Value bounded = value.offset() == 0 ? value : trace.logic.tighten(value, trace.path.mask());
      Value stored = trace.math.storable(bounded);
      sym =
          new Multi(
              stored, assembler.keep(stored), stored.isWide() ? assembler.keepHigh(stored) : -1);
      kept.put(value, sym);
    }
    return sym;
  }
}
