package org.multilog.core.view;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;

/**
 * The views of an engine's running queries. Every change to a shared dynamic predicate, other than
 * by loading, is made here and under this object's lock, which comes before that of any view.
 */
public final class Views {
  final Database database;

  /** Moves whenever a table may have become outdated for some query. */
  final AtomicLong clock = new AtomicLong();

  /** When the host last changed each predicate. */
  final Map<Predicate, Long> replaced = new ConcurrentHashMap<>();

  /** When a query last changed each incremental predicate. */
  final Map<Predicate, Long> updated = new ConcurrentHashMap<>();

  /** The predicates that some query has given a clause with a body. */
  final Set<Predicate> withAssertedRules = ConcurrentHashMap.newKeySet();

  /** Whether the changes of a transaction are being made, of which nobody may see a part. */
  volatile boolean committing;

  private final Set<View> open = new HashSet<>();

  /** Those that are isolated or in a transaction. */
  final Set<View> isolating = new HashSet<>();

  public Views(Database database) {
    this.database = database;
  }

  /** The view of a query that starts now. It must be closed. */
  public synchronized View open(boolean isolated) {
    View view = new View(this, isolated);
    open.add(view);
    if (isolated) {
      isolating.add(view);
    }
    return view;
  }

  /** A view that always shows the database as it is, and need not be closed. */
  public View latest() {
    return new View(this, /* isolated= */ false);
  }

  /**
   * Makes changes for the host. A query that has started sees them only if this thread is working
   * with it. The caller must have held this object's lock since it found the clauses to erase.
   */
  public synchronized void change(List<Delta> deltas, boolean onlyAdding) {
    Set<View> unaware = new HashSet<>();
    for (View view : open) {
      if (!view.isAwareOfThisThread(onlyAdding)) {
        unaware.add(view);
      }
    }
    for (Delta delta : deltas) {
      apply(delta, unaware, /* byHost= */ true);
      replaced.put(delta.predicate(), clock.incrementAndGet());
      for (View view : open) {
        if (!unaware.contains(view)) {
          view.catchUp(delta.predicate());
        }
      }
    }
  }

  synchronized void close(View view) {
    open.remove(view);
    isolating.remove(view);
  }

  /** Adds a clause for a query that is not isolating. */
  synchronized void add(Predicate predicate, Clause clause, boolean atEnd) {
    if (isolating.isEmpty()) {
      database.assertClause(predicate, clause, atEnd);
    } else {
      List<Clause> added = List.of(clause.placedAt(atEnd ? 1 : -1));
      apply(new Delta(predicate, List.of(), added), isolating, /* byHost= */ false);
    }
    noteUpdate(predicate);
  }

  /** Erases a clause for a query that is not isolating, and says whether it was still there. */
  synchronized boolean erase(Predicate predicate, ClauseStore store, Clause clause) {
    if (clause.isErased() || store != predicate.clauses()) {
      return false;
    }
    if (isolating.isEmpty()) {
      database.erase(predicate, store, clause);
    } else {
      apply(new Delta(predicate, List.of(clause), List.of()), isolating, /* byHost= */ false);
    }
    noteUpdate(predicate);
    return true;
  }

  private void noteUpdate(Predicate predicate) {
    if (predicate.isIncremental()) {
      updated.put(predicate, clock.incrementAndGet());
    }
  }

  private void apply(Delta delta, Collection<View> unaware, boolean byHost) {
    Predicate predicate = delta.predicate();
    ClauseStore store = database.dynamicClauses(predicate);
    synchronized (predicate) {
      for (View view : unaware) {
        view.overlook(delta, byHost);
      }
      for (Clause clause : delta.added()) {
        database.assertClause(predicate, clause, clause.position() >= 0);
      }
      for (Clause clause : delta.erased()) {
        database.erase(predicate, store, clause);
      }
      for (View view : unaware) {
        view.overlooked(predicate);
      }
    }
  }
}
