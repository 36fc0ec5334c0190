package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * The tabled predicates and complete tables of one engine. An incomplete table is known only to its
 * evaluation, so no query ever sees a part of one.
 */
public final class Tables {
  /** What the clauses of the program say about a tabled goal. */
  public interface Analysis {
    /** How many threads may evaluate it. */
    int threadsFor(Term goal);

    /** The predicates that it can call, or null if it may read any. */
    @Nullable Set<Predicate> reachedBy(Term goal);
  }

  private static final Set<Term> OPTIONS =
      Set.of(Atom.of("variant"), Atom.of("shared"), Atom.of("incremental"));

  final Analysis analysis;
  private final Database database;
  private final Map<Predicate, TabledPredicate> predicates = new HashMap<>();
  private final Map<TabledPredicate, @Nullable Set<Predicate>> read = new HashMap<>();
  private final Set<TabledPredicate> called = new HashSet<>();
  private final AtomicLong abolitions = new AtomicLong();

  public Tables(Database database, Analysis analysis) {
    this.database = database;
    this.analysis = analysis;
  }

  /** Obeys {@code table/1} on behalf of a source. */
  public synchronized void declare(Term specifications, String source) {
    Deque<Term> pending = new ArrayDeque<>(Indicators.items(specifications));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (Goals.is(next, Functor.of("as", 2))) {
        requireOwnOptions(((Struct) next).arg(1));
        pending.addAll(Indicators.items(((Struct) next).arg(0)));
      } else {
        declareOne(next, source);
      }
    }
    abolishAll();
  }

  /** Undoes the declarations of a source, and drops all tables. */
  public synchronized void forget(String source) {
    abolishAll();
    for (TabledPredicate tabled : new ArrayList<>(predicates.values())) {
      if (tabled.source.equals(source)) {
        predicates.remove(tabled.predicate);
        database.setTabling(tabled.predicate, null);
      }
    }
  }

  /** Drops all tables. A call that is reading one goes on to its end. */
  public synchronized void abolishAll() {
    read.clear();
    for (TabledPredicate tabled : List.copyOf(called)) {
      replace(tabled, null);
    }
    abolitions.incrementAndGet();
  }

  /** Drops the tables of the calls that unify with a goal. */
  synchronized void abolish(Term goal, Machine machine) {
    TabledPredicate tabled = predicates.get(database.predicate(Goals.functor(goal)));
    TableSet shared = tabled == null ? null : tabled.shared;
    if (tabled != null && shared != null) {
      TableSet kept = new TableSet(shared.stamp);
      for (Table table : shared.tables.values()) {
        if (machine.once(Struct.of("\\=", table.goal(), goal))) {
          kept.tables.put(table.call, table);
        }
      }
      replace(tabled, kept);
    }
    abolitions.incrementAndGet();
  }

  /** Adds the shared tables that a query has made. */
  public void measure(Footprint footprint, int query) {
    List<TabledPredicate> all;
    synchronized (this) {
      all = List.copyOf(called);
    }
    for (TabledPredicate tabled : all) {
      TableSet shared = tabled.shared;
      if (shared != null) {
        shared.measure(footprint, query);
      }
    }
  }

  long abolitions() {
    return abolitions.get();
  }

  /** The predicates on which the tables of one may rest, or null for all. */
  synchronized @Nullable Set<Predicate> readBy(TabledPredicate tabled) {
    if (!read.containsKey(tabled)) {
      Functor functor = tabled.functor();
      read.put(
          tabled, analysis.reachedBy(Goals.of(functor, Terms.freshVariables(functor.arity()))));
    }
    return read.get(tabled);
  }

  /** The engine's tables of a predicate, which are dropped if they are for another revision. */
  synchronized TableSet shared(TabledPredicate tabled, long stamp) {
    TableSet shared = tabled.shared;
    if (shared == null || shared.stamp != stamp) {
      shared = new TableSet(stamp);
      replace(tabled, shared);
    }
    return shared;
  }

  /** Adds a complete table to the set that was right for its evaluation. */
  void publish(Table table, TableSet set) {
    TableFacts relation =
        set.tables.putIfAbsent(table.call, table) == null ? TableFacts.of(table, database) : null;
    if (relation != null) {
      synchronized (this) {
        if (set == table.predicate.shared) {
          setRelation(table.predicate, relation);
        }
      }
    }
  }

  private void replace(TabledPredicate tabled, @Nullable TableSet set) {
    tabled.shared = set;
    if (set == null) {
      called.remove(tabled);
    } else {
      called.add(tabled);
    }
    if (tabled.relation != null) {
      setRelation(tabled, null);
    }
  }

  private void setRelation(TabledPredicate tabled, @Nullable TableFacts relation) {
    database.setTabling(database.predicate(TableFacts.rowsOf(tabled.functor())), relation);
    tabled.relation = relation;
    database.setTabling(tabled.predicate, tabled);
  }

  /** Accepts only the options that describe what every table is. */
  private static void requireOwnOptions(Term options) {
    for (Term option : Indicators.items(options)) {
      if (!OPTIONS.contains(Args.bound(option))) {
        throw PrologError.domain("table_option", option);
      }
    }
  }

  private void declareOne(Term specification, String source) {
    if (!(specification instanceof Struct || specification instanceof Atom)) {
      throw Args.mismatch("predicate_indicator", specification);
    }
    Functor named = Goals.functor(specification);
    boolean indicator = named == Functor.SLASH || named == Functor.of("//", 2);
    Functor functor = indicator ? Indicators.functor(specification) : named;
    @Nullable Mode[] modes = new Mode[functor.arity()];
    for (int i = 0; !indicator && i < modes.length; i++) {
      modes[i] = Mode.parse(((Struct) specification).arg(i), ModuleNames.moduleOf(functor));
    }
    Predicate predicate = database.predicateToDefine(functor);
    database.declare(predicate, false);
    TabledPredicate tabled = new TabledPredicate(predicate, modes, source);
    predicates.put(predicate, tabled);
    database.setTabling(predicate, tabled);
  }
}
