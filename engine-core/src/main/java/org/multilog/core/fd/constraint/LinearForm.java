package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** A weighted sum of variables and a constant, while it is being built. */
final class LinearForm {
  private final List<Term> variables = new ArrayList<>();
  private final List<Bound> coefficients = new ArrayList<>();
  private Bound constant = Bound.ZERO;

  static LinearForm of(Term term) {
    return new LinearForm().add(Bound.ONE, term);
  }

  boolean isConstant() {
    return variables.isEmpty();
  }

  Bound constant() {
    return constant;
  }

  /** Adds a multiple of a variable or an integer. */
  LinearForm add(Bound coefficient, Term term) {
    if (!(term.deref() instanceof Var)) {
      return add(coefficient.times(Bound.of(term)));
    }
    variables.add(term);
    coefficients.add(coefficient);
    return this;
  }

  LinearForm add(Bound number) {
    constant = constant.plus(number);
    return this;
  }

  /**
   * The sum of two forms, which uses up both. The shorter is copied, so no nesting is quadratic.
   */
  LinearForm plus(LinearForm other) {
    if (other.variables.size() > variables.size() + 1) {
      return other.plus(this);
    }
    variables.addAll(other.variables);
    coefficients.addAll(other.coefficients);
    return add(other.constant);
  }

  LinearForm minus(LinearForm other) {
    return plus(other.times(Bound.MINUS_ONE));
  }

  LinearForm times(Bound factor) {
    for (int i = 0; i < coefficients.size(); i++) {
      Watch.step(i);
      coefficients.set(i, coefficients.get(i).times(factor));
    }
    constant = constant.times(factor);
    return this;
  }

  /** An integer or a variable that equals it. Posting a new variable's equation cannot fail. */
  Term toTerm(ConstraintStore store) {
    if (isConstant()) {
      return constant.toTerm();
    }
    if (variables.size() == 1 && constant.signum() == 0 && coefficients.get(0).equals(Bound.ONE)) {
      return variables.get(0);
    }
    Var sum = new Var();
    add(Bound.MINUS_ONE, sum).post(store, Relator.EQUAL, Linear.TRUE);
    return sum;
  }

  /** Posts that a truth value says whether this compares so with 0. */
  boolean post(ConstraintStore store, Relator relator, Term truth) {
    Map<Term, Bound> merged = new LinkedHashMap<>();
    Bound total = constant.negate();
    for (int i = 0; i < variables.size(); i++) {
      Term term = variables.get(i).deref();
      if (term instanceof Var) {
        merged.put(term, merged.getOrDefault(term, Bound.ZERO).plus(coefficients.get(i)));
      } else {
        total = total.minus(coefficients.get(i).times(Bound.of(term)));
      }
    }
    List<Term> args = new ArrayList<>();
    List<Bound> weights = new ArrayList<>();
    for (Map.Entry<Term, Bound> entry : merged.entrySet()) {
      if (entry.getValue().signum() == 0) {
        store.narrow(entry.getKey(), Domain.ALL);
      } else {
        args.add(entry.getKey());
        weights.add(entry.getValue());
      }
    }
    if (args.isEmpty()) {
      return store.decide(truth, !relator.solutions(Bound.ZERO, total).isEmpty());
    }
    if (args.size() == 1 && !(truth.deref() instanceof Var)) {
      Domain solutions = relator.solutions(weights.get(0), total);
      return Membership.settle(store, args.get(0), solutions, truth) != Verdict.FAILED;
    }
    args.add(truth);
    boolean disequality = relator == Relator.UNEQUAL && truth.deref().equals(Linear.TRUE);
    Linear linear = new Linear(weights.toArray(new Bound[0]), relator, total, disequality);
    store.post(linear, args.toArray(new Term[0]));
    return true;
  }
}
