package org.multilog.core.plan.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.merge.TermSelector;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/** Plans {@code msort/2}, {@code sort/2} and {@code keysort/2} on a short list as a network. */
public final class SortingNetwork {

  private final PlanningContext context;
  private final LaneForm builtin;
  private final Sym[] elements;

  private SortingNetwork(PlanningContext context, LaneForm builtin, Sym list) {
    this.context = context;
    this.builtin = builtin;
    elements = new Sym[Syms.spine(list)];
    Sym rest = list;
    for (int i = 0; i < elements.length; i++, rest = rest.arg(1)) {
      elements[i] = Syms.resolve(rest.arg(0));
      if (!elements[i].isClosed()
          || (builtin == LaneForm.KEYSORT && elements[i].functor() != Functor.MINUS)) {
        throw new NoLaneForm();
      }
    }
  }

  /** The alternatives of a call, or null if it is not a sort that has a lane form. */
  public static @Nullable List<Goal> alternatives(
      PlanningContext context, Goal goal, Sym call, LaneForm builtin) {
    // The builtin has a check of its own for what keysort/2 is to unify with.
    if (builtin != LaneForm.MSORT
        && builtin != LaneForm.SORT
        && (builtin != LaneForm.KEYSORT || !Syms.isUnbound(call.arg(1)))) {
      return null;
    }
    Sym list = call.arg(0);
    if (!Syms.is(Syms.end(list), Atom.NIL) || !context.passes.apply(Pass.SORTING_NETWORKS)) {
      return null;
    }
    if (Syms.spine(list) > PlannerTuning.SHORT_LIST) {
      return builtin == LaneForm.KEYSORT ? null : onHeap(goal, call);
    }
    try {
      return new SortingNetwork(context, builtin, list).sorted().alternatives(goal, call.arg(1));
    } catch (NoLaneForm none) {
      return null;
    }
  }

  /** A list that is too long for a network is sorted where it is quickest, on the heap. */
  private static @Nullable List<Goal> onHeap(Goal goal, Sym call) {
    Sym list = Syms.resolve(call.arg(0));
    if (!list.isClosed() || list.isConstant()) {
      return null;
    }
    Sym sort = new Compound(((Compound) call).functor(), Sym.OnHeap.of(list), call.arg(1));
    return List.of(goal.become(Kind.EACH, sort, 0));
  }

  private FilteredList sorted() {
    if (builtin == LaneForm.KEYSORT) {
      insertEach();
    } else {
      mergeRuns();
    }
    FilteredList sorted = new FilteredList(context);
    for (int i = 0; i < elements.length; i++) {
      Mask repeats =
          builtin == LaneForm.SORT && i > 0
              ? new TermOrdering(context, elements[i - 1], elements[i]).same()
              : Mask.NONE;
      sorted.add(elements[i], context.logic.not(repeats));
    }
    return sorted;
  }

  /** Only neighbours are exchanged, so equal keys keep their order. */
  private void insertEach() {
    for (int next = 1; next < elements.length; next++) {
      for (int high = next; high > 0; high--) {
        exchange(
            high - 1,
            high,
            new TermOrdering(context, elements[high].arg(0), elements[high - 1].arg(0)).before());
      }
    }
  }

  /** Batcher's odd-even merge sort. */
  private void mergeRuns() {
    int n = elements.length;
    for (int run = 1; run < n; run *= 2) {
      for (int gap = run; gap > 0; gap /= 2) {
        for (int low = gap % run; low + gap < n; low++) {
          boolean lowerHalf = (low - gap % run) / gap % 2 == 0;
          if (lowerHalf && low / (2 * run) == (low + gap) / (2 * run)) {
            exchange(
                low,
                low + gap,
                new TermOrdering(context, elements[low + gap], elements[low]).before());
          }
        }
      }
    }
  }

  private void exchange(int low, int high, Mask lanes) {
    Sym lower = blend(lanes, elements[high], elements[low]);
    elements[high] = blend(lanes, elements[low], elements[high]);
    elements[low] = lower;
  }

  private Sym blend(Mask lanes, Sym inside, Sym outside) {
    if (lanes == Mask.ALL || lanes == Mask.NONE) {
      return lanes == Mask.ALL ? inside : outside;
    }
    Sym both = new TermSelector(context).choose(lanes, inside, outside);
    if (both == null) {
      throw new NoLaneForm();
    }
    return both;
  }
}
