package org.multilog.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Limits;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Copier;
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
  private final Map<Predicate, List<Term>> patterns = new LinkedHashMap<>();
  private final Map<Predicate, List<Clause>> additions = new LinkedHashMap<>();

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
      warnIfOurs(Goals.functor(clause.head()));
      Predicate predicate = database.prepare(clause);
      database.dynamicClauses(predicate);
      additions.computeIfAbsent(predicate, key -> new ArrayList<>()).add(clause);
    }
    for (Term pattern : removed) {
      Term head = Clause.head(pattern);
      Predicate predicate = database.visible(Goals.functor(head));
      // As with retract/1, there is nothing to remove of a library's predicate or an unknown one.
      if (predicate.isDefined() && !predicate.isSystem()) {
        Term renamed = Goals.of(predicate.functor(), Goals.arguments(head));
        patterns.computeIfAbsent(predicate, key -> new ArrayList<>()).add(renamed);
      }
    }
    Set<Predicate> changed = new LinkedHashSet<>(patterns.keySet());
    changed.addAll(additions.keySet());
    List<Delta> deltas = new ArrayList<>();
    synchronized (views) {
      for (Predicate predicate : changed) {
        deltas.add(
            new Delta(
                predicate, matching(predicate), additions.getOrDefault(predicate, List.of())));
      }
      views.change(deltas, removed.isEmpty());
    }
    return deltas.stream().mapToLong(delta -> delta.erased().size()).sum();
  }

  private void warnIfOurs(Functor functor) {
    Predicate predicate = database.predicate(functor);
    if (predicate.isSystem() && !predicate.isHosted() && !CorePredicates.contains(functor)) {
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
    for (Term pattern : patterns.getOrDefault(predicate, List.of())) {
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
