package org.multilog.core.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Term;

/**
 * How one predicate differs, in one layer of a view, from what lies beneath. Its view's lock guards
 * all but what its cursors read.
 */
final class Patch {
  /** A clause that the query has erased, and how many it had erased before. */
  private record Erasure(Clause clause, int number) {}

  private static final int ERASURE_BYTES = 80;

  /** The clauses that it patches. It is void once the predicate has been abolished. */
  final ClauseStore shared;

  /** When it last changed in a way that outdates tables. */
  long stamp;

  /** Whether the query itself has changed it. */
  boolean isChanged;

  /** Whether any clause that it adds has a body. */
  boolean hasRules;

  private final int arity;

  /** No clause beneath is placed this far out, and every one that it adds is. */
  private final long firstOwn;

  // What others have done, and the query is not to see.
  /** The first and the last generation of each run of clauses that they have added. */
  private final NavigableMap<Long, Long> unseen = new ConcurrentSkipListMap<>();

  /** The clauses that they have erased. The first few have copies in the store that follows. */
  private final List<Clause> retained = new ArrayList<>();

  private ClauseStore retainedCopies;
  private final Set<Long> retainedPositions = new HashSet<>();

  // What the query has done, and others are not to see.
  private final Set<Clause> added = new LinkedHashSet<>();
  private final ClauseStore addedInOrder;
  private final Map<Long, Erasure> erased = new ConcurrentHashMap<>();

  Patch(ClauseStore shared, int arity, long firstOwn, long stamp) {
    this.firstOwn = firstOwn;
    this.shared = shared;
    this.arity = arity;
    this.stamp = stamp;
    this.retainedCopies = new ClauseStore(arity);
    this.addedInOrder = new ClauseStore(arity);
  }

  /** Overlooks the clauses that the next generations of the shared store will add. */
  void overlook(int clauses) {
    long first = shared.generation() + 1;
    Map.Entry<Long, Long> last = unseen.lastEntry();
    unseen.put(
        last != null && last.getValue() == first - 1 ? last.getKey() : first, first + clauses - 1);
  }

  /** Keeps a clause that is about to leave the shared store. */
  void retain(Clause clause) {
    if (!isUnseen(clause)) {
      retained.add(clause);
      hasRules |= clause.body() != Atom.TRUE;
    }
  }

  /** Whether a clause has left the shared store, and is kept here. */
  boolean retains(Clause clause) {
    copyRetained();
    return retainedPositions.contains(clause.position());
  }

  void add(Clause clause) {
    added.add(clause);
    addedInOrder.add(clause, clause.position() > 0);
    hasRules |= clause.body() != Atom.TRUE;
  }

  /** Erases a clause of this layer or of one beneath, and says whether it was still there. */
  boolean erase(Clause clause) {
    if (added.remove(clause)) {
      return addedInOrder.erase(clause);
    }
    return Math.abs(clause.position()) < firstOwn
        && erased.putIfAbsent(clause.position(), new Erasure(clause, erased.size())) == null;
  }

  /** What the query has added and not erased again, in the order in which it did so. */
  List<Clause> additions() {
    return List.copyOf(added);
  }

  /** What the query has erased of the layers beneath. */
  List<Clause> erasures() {
    List<Clause> clauses = new ArrayList<>();
    for (Erasure erasure : erased.values()) {
      clauses.add(erasure.clause);
    }
    return clauses;
  }

  /** What a call finds here, given what it would find beneath. */
  ClauseCursor over(ClauseCursor beneath, Term[] args) {
    ClauseCursor cursor = beneath;
    if (!retained.isEmpty()) {
      copyRetained();
      cursor = ClauseCursor.Merged.of(cursor, new ClauseCursor.Stored(retainedCopies, args, arity));
    }
    if (!unseen.isEmpty() || !erased.isEmpty()) {
      cursor = new Visible(cursor);
    }
    return ClauseCursor.Merged.of(cursor, new ClauseCursor.Stored(addedInOrder, args, arity));
  }

  void measure(Footprint footprint, int query) {
    footprint.addBytes((long) ERASURE_BYTES * erased.size());
    for (Clause clause : added) {
      clause.measure(footprint, query);
    }
  }

  private boolean isUnseen(Clause clause) {
    long born = Math.abs(clause.position());
    Map.Entry<Long, Long> run = unseen.floorEntry(born);
    return run != null && born <= run.getValue();
  }

  /** Clauses mostly leave in their order, and then the store of copies only has to grow. */
  private void copyRetained() {
    for (int i = Math.max(1, retainedCopies.size()); i < retained.size(); i++) {
      if (retained.get(i - 1).position() > retained.get(i).position()) {
        retained.sort(Comparator.comparingLong(Clause::position));
        retainedCopies = new ClauseStore(arity);
        break;
      }
    }
    for (int i = retainedCopies.size(); i < retained.size(); i++) {
      retainedCopies.add(new Clause(retained.get(i)), true);
      retainedPositions.add(retained.get(i).position());
    }
  }

  /** Leaves out what the patch hid when the call began. */
  private final class Visible extends ClauseCursor {
    private final ClauseCursor all;
    private final int erasures = erased.size();

    Visible(ClauseCursor all) {
      this.all = all;
      ahead = following();
    }

    @Override
    @Nullable Clause following() {
      while (all.hasNext()) {
        Clause clause = all.next();
        Erasure erasure = erasures == 0 ? null : erased.get(clause.position());
        if ((erasure == null || erasure.number >= erasures) && !isUnseen(clause)) {
          return clause;
        }
      }
      return null;
    }
  }
}
