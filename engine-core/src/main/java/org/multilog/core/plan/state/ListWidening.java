package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Decides which lists go to the heap, among the goals that differ only in the shapes of their
 * closed terms. None does while there are few shapes. Then those go that have had the most, so a
 * short list of choices stays an engine term beside a long one of candidates. A list of lists gives
 * up the inner ones first.
 */
final class ListWidening {

  /** For each closed term, in order, the shapes that it has had. */
  private final List<Set<IntKey>> shapes = new ArrayList<>();

  private final Set<List<IntKey>> combinations = new HashSet<>();
  private final Set<Integer> onHeap = new HashSet<>();

  /** The lists of structures, which cost several times as much to walk on the heap. */
  private final Set<Integer> ofRecords = new HashSet<>();

  /** The lists that have so far only given up the lists within them. */
  private final Set<Integer> spineOnly = new HashSet<>();

  /** The terms that have been seen to hold lists within a list. */
  private final Set<Integer> nested = new HashSet<>();

  private int attempts;

  /** The shapes of those terms of a resolvent that stay engine terms, or null if all of them do. */
  @Nullable List<IntKey> admit(List<Sym> closed, Constants constants) {
    List<IntKey> own = new ArrayList<>();
    for (int i = 0; i < closed.size(); i++) {
      if (i == shapes.size()) {
        shapes.add(new HashSet<>());
      }
      Sym term = closed.get(i);
      if (holdsInnerList(term)) {
        nested.add(i);
      }
      if (nested.contains(i) && shapes.get(i).size() > 1 && growsOnHeap(term)) {
        keepOnlySpine(i);
      }
      own.add(spineOnly.contains(i) ? Skeleton.ofSpine(term) : Skeleton.ofData(term, constants));
      shapes.get(i).add(own.get(i));
      if (holdsRecords(closed.get(i))) {
        ofRecords.add(i);
      }
      // A list that has begun to go to the heap would otherwise come in every length again.
      if (shapes.get(i).size() > 1
          && (spineOnly.contains(i) ? Syms.differsByLane(Syms.end(term)) : growsOnHeap(term))) {
        onHeap.add(i);
      }
    }
    if (combinations.add(kept(own)) && combinations.size() > PlannerTuning.MOST_LIST_SHAPES) {
      giveUpTheMostVaried();
    }
    return onHeap.isEmpty() && spineOnly.isEmpty() ? null : kept(own);
  }

  private List<IntKey> kept(List<IntKey> own) {
    List<IntKey> kept = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      kept.add(onHeap.contains(i) ? new IntKey() : own.get(i));
    }
    return kept;
  }

  private void giveUpTheMostVaried() {
    int most = 0;
    for (int i = 0; i < shapes.size(); i++) {
      most = onHeap.contains(i) ? most : Math.max(most, shapes.get(i).size());
    }
    attempts++;
    Set<Integer> varied = new HashSet<>();
    for (int i = 0; i < shapes.size(); i++) {
      if (attempts > PlannerTuning.MOST_WIDENINGS
          || shapes.get(i).size() > Math.min(PlannerTuning.FEW_LIST_SHAPES, most / 2)) {
        varied.add(i);
      }
    }
    varied.removeAll(onHeap);
    if (attempts == 1 && !ofRecords.containsAll(varied)) {
      varied.removeAll(ofRecords);
    }
    for (int i : varied) {
      if (!nested.contains(i) || !keepOnlySpine(i)) {
        onHeap.add(i);
      }
    }
    combinations.clear();
  }

  /** Gives up the lists within a term, and says whether that is new. */
  private boolean keepOnlySpine(int term) {
    boolean fresh = spineOnly.add(term);
    if (fresh) {
      shapes.get(term).clear();
    }
    return fresh;
  }

  private static boolean holdsInnerList(Sym list) {
    for (Sym rest = list;
        rest instanceof Compound && rest.functor() == Functor.CONS;
        rest = rest.arg(1)) {
      if (Syms.holdsList(rest.arg(0))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsRecords(Sym term) {
    return term.functor() == Functor.CONS && term.arg(0).functor() != null;
  }

  /** Whether a term has a list that the search has built, and that goes on in the heap. */
  private static boolean growsOnHeap(Sym term) {
    if (!(term instanceof Compound compound) || AnswerHistory.isRecord(compound)) {
      return false;
    }
    boolean grows =
        compound.functor() == Functor.CONS
            && (compound.arg(1) instanceof Sym.OnHeap
                || (compound.arg(1) instanceof MultiVariable tail && tail.value().mayBeBuilt()));
    for (int i = 0; !grows && i < compound.arity(); i++) {
      grows = growsOnHeap(compound.arg(i));
    }
    return grows;
  }
}
