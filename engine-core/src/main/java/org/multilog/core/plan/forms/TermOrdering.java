package org.multilog.core.plan.forms;

import java.util.Arrays;
import java.util.Map;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.ValueOrder;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.tuning.PlannerTuning;

/** The standard order of two terms in each lane. Engine structure is compared once for all. */
final class TermOrdering {

  private final PlanningContext context;
  private Mask before = Mask.NONE;
  private Mask same = Mask.ALL;
  private int pairs;

  /** Throws {@link NoLaneForm} if it hangs on a variable or a column of floats. */
  TermOrdering(PlanningContext context, Sym left, Sym right) {
    this.context = context;
    compare(left, right);
  }

  /** The lanes where the left term comes first. */
  Mask before() {
    return before;
  }

  /** The lanes where the two are identical. */
  Mask same() {
    return same;
  }

  private void compare(Sym left, Sym right) {
    if (left instanceof EngineVariable
        || right instanceof EngineVariable
        || ++pairs > PlannerTuning.MOST_COMPARED_PAIRS) {
      throw new NoLaneForm();
    }
    Functor functor = left.functor();
    if (left.isConstant() && right.isConstant()) {
      decide(StandardOrder.compare(Syms.toTerm(left, Map.of()), Syms.toTerm(right, Map.of())));
    } else if (functor != null && functor == right.functor()) {
      for (int i = 0; i < functor.arity() && same != Mask.NONE; i++) {
        compare(left.arg(i), right.arg(i));
      }
    } else if ((functor != null && !isCell(left, right))
        || (right.functor() != null && !isCell(right, left))) {
      decide(StandardOrder.compare(root(left), root(right)));
    } else {
      ValueOrder.Verdict verdict =
          new ValueOrder(context.path, context.constants)
              .compare(context.value(left), context.value(right));
      decide(verdict.less(), verdict.equal());
    }
  }

  /** A constant structure is compared as a cell with a column that refers to the heap. */
  private static boolean isCell(Sym structure, Sym other) {
    return structure.isConstant()
        && other instanceof MultiVariable multi
        && multi.value().mayRefer();
  }

  /** A term that stands where this one does among the structures of other functors. */
  private static Term root(Sym term) {
    Functor functor = term.functor();
    if (functor != null) {
      Term[] args = new Term[functor.arity()];
      Arrays.fill(args, Atom.NIL);
      return Struct.of(functor, args);
    }
    if (term instanceof MultiVariable multi && multi.value().mayRefer()) {
      throw new NoLaneForm();
    }
    return Atom.NIL;
  }

  private void decide(int order) {
    decide(order < 0 ? Mask.ALL : Mask.NONE, order == 0 ? Mask.ALL : Mask.NONE);
  }

  private void decide(Mask less, Mask equal) {
    before = context.logic.or(before, context.logic.and(same, less));
    same = context.logic.and(same, equal);
  }
}
