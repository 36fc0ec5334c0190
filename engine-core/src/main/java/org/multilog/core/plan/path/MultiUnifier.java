package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Multi-unification. Engine terms are walked once for all lanes. Where a multi variable is met, the
 * path is narrowed to the lanes that agree.
 */
public final class MultiUnifier {

  private final PlanningContext context;
  private final List<Sym> postponed = new ArrayList<>();
  private int pairs;
  private int depth;

  MultiUnifier(PlanningContext context) {
    this.context = context;
  }

  /** Unifies, and says whether any lane is left. Afterwards {@link #then} must be called. */
  public boolean unify(Sym left, Sym right) {
    boolean unified = walk(left, right, true);
    if (!unified) {
      postponed.clear();
    }
    return unified;
  }

  /** Some goals, preceded by the unifications that must be done lane by lane. */
  public Goal then(Goal goals) {
    Goal result = goals;
    for (Sym equation : postponed) {
      result = goals.control(Kind.EACH, equation, null, result);
    }
    postponed.clear();
    return result;
  }

  /** Unifies a clause's head with a goal without building the parts that the goal has. */
  public boolean match(Sym pattern, Sym term, @Nullable Sym[] slots) {
    if (pattern instanceof Slot slot && slots[slot.index()] == null) {
      slots[slot.index()] = term;
      return true;
    }
    if (!(pattern instanceof Compound compound) || term.functor() != compound.functor()) {
      return unify(context.instantiate(pattern, slots), term);
    }
    for (int i = 0; i < compound.arity(); i++) {
      if (!match(compound.arg(i), term.arg(i), slots)) {
        return false;
      }
    }
    return true;
  }

  /** The condition under which two terms unify, or are identical. The path stays as it is. */
  public Mask test(Sym left, Sym right, boolean unify) {
    Mask before = context.path.mask();
    int mark = context.mark();
    int waiting = postponed.size();
    Mask after = walk(left, right, unify) ? context.path.mask() : Mask.NONE;
    context.undo(mark);
    context.path.moveTo(before);
    if (postponed.size() > waiting) {
      postponed.clear();
      throw new NoLaneForm();
    }
    return context.logic.beyond(after, before);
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
          || context.path.graph().cost() > 2 * PlannerTuning.RUNAWAY_COST) {
        throw new TooComplex();
      }
      if (x instanceof EngineVariable || y instanceof EngineVariable) {
        return unify ? bind(x, y) : sameAsVariable(x, y);
      }

      if (x instanceof Ground first && y instanceof Ground second) {
        return StandardOrder.identical(first.term(), second.term());
      }
      if (!isTakenApart(x, y) && !isTakenApart(y, x)) {
        return context.path.keep(context.relations.identical(context.value(x), context.value(y)));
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
            && other instanceof MultiVariable multi
            && multi.value().mayBeBuilt()
            && Syms.isSmall(term, PlannerTuning.MOST_NODES_TO_READ));
  }

  private boolean hasFunctor(Sym term, Functor functor) {
    if (!(term instanceof MultiVariable multi) || !multi.value().mayRefer()) {
      return term.functor() == functor;
    }
    return context.path.keep(context.fields.hasFunctor(context, multi.value(), functor));
  }

  private Sym arg(Sym term, Functor functor, int index) {
    return term instanceof MultiVariable multi
        ? context.fields.argument(context, multi.value(), functor, index)
        : term.arg(index);
  }

  private boolean bind(Sym x, Sym y) {
    // A plain variable is bound before one that some lanes have bound, and the younger first.
    boolean swap =
        !(x instanceof EngineVariable a) || (y instanceof EngineVariable b && rank(b) > rank(a));
    EngineVariable variable = (EngineVariable) (swap ? y : x);
    Sym other = swap ? x : y;
    Value cells = variable.maybe();
    if (cells == null) {
      context.bind(variable, other);
      return true;
    }
    Value otherCells = other instanceof EngineVariable free ? free.maybe() : null;
    if (otherCells == null && !other.isClosed()) {
      postponed.add(new Compound(Functor.EQUALS, variable, other));
      return true;
    }
    Mask unbound = context.unbound(variable);
    Mask agrees =
        test(
            new MultiVariable(cells),
            otherCells == null ? other : new MultiVariable(otherCells),
            false);
    Mask unifies = context.logic.or(unbound, agrees);
    if (otherCells != null) {
      unifies = context.logic.or(unifies, context.unbound((EngineVariable) other));
      context.bind(
          (EngineVariable) other,
          context.variable(context.relations.select(unbound, otherCells, cells)));
    }
    context.bind(variable, other);
    return context.path.keep(unifies);
  }

  private static long rank(EngineVariable variable) {
    return variable.birth() + (variable.maybe() == null ? 1L << Integer.SIZE : 0);
  }

  /** A variable is identical to something else only in the lanes that have bound it. */
  private boolean sameAsVariable(Sym x, Sym y) {
    EngineVariable variable = (EngineVariable) (x instanceof EngineVariable ? x : y);
    Value cells = variable.maybe();
    return cells != null
        && context.path.keep(context.logic.not(context.unbound(variable)))
        && walk(new MultiVariable(cells), x instanceof EngineVariable ? y : x, false);
  }
}
