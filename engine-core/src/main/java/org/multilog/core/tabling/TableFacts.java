package org.multilog.core.tabling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.region.Definition;
import org.multilog.core.sld.coroutine.Tabled;
import org.multilog.core.sld.coroutine.TabledCall;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * The complete table of a most general call, as ground facts that answer other calls of its
 * predicate. Both machines read it, in the same order, so that one can take over from the other.
 */
final class TableFacts implements Tabled {
  /** Defined nowhere, so lanes that reach it leave their region to the sequential machine. */
  private static final Atom NOT_IN_LANES = Atom.of("$not_in_lanes");

  private final Table table;
  private final CoveredInstances reach;

  /** For each set of ground arguments that a call has had, the rows by their values there. */
  private final Map<BitSet, Map<Variant, List<TableAnswer>>> indexes = new ConcurrentHashMap<>();

  private TableFacts(Table table, CoveredInstances reach) {
    this.table = table;
    this.reach = reach;
  }

  /** The relation of a complete table, or null if that answers no call but its own. */
  static @Nullable TableFacts of(Table table, Database database) {
    int arity = table.predicate.functor().arity();
    for (int i = 0; i < arity; i++) {
      if (!(table.call.values[i] instanceof Var)) {
        return null;
      }
    }
    if (arity == 0 || table.size() == 0 || table.get(0).values.length < arity) {
      return null;
    }
    CoveredInstances reach = CoveredInstances.of(table.goal(), database);
    return reach != CoveredInstances.NO_INSTANCE && isGround(table)
        ? new TableFacts(table, reach)
        : null;
  }

  /** The hidden predicate under which lanes find the rows of a tabled one. */
  static Functor rowsOf(Functor tabled) {
    return Functor.of("$rows:" + tabled.name().name(), tabled.arity());
  }

  /** Whether a call may be answered from it. Any other needs a table of its own. */
  boolean answers(Term[] args) {
    return reach.covers(args);
  }

  /** The predicate as lanes see it: the test of {@link #answers}, and then the rows. */
  Definition asClauses() {
    Functor functor = table.predicate.functor();
    Term[] args = Terms.freshVariables(functor.arity());
    Term body = Struct.of(rowsOf(functor), args);
    if (reach == CoveredInstances.INTEGER_INSTANCES) {
      Term covered = Struct.of(Functor.IF_THEN, CoveredInstances.integerTest(args), Atom.TRUE);
      body = Struct.of(Functor.COMMA, Struct.of(Functor.SEMICOLON, covered, NOT_IN_LANES), body);
    }
    return new Definition.Clauses(
        List.of(new Definition.Rule(Struct.of(functor, args), body)), true);
  }

  /** The rows. They count as dynamic since {@code abolish_all_tables/0} can take them away. */
  @Override
  public Definition definition() {
    Functor rows = rowsOf(table.predicate.functor());
    List<Definition.Rule> facts = new ArrayList<>(table.size());
    for (int i = 0; i < table.size(); i++) {
      facts.add(new Definition.Rule(Struct.of(rows, table.get(i).values), Atom.TRUE));
    }
    return new Definition.Clauses(facts, true);
  }

  @Override
  public TabledCall call(TabledCall caller, Term[] args) {
    return caller.choose(select(args));
  }

  @Override
  public TabledCall negate(TabledCall caller, Term[] args) {
    return table.predicate.negate(caller, args);
  }

  private Solutions select(Term[] args) {
    BitSet ground = new BitSet();
    for (int i = 0; i < args.length; i++) {
      ground.set(
          i, Terms.isAtomic(args[i]) || (args[i] instanceof Struct && Terms.isGround(args[i])));
    }
    List<TableAnswer> rows = index(ground).getOrDefault(key(args, ground), List.of());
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

  private Map<Variant, List<TableAnswer>> index(BitSet columns) {
    Map<Variant, List<TableAnswer>> index = indexes.get(columns);
    if (index == null) {
      index = new HashMap<>();
      Variant whole = columns.isEmpty() ? Variant.of(new Term[0]) : null;
      for (int i = 0; i < table.size(); i++) {
        Variant key = whole != null ? whole : key(table.get(i).values, columns);
        List<TableAnswer> rows = index.get(key);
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
}
