package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/**
 * The complete table of a most general call, as ground facts that answer every call of its
 * predicate. Both machines read it, in the same order, so that one can take over from the other.
 */
final class Relation {
  /** The primitives for which a more instantiated call has just the matching solutions. */
  private static final Set<String> LOGICAL =
      Set.of(
          "true/0",
          "fail/0",
          "false/0",
          "=/2",
          "is/2",
          "</2",
          ">/2",
          "=</2",
          ">=/2",
          "=:=/2",
          "=\\=/2",
          "between/3");

  private static final Set<String> CONNECTIVES = Set.of(",/2", ";/2", "disj/1");

  private final Table table;

  /** For each set of ground arguments that a call has had, the rows by their values there. */
  private final Map<BitSet, Map<Variant, List<Answer>>> indexes = new ConcurrentHashMap<>();

  Relation(Table table) {
    this.table = table;
  }

  /** Whether a complete table holds the answers of every call of its predicate. */
  static boolean canBeMadeOf(Table table, Database database) {
    int arity = table.predicate.functor().arity();
    for (int i = 0; i < arity; i++) {
      if (!(table.call.values[i] instanceof Var)) {
        return false;
      }
    }
    if (arity == 0 || table.size() == 0 || table.get(0).values.length < arity) {
      return false;
    }
    return isLogical(table.goal(), database) && isGround(table);
  }

  /** They count as dynamic since {@code abolish_all_tables/0} can take them away. */
  Definition asFacts() {
    List<Definition.Rule> facts = new ArrayList<>(table.size());
    for (int i = 0; i < table.size(); i++) {
      facts.add(
          new Definition.Rule(
              new Struct(table.predicate.functor(), table.get(i).values), Atom.TRUE));
    }
    return new Definition.Clauses(facts, true, false);
  }

  /** The solutions of a call. */
  Solutions select(Term[] args) {
    BitSet ground = new BitSet();
    for (int i = 0; i < args.length; i++) {
      ground.set(
          i, Terms.isAtomic(args[i]) || (args[i] instanceof Struct && Terms.isGround(args[i])));
    }
    List<Answer> rows = index(ground).getOrDefault(key(args, ground), List.of());
    return new Solutions() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < rows.size();
      }

      @Override
      public boolean tryNext(Context context) {
        return rows.get(position++).unify(context, args);
      }
    };
  }

  private Map<Variant, List<Answer>> index(BitSet columns) {
    Map<Variant, List<Answer>> index = indexes.get(columns);
    if (index == null) {
      index = new HashMap<>();
      Variant whole = columns.isEmpty() ? Variant.of(new Term[0]) : null;
      for (int i = 0; i < table.size(); i++) {
        Variant key = whole != null ? whole : key(table.get(i).values, columns);
        List<Answer> rows = index.get(key);
        if (rows == null) {
          rows = new ArrayList<>(1);
          index.put(key, rows);
        }
        rows.add(table.get(i));
      }
      indexes.put(columns, index);
    }
    return index;
  }

  private static Variant key(Term[] row, BitSet columns) {
    Term[] values = new Term[columns.cardinality()];
    for (int i = 0, column = -1; i < values.length; i++) {
      column = columns.nextSetBit(column + 1);
      values[i] = row[column];
    }
    return Variant.of(values);
  }

  private static boolean isGround(Table table) {
    for (int i = 0; i < table.size(); i++) {
      for (Term value : table.get(i).values) {
        if (!Terms.isAtomic(value) && !Terms.isGround(value)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a goal reaches only static clauses without cuts, negations, modes or tests of mode. */
  private static boolean isLogical(Term root, Database database) {
    Set<Predicate> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term goal = pending.pop().deref();
      if (!(goal instanceof Atom || goal instanceof Struct)) {
        return false;
      }
      Predicate predicate = database.predicate(Goals.functor(goal));
      ClauseStore store = database.clauses(predicate);
      if (store == null) {
        String name = predicate.functor().toString().replace("system:", "");
        if (CONNECTIVES.contains(name)) {
          Collections.addAll(pending, Goals.arguments(goal));
        } else if (!LOGICAL.contains(name)) {
          return false;
        }
      } else if (predicate.isDynamic()
          || (predicate.tabling() instanceof TabledPredicate tabled && tabled.isModed())) {
        return false;
      } else if (seen.add(predicate)) {
        for (Clause clause : store.clauses()) {
          if (clause.body() != Atom.TRUE) {
            pending.push(clause.body());
          }
        }
      }
    }
    return true;
  }
}
