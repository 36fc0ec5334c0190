package org.multilog.core.plan;

import java.util.Arrays;
import java.util.Map;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Order;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.PlannerTuning;

/** The standard order of two terms in each lane. Engine structure is compared once for all. */
final class Ordering {

  private final Trace trace;
  private Mask before = Mask.NONE;
  private Mask same = Mask.ALL;
  private int pairs;

  /** Throws {@link NoLaneForm} if it hangs on a variable or a column of floats. */
  Ordering(Trace trace, Sym left, Sym right) {
    this.trace = trace;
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
    if (left instanceof Free
        || right instanceof Free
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
      Order.Verdict verdict =
          new Order(trace.path, trace.constants).compare(trace.value(left), trace.value(right));
      decide(verdict.less(), verdict.equal());
    }
  }

  /** A constant structure is compared as a cell with a column that refers to the heap. */
  private static boolean isCell(Sym structure, Sym other) {
    return structure.isConstant() && other instanceof Multi multi && multi.value().mayRefer();
  }

  /** A term that stands where this one does among the structures of other functors. */
  private static Term root(Sym term) {
    Functor functor = term.functor();
    if (functor != null) {
      Term[] args = new Term[functor.arity()];
      Arrays.fill(args, Atom.NIL);
      return new Struct(functor, args);
    }
    if (term instanceof Multi multi && multi.value().mayRefer()) {
      throw new NoLaneForm();
    }
    return Atom.NIL;
  }

  private void decide(int order) {
    decide(order < 0 ? Mask.ALL : Mask.NONE, order == 0 ? Mask.ALL : Mask.NONE);
  }

  private void decide(Mask less, Mask equal) {
    before = trace.logic.or(before, trace.logic.and(same, less));
    same = trace.logic.and(same, equal);
  }
}
