package org.multilog.core.plan.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.tuning.PlannerTuning;

/**
 * A call whose lanes differ only in a few keys, which together have few values. Each combination of
 * them is a case, and each column of the call is a key or an entry of a table at a key.
 */
public final class KeyedCall {
  /** Something that lanes differ in, and the range of the values that are counted as cases. */
  private record Key(Value value, int low, int size) {}

  /** A column of the call. Without a table it is its key itself. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes a table, and each is its own identity.
  private record Column(Value value, int key, int @Nullable [] table) {}

  public final List<EngineVariable> variables = new ArrayList<>();

  private final PlanningContext context;
  private final List<Key> keys = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private long cases = 1;
  private int nodes;

  /** The call with a slot for each variable, and with the {@link #inputs} as its columns. */
  private Sym pattern = Syms.TRUE;

  private KeyedCall(PlanningContext context) {
    this.context = context;
  }

  /** Null unless the call has columns, and few cases. */
  public static @Nullable KeyedCall of(PlanningContext context, Sym call) {
    KeyedCall keyed = new KeyedCall(context);
    Sym pattern = keyed.scan(call);
    if (pattern == null || keyed.keys.isEmpty()) {
      return null;
    }
    keyed.pattern = pattern;
    return keyed;
  }

  private @Nullable Sym scan(Sym term) {
    if (term.isConstant()) {
      return term;
    }
    if (term instanceof MultiVariable multi) {
      Value value = multi.value();
      return column(value) >= 0 || addColumn(value)
          ? new MultiVariable(Value.column(column(value), value.low(), value.high()))
          : null;
    }
    if (term instanceof EngineVariable variable) {
      if (!variables.contains(variable)) {
        variables.add(variable);
      }
      return variable.maybe() == null ? new Slot(variables.indexOf(variable), null) : null;
    }

    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      Sym arg = ++nodes > PlannerTuning.MOST_CALL_NODES ? null : scan(args[i]);
      if (arg == null) {
        return null;
      }
      args[i] = arg;
    }
    return new Compound(((Compound) term).functor(), args);
  }

  private int column(Value value) {
    int index = columns.size() - 1;
    while (index >= 0 && !columns.get(index).value.equals(value)) {
      index--;
    }
    return index;
  }

  private boolean addColumn(Value value) {
    Value.Origin entry = value.origin();
    if (entry != null && value.isInteger() && size(value) < size(entry.index()) / 2) {
      entry = null;
    }
    Value key = entry == null ? value : entry.index();
    int number = 0;
    while (number < keys.size() && !keys.get(number).value.equals(key)) {
      number++;
    }
    if (number == keys.size() && !addKey(key)) {
      return false;
    }
    columns.add(new Column(value, number, entry == null ? null : entry.table()));
    return true;
  }

  private boolean addKey(Value key) {
    long size = size(key);
    if (key.low() >= Cells.FIRST_ATOM && !key.mayRefer()) {
      int atoms =
          (context.constants.atomCount() / PlannerTuning.ATOMS_PER_BLOCK + 1)
              * PlannerTuning.ATOMS_PER_BLOCK;
      size = Math.min(size, Cells.FIRST_ATOM + atoms - key.low());
    }
    if (!key.isCell()
        || key.mayRefer()
        || key.isRanged()
        || size < 1
        || size > PlannerTuning.MOST_CALL_CASES) {
      return false;
    }
    keys.add(new Key(key, (int) key.low(), (int) size));
    cases *= size;
    return cases <= PlannerTuning.MOST_CALL_CASES;
  }

  private static long size(Value value) {
    return value.high() - value.low() + 1;
  }

  public int cases() {
    return (int) cases;
  }

  /** Something that is equal for two calls only if they do the same in each case. */
  public IntKey signature() {
    IntKey tokens = new IntKey();
    spell(pattern, tokens);
    for (Key key : keys) {
      tokens.add(key.low);
      tokens.add(key.size);
    }
    for (Column column : columns) {
      tokens.add(column.key);
      tokens.add(column.table == null ? -1 : context.fields.sources.numberOf(column.table));
    }
    return tokens;
  }

  private void spell(Sym term, IntKey tokens) {
    if (term instanceof Compound compound) {
      tokens.add(context.constants.header(compound.functor()));
      for (int i = 0; i < compound.arity(); i++) {
        spell(compound.arg(i), tokens);
      }
    } else if (term instanceof Ground ground) {
      tokens.add(0);
      tokens.add(context.constants.put(ground.term()));
    } else if (term instanceof MultiVariable multi) {
      tokens.add(-1);
      tokens.add(multi.value().column());
      tokens.add((int) multi.value().low());
      tokens.add((int) multi.value().high());
    } else {
      tokens.add(-2);
      tokens.add(((Slot) term).index());
    }
  }

  public Sym pattern() {
    return pattern;
  }

  /** For each column of the call, its cell in each case. */
  public int[][] inputs() {
    int[][] inputs = new int[columns.size()][cases()];
    for (int i = 0; i < inputs.length; i++) {
      Column column = columns.get(i);
      Key key = keys.get(column.key);
      int stride = 1;
      for (Key later : keys.subList(column.key + 1, keys.size())) {
        stride *= later.size;
      }
      for (int at = 0; at < cases; at += stride) {
        int cell = key.low + at / stride % key.size;
        cell = column.table == null ? cell : column.table[cell];
        Arrays.fill(
            inputs[i], at, at + stride, column.value.mayBe(cell) ? cell : (int) column.value.low());
      }
    }
    return inputs;
  }

  /** The lanes that are among the cases, which is all but those with an atom that came later. */
  Mask covered() {
    Mask covered = Mask.ALL;
    for (Key key : keys) {
      covered =
          context.logic.and(
              covered, context.relations.less(key.value, Value.of(key.low + key.size)));
    }
    return covered;
  }

  /** The case of each lane that is {@link #covered}. */
  Value index() {
    Value index = Value.of(0);
    for (Key key : keys) {
      Value digit = context.math.rank(key.value, key.low, key.size);
      index = context.math.add(context.math.multiply(index, Value.of(key.size)), digit);
    }
    return index;
  }
}
