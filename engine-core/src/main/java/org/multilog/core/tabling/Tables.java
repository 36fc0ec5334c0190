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
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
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
    Goals.requireAcyclic(specifications);
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(specifications);
    while (!pending.isEmpty()) {
      Term next = Goals.unqualified(pending.pop());
      if (Goals.is(next, Functor.COMMA) || Lists.isCons(next)) {
        pending.push(((Struct) next).arg(1));
        pending.push(((Struct) next).arg(0));
      } else if (next != Atom.NIL) {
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
        tabled.relation = null;
        database.setTabling(tabled.predicate, tabled);
      }
    }
  }

  Map<Variant, Table> completed() {
    return completed;
  }

  /** Adds a table to what was {@link #completed} when its evaluation began. */
  @SuppressWarnings("ReferenceEquality") // The map stands for the time between two abolitions.
  void publish(Table table, Map<Variant, Table> era) {
    if (era.putIfAbsent(table.call, table) == null && Relation.canBeMadeOf(table, database)) {
      synchronized (this) {
        if (era == completed) {
          table.predicate.relation = new Relation(table);
          database.setTabling(table.predicate.predicate, table.predicate);
        }
      }
    }
  }

  private void declareOne(Term specification, String source) {
    if (!(specification instanceof Struct struct)) {
      throw Args.mismatch("predicate_indicator", specification);
    }
    if (struct.functor() == Functor.of("as", 2)) {
      throw PrologError.domain("table_option", struct.arg(1));
    }
    boolean indicator =
        struct.functor() == Functor.SLASH || struct.functor() == Functor.of("//", 2);
    Functor functor = indicator ? Indicators.functor(struct) : struct.functor();
    @Nullable Mode[] modes = new Mode[functor.arity()];
    for (int i = 0; !indicator && i < modes.length; i++) {
      modes[i] = Mode.parse(struct.arg(i));
    }
    Predicate predicate = database.predicateToDefine(functor);
    database.declare(predicate, false);
    TabledPredicate tabled = new TabledPredicate(this, predicate, modes, source);
    predicates.put(predicate, tabled);
    database.setTabling(predicate, tabled);
  }
}
