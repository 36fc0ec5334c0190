package org.multilog.core.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Order;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** Plans {@code msort/2} and {@code sort/2} on a short list of integers and atoms. */
final class Sorter {
  private static final Functor MSORT = Functor.of("msort", 2);
  private static final Functor SORT = Functor.of("sort", 2);
  private static final int MOST_ELEMENTS = 32;

  private final Trace trace;
  private final Value[] values;
  private final Value[] keys;

  private Sorter(Trace trace, Sym list) {
    this.trace = trace;
    values = new Value[Syms.spine(list)];
    Sym rest = list;
    for (int i = 0; i < values.length; i++, rest = rest.arg(1)) {
      values[i] = trace.leaf(rest.arg(0));
    }
    keys = new Order(trace.path, trace.constants).keys(values);
  }

  /** The alternatives of a call, or null if it is not a sort that has a lane form. */
  static @Nullable List<Goal> alternatives(Trace trace, Goal goal, Sym call, Functor builtin) {
    if (builtin != MSORT && builtin != SORT) {
      return null;
    }
    Sym list = call.arg(0);
    if (Syms.spine(list) > MOST_ELEMENTS || !Syms.is(Syms.end(list), Atom.NIL)) {
      return null;
    }
    try {
      return new Sorter(trace, list).sorted(builtin == SORT).alternatives(goal, call.arg(1));
    } catch (NoLaneForm none) {
      return null;
    }
  }

  private Compactor sorted(boolean distinct) {
    runNetwork();
    Compactor sorted = new Compactor(trace);
    for (int i = 0; i < values.length; i++) {
      Mask repeats = distinct && i > 0 ? trace.relations.equal(keys[i - 1], keys[i]) : Mask.NONE;
      sorted.add(trace.sym(values[i]), trace.logic.not(repeats));
    }
    return sorted;
  }

  /** Batcher's odd-even merge sort, whose comparisons are the same for every lane. */
  private void runNetwork() {
    int n = values.length;
    for (int run = 1; run < n; run *= 2) {
      for (int gap = run; gap > 0; gap /= 2) {
        for (int low = gap % run; low + gap < n; low++) {
          boolean lowerHalf = (low - gap % run) / gap % 2 == 0;
          if (lowerHalf && low / (2 * run) == (low + gap) / (2 * run)) {
            Mask reversed = trace.relations.less(keys[low + gap], keys[low]);
            exchange(keys, low, low + gap, reversed);
            exchange(values, low, low + gap, reversed);
          }
        }
      }
    }
  }

  private void exchange(Value[] row, int low, int high, Mask lanes) {
    Value lower = trace.relations.select(lanes, row[high], row[low]);
    row[high] = trace.relations.select(lanes, row[low], row[high]);
    row[low] = lower;
  }
}
