package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The terms of a {@link Linear} that have no value yet, and what the others leave of its total. */
final class OpenSum {
  final Bound total;

  private final List<Bound> coefficients = new ArrayList<>();
  private final List<Term> variables = new ArrayList<>();

  OpenSum(Bound[] all, Term[] args, Bound whole) {
    Bound rest = whole;
    for (int i = 0; i < all.length; i++) {
      if (args[i] instanceof Var) {
        coefficients.add(all[i]);
        variables.add(args[i]);
      } else {
        rest = rest.minus(all[i].times(Bound.of(args[i])));
      }
    }
    this.total = rest;
  }

  int size() {
    return variables.size();
  }

  Bound coefficient(int index) {
    return coefficients.get(index);
  }

  Term variable(int index) {
    return variables.get(index);
  }

  /** From its least value to its greatest. */
  Domain span() {
    Bound low = Bound.ZERO;
    Bound high = Bound.ZERO;
    for (int i = 0; i < size(); i++) {
      low = low.plus(extreme(i, -1));
      high = high.plus(extreme(i, 1));
    }
    return Domain.of(low, high);
  }

  /** False if divisibility, or the holes of a pair, keep it from its total. */
  boolean mayReachTotal() {
    Bound divisor = coefficient(0).abs();
    for (int i = 1; i < size() && !divisor.equals(Bound.ONE); i++) {
      divisor = divisor.gcd(coefficient(i));
    }
    return total.mod(divisor).signum() == 0
        && (!isPair() || FdAttribute.domain(variable(0)).intersects(image(0)));
  }

  /** Makes it equal to a total that it {@link #mayReachTotal may reach}. */
  Verdict equate(ConstraintStore store) {
    if (!isPair()) {
      return Verdict.pendingIf(confine(store, Domain.of(total)));
    }
    if (total.signum() == 0 && coefficient(0).signum() != coefficient(1).signum()) {
      return Verdict.entailedIf(store.unify(variable(0), variable(1)));
    }
    return Verdict.pendingIf(
        store.narrow(variable(0), image(0)) && store.narrow(variable(1), image(1)));
  }

  /** Narrows the bounds of the variables, so that the sum can lie in an interval. */
  boolean confine(ConstraintStore store, Domain interval) {
    Bound[] lows = sumsOfOthers(-1);
    Bound[] highs = sumsOfOthers(1);
    for (int i = 0; i < size(); i++) {
      Bound weight = coefficient(i).abs();
      Bound low = interval.min().minus(highs[i]).ceilDiv(weight);
      Bound high = interval.max().minus(lows[i]).floorDiv(weight);
      if (!store.narrow(variable(i), Domain.of(low, high).signed(coefficient(i).signum()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The terms whose coefficients have a sign, as an expression without it. Null if there are none.
   */
  @Nullable Term side(int sign) {
    Term sum = null;
    for (int i = 0; i < size(); i++) {
      if (coefficient(i).signum() == sign) {
        Bound weight = coefficient(i).abs();
        Term term =
            weight.equals(Bound.ONE) ? variable(i) : Struct.of("*", weight.toTerm(), variable(i));
        sum = sum == null ? term : Struct.of("+", sum, term);
      }
    }
    return sum;
  }

  /** Whether it is two terms of the same weight, whose domains map onto each other. */
  private boolean isPair() {
    return size() == 2 && coefficient(0).abs().equals(coefficient(1).abs());
  }

  /** The values that the other of a pair leaves for one. */
  private Domain image(int index) {
    int sign = -coefficient(0).signum() * coefficient(1).signum();
    return FdAttribute.domain(variable(1 - index))
        .signed(sign)
        .shift(total.floorDiv(coefficient(index)));
  }

  /** The least or, for a positive direction, the greatest value of a term. */
  private Bound extreme(int index, int direction) {
    Domain domain = FdAttribute.domain(variable(index));
    return coefficient(index)
        .times(coefficient(index).signum() == direction ? domain.max() : domain.min());
  }

  /** For each term, the extreme sum of the rest. An infinity cannot be subtracted out again. */
  private Bound[] sumsOfOthers(int direction) {
    Bound[] extremes = new Bound[size()];
    Bound[] sums = new Bound[size()];
    Bound before = Bound.ZERO;
    for (int i = 0; i < sums.length; i++) {
      extremes[i] = extreme(i, direction);
      sums[i] = before;
      before = before.plus(extremes[i]);
    }
    Bound after = Bound.ZERO;
    for (int i = sums.length - 1; i >= 0; i--) {
      sums[i] = sums[i].plus(after);
      after = after.plus(extremes[i]);
    }
    return sums;
  }
}
