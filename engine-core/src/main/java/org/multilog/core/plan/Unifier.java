package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Multi-unification. Engine terms are walked once for all lanes. Where a multi variable is met, the
 * path is narrowed to the lanes that agree.
 */
final class Unifier {

  private final Trace trace;
  private final List<Sym> postponed = new ArrayList<>();
  private int pairs;
  private int depth;

  Unifier(Trace trace) {
    this.trace = trace;
  }

  /** Unifies, and says whether any lane is left. Afterwards {@link #then} must be called. */
  boolean unify(Sym left, Sym right) {
    boolean unified = walk(left, right, true);
    if (!unified) {
      postponed.clear();
    }
    return unified;
  }

  /** Some goals, preceded by the unifications that must be done lane by lane. */
  Goal then(Goal goals) {
    Goal result = goals;
    for (Sym equation : postponed) {
      result = goals.control(Kind.EACH, equation, null, result);
    }
    postponed.clear();
    return result;
  }

  /** Unifies a clause's head with a goal without building the parts that the goal has. */
  boolean match(Sym pattern, Sym term, @Nullable Sym[] slots) {
    if (pattern instanceof Slot slot && slots[slot.index()] == null) {
      slots[slot.index()] = term;
      return true;
    }
    if (!(pattern instanceof Compound compound) || term.functor() != compound.functor()) {
      return unify(trace.instantiate(pattern, slots), term);
    }
    for (int i = 0; i < compound.arity(); i++) {
      if (!match(compound.arg(i), term.arg(i), slots)) {
        return false;
      }
    }
    return true;
  }

  /** The condition under which two terms unify, or are identical. The path stays as it is. */
  Mask test(Sym left, Sym right, boolean unify) {
    Mask before = trace.path.mask();
    int mark = trace.mark();
    int waiting = postponed.size();
    Mask after = walk(left, right, unify) ? trace.path.mask() : Mask.NONE;
    trace.undo(mark);
    trace.path.moveTo(before);
    if (postponed.size() > waiting) {
      postponed.clear();
      throw new NoLaneForm();
    }
    return trace.logic.beyond(after, before);
  }

  private boolean walk(Sym left, Sym right, boolean unify) {
    depth = Syms.deeper(depth);
    try {
      return walkAlongLastArguments(left, right, unify);
    } finally {
      depth--;
    }
  }

  private boolean walkAlongLastArguments(Sym left, Sym right, boolean unify) {
    Sym x = left.deref();
    Sym y = right.deref();
    while (x != y) {
      if (++pairs > PlannerTuning.MOST_VISITS
          || trace.path.graph().cost() > 2 * PlannerTuning.RUNAWAY_COST) {
        throw new TooComplex();
      }
      if (x instanceof Free || y instanceof Free) {
        return unify ? bind(x, y) : sameAsVariable(x, y);
      }

      if (x instanceof Ground first && y instanceof Ground second) {
        return StandardOrder.identical(first.term(), second.term());
      }
      if (!isTakenApart(x, y) && !isTakenApart(y, x)) {
        return trace.path.keep(trace.relations.identical(trace.value(x), trace.value(y)));
      }
      Functor functor = Objects.requireNonNull((x.functor() != null ? x : y).functor());
      if (!hasFunctor(x, functor) || !hasFunctor(y, functor)) {
        return false;
      }
      int last = functor.arity() - 1;
      for (int i = 0; i < last; i++) {
        if (!walk(arg(x, functor, i), arg(y, functor, i), unify)) {
          return false;
        }
      }
      if (last < 0) {
        return true;
      }
      x = arg(x, functor, last);
      y = arg(y, functor, last);
    }
    return true;
  }

  /** Reading a few words, which sibling paths share, beats comparing heap terms one by one. */
  private static boolean isTakenApart(Sym term, Sym other) {
    return term instanceof Compound
        || (term.functor() != null
            && other instanceof Multi multi
            && multi.value().mayBeBuilt()
            && Syms.isSmall(term, PlannerTuning.MOST_NODES_TO_READ));
  }

  private boolean hasFunctor(Sym term, Functor functor) {
    if (!(term instanceof Multi multi) || !multi.value().mayRefer()) {
      return term.functor() == functor;
    }
    return trace.path.keep(trace.fields.hasFunctor(trace, multi.value(), functor));
  }

  private Sym arg(Sym term, Functor functor, int index) {
    return term instanceof Multi multi
        ? trace.fields.argument(trace, multi.value(), functor, index)
        : term.arg(index);
  }

  private boolean bind(Sym x, Sym y) {
    // A plain variable is bound before one that some lanes have bound, and the younger first.
    boolean swap = !(x instanceof Free a) || (y instanceof Free b && rank(b) > rank(a));
    Free variable = (Free) (swap ? y : x);
    Sym other = swap ? x : y;
    Value cells = variable.maybe();
    if (cells == null) {
      trace.bind(variable, other);
      return true;
    }
    Value otherCells = other instanceof Free free ? free.maybe() : null;
    if (otherCells == null && !other.isClosed()) {
      postponed.add(new Compound(Functor.EQUALS, variable, other));
      return true;
    }
    Mask unbound = trace.unbound(variable);
    Mask agrees = test(new Multi(cells), otherCells == null ? other : new Multi(otherCells), false);
    Mask unifies = trace.logic.or(unbound, agrees);
    if (otherCells != null) {
      unifies = trace.logic.or(unifies, trace.unbound((Free) other));
      trace.bind((Free) other, trace.variable(trace.relations.select(unbound, otherCells, cells)));
    }
    trace.bind(variable, other);
    return trace.path.keep(unifies);
  }

  private static long rank(Free variable) {
    return variable.birth() + (variable.maybe() == null ? 1L << Integer.SIZE : 0);
  }

  /** A variable is identical to something else only in the lanes that have bound it. */
  private boolean sameAsVariable(Sym x, Sym y) {
    Free variable = (Free) (x instanceof Free ? x : y);
    Value cells = variable.maybe();
    return cells != null
        && trace.path.keep(trace.logic.not(trace.unbound(variable)))
        && walk(new Multi(cells), x instanceof Free ? y : x, false);
  }
}
