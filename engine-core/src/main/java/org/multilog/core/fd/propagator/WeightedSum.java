package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Relaxation;
import org.multilog.core.fd.solver.Space;

/**
 * {@code Truth #<==> Sum #= total}, or the same with {@code #=<}, on bounds.
 *
 * <p>The space keeps the bounds of the sum up to date. The terms are ordered by how much they could
 * vary at the start, so a run stops at the first that cannot use up the slack.
 */
public final class WeightedSum extends Propagator {
  private static final int LOW = 0;
  private static final int HIGH = 1;

  /** The terms before this one are fixed. */
  private static final int FIRST = 2;

  /** Below every sum, and far enough from overflow. */
  private static final long UNBOUNDED = 1L << 62;

  /** A term, which comes before those of a smaller spread. */
  private record Addend(long coefficient, int variable, long spread) implements Comparable<Addend> {
    @Override
    public int compareTo(Addend other) {
      return Long.compare(other.spread, spread);
    }
  }

  private final long[] coefficients;
  private final int[] variables;
  private final long[] spreads;
  private final boolean equation;
  private final long total;
  private final int truth;
  private final int state;

  private WeightedSum(Addend[] terms, boolean equation, long total, int truth, int state) {
    super(Schedule.IDEMPOTENT);
    this.coefficients = new long[terms.length];
    this.variables = new int[terms.length];
    this.spreads = new long[terms.length];
    for (int i = 0; i < terms.length; i++) {
      coefficients[i] = terms[i].coefficient();
      variables[i] = terms[i].variable();
      spreads[i] = terms[i].spread();
    }
    this.equation = equation;
    this.total = total;
    this.truth = truth;
    this.state = state;
  }

  /** The absolute values of the terms and the total must add up to a small number. */
  public static void post(
      Model model, long[] coefficients, int[] variables, boolean equation, long total, int truth) {
    int state = model.state(0, 0, 0);
    Addend[] terms = new Addend[variables.length];
    for (int i = 0; i < terms.length; i++) {
      long span = model.max(variables[i]) - model.min(variables[i]);
      terms[i] = new Addend(coefficients[i], variables[i], Math.abs(coefficients[i]) * span);
      model.addTerm(state, coefficients[i], variables[i]);
    }
    Arrays.sort(terms);
    WeightedSum sum = new WeightedSum(terms, equation, total, truth, state);
    model.post(sum, Event.BOUNDS, variables);
    model.watch(sum, Event.FIXED, truth);
  }

  @Override
  protected boolean propagate(Space space) {
    long low = space.get(state + LOW);
    long high = space.get(state + HIGH);
    if (low > total || (equation && high < total)) {
      return space.fix(truth, 0) && space.entail(this);
    }
    if (equation ? low == high : high <= total) {
      return space.fix(truth, 1) && space.entail(this);
    }
    if (space.min(truth) == 1) {
      return confine(space, equation ? total : -UNBOUNDED, total);
    }
    if (space.max(truth) == 1) {
      return true;
    }
    return equation ? avoidTotal(space) : confine(space, total + 1, UNBOUNDED);
  }

  @Override
  protected boolean describe(Space root, Relaxation relaxation) {
    boolean holds = root.min(truth) == 1;
    long least = holds ? (equation ? total : -UNBOUNDED) : total + 1;
    relaxation.sum(coefficients, variables, least, holds ? total : UNBOUNDED);
    return holds || (root.isFixed(truth) && !equation);
  }

  private boolean confine(Space space, long least, long most) {
    int first = skipFixed(space);
    boolean narrowed;
    do {
      narrowed = false;
      long up = most - space.get(state + LOW);
      long down = space.get(state + HIGH) - least;
      for (int i = first; i < variables.length && spreads[i] > Math.min(up, down); i++) {
        int variable = variables[i];
        long spread = Math.abs(coefficients[i]) * (space.max(variable) - space.min(variable));
        if (spread > Math.min(up, down)) {
          if (!narrow(space, variable, coefficients[i], up, down)) {
            return false;
          }
          up = most - space.get(state + LOW);
          down = space.get(state + HIGH) - least;
          if ((up | down) < 0) {
            return false;
          }
          narrowed = true;
        }
      }
      space.step();
    } while (narrowed);
    return true;
  }

  /** Lets a term rise above its least value, and fall below its greatest, by so much at most. */
  private static boolean narrow(Space space, int variable, long coefficient, long up, long down) {
    long min = space.min(variable);
    long max = space.max(variable);
    long rise = coefficient > 0 ? up : down;
    long fall = coefficient > 0 ? down : up;
    long step = Math.abs(coefficient);
    return space.within(
        variable, max - steps(fall, step, max - min), min + steps(rise, step, max - min));
  }

  /** The steps that fit a slack, up to a limit. Division is slow, and seldom needed. */
  private static long steps(long slack, long step, long limit) {
    if (slack >= step * limit) {
      return limit;
    }
    return slack < step ? 0 : step == 1 ? slack : slack / step;
  }

  private boolean avoidTotal(Space space) {
    int last = skipFixed(space);
    long coefficient = coefficients[last];
    int variable = variables[last];
    long spread = Math.abs(coefficient) * (space.max(variable) - space.min(variable));
    long gap = total - space.get(state + LOW);
    if (spread != space.get(state + HIGH) - space.get(state + LOW) || gap % coefficient != 0) {
      return true;
    }
    long origin = coefficient > 0 ? space.min(variable) : space.max(variable);
    return space.remove(variable, origin + gap / coefficient);
  }

  /** The first term that is not fixed. There must be one. */
  private int skipFixed(Space space) {
    int known = (int) space.get(state + FIRST);
    int first = known;
    while (space.isFixed(variables[first])) {
      first++;
    }
    if (first != known) {
      space.set(state, FIRST, first);
    }
    return first;
  }
}
