package org.multilog.core.fd.constraint;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A weighted sum that is compared with a total. The last argument is the truth value of that. */
final class Linear extends Constraint {
  static final Term TRUE = Int.of(1);

  private final Bound[] coefficients;
  private final Relator relator;
  private final Bound total;

  /** Whether it is {@code #\=} and known to hold, so that it can prune only by values. */
  private final boolean disequality;

  Linear(Bound[] coefficients, Relator relator, Bound total, boolean disequality) {
    this.coefficients = coefficients;
    this.relator = relator;
    this.total = total;
    this.disequality = disequality;
  }

  @Override
  protected Wake wake() {
    return disequality ? Wake.ON_VALUE : Wake.ON_CHANGE;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    Term truth = args[coefficients.length];
    OpenSum sum = new OpenSum(coefficients, args, total);
    if (sum.size() == 0) {
      boolean holds = !relator.solutions(Bound.ZERO, sum.total).isEmpty();
      return Verdict.entailedIf(store.decide(truth, holds));
    }
    if (sum.size() == 1) {
      Domain solutions = relator.solutions(sum.coefficient(0), sum.total);
      return Membership.settle(store, sum.variable(0), solutions, truth);
    }
    if (disequality) {
      return Verdict.PENDING;
    }
    Domain span = sum.span();
    if (relator == Relator.AT_MOST) {
      if (!sum.total.isBelow(span.max()) || sum.total.isBelow(span.min())) {
        return Verdict.entailedIf(store.decide(truth, !sum.total.isBelow(span.min())));
      }
      Domain allowed = Domain.of(Bound.INF, sum.total);
      return Verdict.pendingIf(
          truth instanceof Var
              || sum.confine(store, truth.equals(TRUE) ? allowed : allowed.complement()));
    }
    if (!span.contains(sum.total) || !sum.mayReachTotal()) {
      return Verdict.entailedIf(store.decide(truth, relator == Relator.UNEQUAL));
    }
    boolean equation = !(truth instanceof Var) && truth.equals(TRUE) == (relator == Relator.EQUAL);
    return equation ? sum.equate(store) : Verdict.PENDING;
  }

  /** Two of its terms may now be one, which only a new form can tell. */
  @Override
  protected Verdict aliased(ConstraintStore store, Term[] args) {
    Set<Term> seen = new HashSet<>();
    boolean repeated = false;
    LinearForm form = new LinearForm().add(total.negate());
    for (int i = 0; i < coefficients.length; i++) {
      repeated |= args[i] instanceof Var && !seen.add(args[i]);
      form.add(coefficients[i], args[i]);
    }
    return repeated
        ? Verdict.entailedIf(form.post(store, relator, args[coefficients.length]))
        : Verdict.PENDING;
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    long[] weights = new long[coefficients.length];
    int[] variables = new int[coefficients.length];
    int size = 0;
    Bound rest = total;
    Bound magnitude = Bound.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      long min = model.min(args[i]);
      long max = model.max(args[i]);
      if (min == max) {
        rest = rest.minus(coefficients[i].times(Bound.of(min)));
      } else {
        magnitude = magnitude.plus(coefficients[i].abs().times(Bound.of(Math.max(-min, max))));
        weights[size] = coefficients[i].toLong();
        variables[size++] = args[i];
      }
    }
    if (!magnitude.plus(rest.abs()).isSmall()) {
      return false;
    }
    new FlatSum(model, Arrays.copyOf(weights, size), Arrays.copyOf(variables, size), rest.toLong())
        .post(relator, args[coefficients.length]);
    return true;
  }

  /** Terms with a positive coefficient stand on the left, and the others on the right. */
  @Override
  protected Term goal(Term[] args) {
    OpenSum sum = new OpenSum(coefficients, args, total);
    Term left = sum.side(1);
    Term right = sum.side(-1);
    Bound rest = sum.total;
    Term relation;
    if (relator == Relator.AT_MOST && left == null) {
      relation = Struct.of("#>=", plus(right, Bound.ZERO), rest.negate().toTerm());
    } else if (relator == Relator.AT_MOST && right != null && rest.signum() == 0) {
      relation = Struct.of("#>=", right, plus(left, Bound.ZERO));
    } else if (relator == Relator.AT_MOST) {
      relation = Struct.of("#=<", plus(left, Bound.ZERO), plus(right, rest));
    } else {
      boolean moved = left == null || (right != null && rest.signum() < 0);
      Term first = plus(left, moved ? rest.negate() : Bound.ZERO);
      Term second = plus(right, moved ? Bound.ZERO : rest);
      boolean swap =
          left == null
              || (relator == Relator.EQUAL && first instanceof Var && second instanceof Struct);
      relation =
          Struct.of(
              relator == Relator.EQUAL ? "#=" : "#\\=",
              swap ? second : first,
              swap ? first : second);
    }
    Term truth = args[coefficients.length];
    if (truth instanceof Var) {
      return Struct.of("#<==>", relation, truth);
    }
    return truth.equals(TRUE) ? relation : Struct.of("#\\", relation);
  }

  private static Term plus(@Nullable Term sum, Bound constant) {
    if (sum == null) {
      return constant.toTerm();
    }
    return constant.signum() == 0 ? sum : Struct.of("+", sum, constant.toTerm());
  }
}
