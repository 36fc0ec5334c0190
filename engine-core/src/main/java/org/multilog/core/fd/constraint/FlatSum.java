package org.multilog.core.fd.constraint;

import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.propagator.Precedence;
import org.multilog.core.fd.propagator.ReifiedEquality;
import org.multilog.core.fd.propagator.ReifiedMembership;
import org.multilog.core.fd.propagator.UnitEquation;
import org.multilog.core.fd.propagator.WeightedSum;
import org.multilog.core.fd.solver.Model;

/** Chooses the cheapest flat propagator for a sum of variables that are not fixed. */
final class FlatSum {
  private final Model model;
  private final long[] weights;
  private final int[] variables;
  private final long total;

  FlatSum(Model model, long[] weights, int[] variables, long total) {
    this.model = model;
    this.weights = weights;
    this.variables = variables;
    this.total = total;
  }

  void post(Relator relator, int truth) {
    if (variables.length <= 1) {
      Bound weight = variables.length == 0 ? Bound.ZERO : Bound.of(weights[0]);
      int variable = variables.length == 0 ? Model.FALSE : variables[0];
      ReifiedMembership.post(model, variable, relator.solutions(weight, Bound.of(total)), truth);
    } else if (relator == Relator.UNEQUAL) {
      post(Relator.EQUAL, negation(truth));
    } else if (relator == Relator.EQUAL
        && truth == Model.TRUE
        && variables.length <= 3
        && isUnit()) {
      postUnitEquation();
    } else if (variables.length == 2 && isUnit() && weights[0] != weights[1]) {
      int positive = weights[0] > 0 ? 0 : 1;
      postDifference(variables[positive], variables[1 - positive], relator, truth);
    } else {
      WeightedSum.post(model, weights, variables, relator == Relator.EQUAL, total, truth);
    }
  }

  private void postDifference(int x, int y, Relator relator, int truth) {
    if (relator == Relator.AT_MOST) {
      Precedence.post(model, x, y, total, truth);
    } else if (truth == Model.FALSE) {
      model.differ(x, y, total);
    } else {
      ReifiedEquality.post(model, x, y, total, truth);
    }
  }

  /** Two of three signs agree. A pair gets the constant 0 as its first term. */
  private void postUnitEquation() {
    if (variables.length == 2) {
      int sign = (int) (weights[0] * weights[1]);
      UnitEquation.post(model, Model.FALSE, variables[0], sign, variables[1], weights[0] * total);
      return;
    }
    int odd = weights[0] == weights[1] ? 2 : weights[0] == weights[2] ? 1 : 0;
    int first = (odd + 1) % 3;
    int sign = (int) (weights[first] * weights[odd]);
    UnitEquation.post(
        model,
        variables[first],
        variables[(odd + 2) % 3],
        sign,
        variables[odd],
        weights[first] * total);
  }

  private int negation(int truth) {
    if (truth == Model.TRUE || truth == Model.FALSE) {
      return truth == Model.TRUE ? Model.FALSE : Model.TRUE;
    }
    int opposite = model.variable(Domain.BOOLEAN);
    UnitEquation.post(model, Model.FALSE, truth, 1, opposite, 1);
    return opposite;
  }

  private boolean isUnit() {
    for (long weight : weights) {
      if (Math.abs(weight) != 1) {
        return false;
      }
    }
    return true;
  }
}
