package org.multilog.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Limits;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Copier;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.Delta;
import org.multilog.core.view.View;
import org.multilog.core.view.Views;

/** One call of the host that removes facts and adds others. All that can fail comes first. */
final class FactChange {
  private final Database database;
  private final Views views;
  private final Context unifier;
  private final Limits limits;
  private final Map<Functor, List<Term>> patterns = new LinkedHashMap<>();
  private final Map<Functor, List<Clause>> additions = new LinkedHashMap<>();

  FactChange(Database database, Views views, Context unifier, Limits limits) {
    this.database = database;
    this.views = views;
    this.unifier = unifier;
    this.limits = limits;
  }

  /** Gives the number of facts that it has removed. */
  long make(List<Term> removed, List<Term> added) {
    for (Term fact : added) {
      Clause clause = new Clause(Struct.of(Functor.CLAUSE, fact, Atom.TRUE), null);
      additions.computeIfAbsent(Goals.functor(clause.head()), key -> new ArrayList<>()).add(clause);
    }
    for (Term pattern : removed) {
      Term head = Goals.unqualified(pattern);
      patterns.computeIfAbsent(Goals.functor(head), key -> new ArrayList<>()).add(head);
    }
    for (Functor functor : additions.keySet()) {
      declare(functor);
    }
    Set<Functor> functors = new LinkedHashSet<>(patterns.keySet());
    functors.addAll(additions.keySet());
    List<Delta> deltas = new ArrayList<>();
    synchronized (views) {
      for (Functor functor : functors) {
        Predicate predicate = database.predicate(functor);
        // As with retract/1, there is nothing to remove of a library's predicate or an unknown one.
        if (!predicate.isSystem() && predicate.isDefined()) {
          deltas.add(
              new Delta(
                  predicate, matching(predicate), additions.getOrDefault(functor, List.of())));
        }
      }
      views.change(deltas);
    }
    return deltas.stream().mapToLong(delta -> delta.erased().size()).sum();
  }

  private void declare(Functor functor) {
    Predicate predicate = database.predicate(functor);
    boolean wasOurs = predicate.isSystem();
    database.dynamicClauses(predicate);
    if (wasOurs) {
      limits.warn(
          "the facts of "
              + functor
              + " replace the library predicate of that name; to keep it, give the record another"
              + " name with Conversions.named");
    }
  }

  private List<Clause> matching(Predicate predicate) {
    ClauseStore store = database.dynamicClauses(predicate);
    View view = views.latest();
    Set<Clause> found = new LinkedHashSet<>();
    for (Term pattern : patterns.getOrDefault(predicate.functor(), List.of())) {
      ClauseCursor cursor = view.clauses(predicate, store, Goals.arguments(pattern));
      while (cursor.hasNext()) {
        Clause clause = cursor.next();
        if (clause.body() == Atom.TRUE
            && unifier.unifiable(pattern, new Copier().copy(clause.head()))) {
          found.add(clause);
        }
      }
    }
    return List.copyOf(found);
  }
}
