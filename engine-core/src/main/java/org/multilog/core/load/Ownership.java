package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Functor;

/** Remembers which source defines each predicate, so that loading it again replaces them. */
final class Ownership {
  /** The predicates by which any file may have a say in loading and printing. They are dynamic. */
  private static final String HOOKS =
      " term_expansion/2 goal_expansion/2 system:term_expansion/2 system:goal_expansion/2"
          + " portray/1 file_search_path/2 ";

  private final Database database;
  private final Map<Predicate, String> owners = new HashMap<>();

  /** For each multifile predicate, the clauses that each source has given it. */
  private final Map<Predicate, Map<String, List<Clause>>> shared = new HashMap<>();

  private final Set<String> sources = new LinkedHashSet<>();

  Ownership(Database database) {
    this.database = database;
  }

  synchronized boolean isLoaded(String source) {
    return sources.contains(source);
  }

  synchronized List<String> sources() {
    return new ArrayList<>(sources);
  }

  /** Starts a source afresh, without what it defined before. */
  synchronized void begin(String source) {
    if (sources.add(source)) {
      return;
    }
    for (Map.Entry<Predicate, String> owned : new HashMap<>(owners).entrySet()) {
      if (owned.getValue().equals(source)) {
        database.abolish(owned.getKey());
        owners.remove(owned.getKey());
      }
    }
    for (Map.Entry<Predicate, Map<String, List<Clause>>> entry : shared.entrySet()) {
      List<Clause> given = entry.getValue().remove(source);
      ClauseStore store = entry.getKey().clauses();
      if (given != null && store != null) {
        Set<Clause> present = new HashSet<>(store.clauses());
        for (Clause clause : given) {
          if (present.contains(clause)) {
            database.erase(entry.getKey(), store, clause);
          }
        }
      }
    }
  }

  /** The predicate that a source means by a head. It joins an imported one only if that is open. */
  synchronized Predicate toDefine(Functor functor) {
    Predicate imported = database.toChange(functor);
    if (!imported.isOwn() && HOOKS.contains(" " + functor + " ")) {
      database.declare(imported, true);
    }
    return imported.isDynamic() || shared.containsKey(imported)
        ? imported
        : database.predicateToDefine(functor);
  }

  /** Lets any number of sources give clauses to a predicate. */
  synchronized void share(Predicate predicate) {
    shared.putIfAbsent(predicate, new HashMap<>());
    owners.remove(predicate);
  }

  /** Adds a clause of a source, and says whether that displaced another source's definition. */
  synchronized boolean add(Predicate predicate, Clause clause, String source) {
    if (predicate.isDynamic()) {
      share(predicate);
    }
    Map<String, List<Clause>> parts = shared.get(predicate);
    String owner = owners.get(predicate);
    boolean displaces = owner != null && !owner.equals(source) && !predicate.isSystem();
    if (displaces) {
      database.abolish(predicate);
    }
    database.addClause(predicate, clause);
    if (parts == null) {
      owners.put(predicate, source);
    } else {
      parts.putIfAbsent(source, new ArrayList<>());
      Objects.requireNonNull(parts.get(source)).add(clause);
    }
    return displaces;
  }
}
