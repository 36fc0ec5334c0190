package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.SubtermPairs;

/** Lets a pure builtin run outside the sequential machine, on terms that nobody else holds. */
public final class PureCallContext implements Context {
  private final List<Var> trail = new ArrayList<>();

  @Override
  public boolean unify(Term left, Term right) {
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      Term x = pairs.left();
      Term y = pairs.right();
      if (x instanceof Var || y instanceof Var) {
        bind(x instanceof Var ? x : y, x instanceof Var ? y : x);
      } else if (!pairs.matchRoots()) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  private void bind(Term variable, Term value) {
    if (variable != value) {
      ((Var) variable).bind(value);
      trail.add((Var) variable);
    }
  }

  @Override
  public boolean unifiable(Term left, Term right) {
    int mark = trail.size();
    boolean unified = unify(left, right);
    undo(mark);
    return unified;
  }

  /** A builtin that asks for a service is not pure after all, as with {@code X is random(9)}. */
  @Override
  public <T> T service(Class<T> type) {
    throw new TooComplex();
  }

  /** Undoes the bindings made since there were so many. */
  public void undo(int mark) {
    for (int i = trail.size() - 1; i >= mark; i--) {
      trail.remove(i).unbind();
    }
  }

  /** Whether a builtin succeeds. One that may have another solution throws {@link NoLaneForm}. */
  public static boolean solveOnce(Builtin builtin, Term[] args) {
    PureCallContext bindings = new PureCallContext();
    if (builtin instanceof Builtin.Once once) {
      return once.call(bindings, args);
    }
    Solutions solutions = ((Builtin.Many) builtin).call(bindings, args);
    boolean solved = solutions.hasNext() && solutions.tryNext(bindings);
    boolean more = solutions.hasNext();
    solutions.close();
    if (more) {
      throw new NoLaneForm();
    }
    return solved;
  }
}
