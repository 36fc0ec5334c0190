package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.propagator.Timetable;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.FlatNetwork;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * {@code cumulative/2}. The arguments are the start, duration, end and use of each task in turn.
 */
public final class Cumulative extends Constraint {
  private static final int END = 2;
  private static final int USE = 3;

  private final Bound limit;

  public Cumulative(Bound limit) {
    this.limit = limit;
  }

  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    Verdict verdict = FlatNetwork.propagate(store, this, args);
    return verdict == null ? check(args) : verdict;
  }

  /**
   * For times or uses beyond 64 bits: fails if what surely runs at some latest start is too much.
   */
  private Verdict check(Term[] args) {
    for (int task = 0; task < args.length; task += Timetable.PER_TASK) {
      Bound time = FdAttribute.domain(args[task]).max();
      Bound load = Bound.ZERO;
      for (int other = 0; other < args.length; other += Timetable.PER_TASK) {
        if (!time.isBelow(FdAttribute.domain(args[other]).max())
            && time.isBelow(FdAttribute.domain(args[other + END]).min())) {
          load = load.plus(FdAttribute.domain(args[other + USE]).min());
        }
      }
      if (limit.isBelow(load)) {
        return Verdict.FAILED;
      }
    }
    return Verdict.PENDING;
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    if (limit.isSmall()) {
      Timetable.post(model, args, limit.toLong());
    }
    return limit.isSmall();
  }

  @Override
  protected Term goal(Term[] args) {
    List<Term> tasks = new ArrayList<>();
    for (int task = 0; task < args.length; task += Timetable.PER_TASK) {
      tasks.add(
          Struct.of(
              "task", args[task], args[task + 1], args[task + END], args[task + USE], new Var()));
    }
    return Struct.of("cumulative", Lists.of(tasks), Lists.of(Struct.of("limit", limit.toTerm())));
  }
}
