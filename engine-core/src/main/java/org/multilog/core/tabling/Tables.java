package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * The tabled predicates and complete tables of one engine. An incomplete table is known only to its
 * evaluation, so no query ever sees a part of one.
 */
public final class Tables {
  /** Says how many threads may evaluate a goal. */
  public interface Threads {
    int allowedFor(Term goal);
  }

  final Threads threads;
  private final Database database;
  private final Map<Predicate, TabledPredicate> predicates = new HashMap<>();

  /** Replaced to abolish them, so that what running evaluations add is abolished too. */
  private volatile Map<Variant, Table> completed = new ConcurrentHashMap<>();

  public Tables(Database database, Threads threads) {
    this.database = database;
    this.threads = threads;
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
    completed = new ConcurrentHashMap<>();
    for (TabledPredicate tabled : predicates.values()) {
      if (tabled.relation != null) {
        setRelation(tabled, null);
      }
    }
  }

  /** Drops the tables of the calls that unify with a goal. */
  synchronized void abolish(Term goal, Machine machine) {
    TabledPredicate tabled = predicates.get(database.predicate(Goals.functor(goal)));
    if (tabled != null) {
      Map<Variant, Table> kept = new ConcurrentHashMap<>();
      for (Table table : completed.values()) {
        if (table.predicate != tabled || machine.once(Struct.of("\\=", table.goal(), goal))) {
          kept.put(table.call, table);
        }
      }
      completed = kept;
      setRelation(tabled, null);
    }
  }

  /** Adds the complete tables that a query has made. */
  public void measure(Footprint footprint, int query) {
    for (Table table : completed.values()) {
      if (table.query == query) {
        table.measure(footprint);
      }
    }
  }

  Map<Variant, Table> completed() {
    return completed;
  }

  /** Adds a table to what was {@link #completed} when its evaluation began. */
  @SuppressWarnings("ReferenceEquality") // The map stands for the time between two abolitions.
  void publish(Table table, Map<Variant, Table> era) {
    TableFacts relation =
        era.putIfAbsent(table.call, table) == null ? TableFacts.of(table, database) : null;
    if (relation != null) {
      synchronized (this) {
        if (era == completed) {
          setRelation(table.predicate, relation);
        }
      }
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
      if (Args.bound(option) != Atom.of("variant") && option != Atom.of("shared")) {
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
      modes[i] = Mode.parse(((Struct) specification).arg(i));
    }
    Predicate predicate = database.predicateToDefine(functor);
    database.declare(predicate, false);
    TabledPredicate tabled = new TabledPredicate(this, predicate, modes, source);
    predicates.put(predicate, tabled);
    database.setTabling(predicate, tabled);
  }
}
