package org.multilog.core.plan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.path.FactTable;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Graph;
import org.multilog.core.plan.value.IntegerMath;
import org.multilog.core.plan.value.Value;
import org.multilog.core.tuning.PlannerTuning;

/** Plans a call of a table of facts, with a key that may differ by lane. */
public final class FactLookup {

  private final PlanningContext context;
  private final Graph graph;
  private final IntegerMath math;

  public FactLookup(PlanningContext context) {
    this.context = context;
    graph = context.path.graph();
    math = context.math;
  }

  /**
   * The alternatives of a call: a few rows each, or one that ranges over many.
   *
   * @param from the position of the first clause that may match
   */
  public List<Goal> rows(Goal goal, Sym call, FactTable table, int from) {
    Sym[] args = Syms.args(call);
    int keyColumns = 0;
    for (int i = 0; i < args.length; i++) {
      if (key(args[i]) != null && table.isKey(i)) {
        keyColumns |= 1 << i;
      }
    }
    FactTable.Index index = table.index(keyColumns);
    Value bucket = Value.of(0);
    for (FactTable.Digit digit : index.digits) {
      int[] keys = table.keys(digit.column());
      Value key = Objects.requireNonNull(key(args[digit.column()]));
      int[] ranks = index.ranks(digit.column());
      Value rank =
          ranks == null
              ? graph.search(keys, key)
              : graph.lookup(ranks, key, -keys[0], 0, keys.length);
      bucket = math.add(math.multiply(bucket, Value.of(keys.length + 1)), rank);
      int[] occupied = digit.occupied();
      bucket = occupied == null ? bucket : graph.search(occupied, math.whole(bucket));
    }

    Value start = graph.lookup(index.starts, bucket, 0, 0, index.size());
    Value count = graph.lookup(index.counts, bucket, 0, 0, index.longest);
    Sym first = context.sym(start);
    if (count.high()
        > (bucket.isConstant()
            ? PlannerTuning.MOST_UNROLLED_CONSTANT_ROWS
            : PlannerTuning.MOST_UNROLLED_ROWS)) {
      Sym position = context.variable(null);
      Sym last = context.sym(math.add(count, Value.of(-1)));
      Goal row =
          goal.become(Kind.ROW, row(call, first, position, context.sym(count), from), keyColumns);
      Sym range = Compound.of("between", Syms.integer(0), last, position);
      return List.of(goal.control(Kind.RANGE, range, null, row));
    }
    List<Goal> rows = new ArrayList<>();
    for (int i = 0; i < count.high(); i++) {
      rows.add(
          goal.become(
              Kind.ROW, row(call, first, Syms.integer(i), context.sym(count), from), keyColumns));
    }
    return rows;
  }

  /** Wrapped as a call, so that a state keeps the functor of the goal. */
  private static Sym row(Sym call, Sym start, Sym position, Sym count, int from) {
    return from == 0
        ? Compound.of("call", call, start, position, count)
        : Compound.of("call", call, start, position, count, Syms.integer(from));
  }

  /** Unifies a call with the row at a position in its bucket, and says whether any lane is left. */
  public boolean read(Sym row, FactTable table, int keyColumns) {
    Value position = context.value(row.arg(2));
    if (!context.path.keep(context.relations.less(position, context.value(row.arg(3))))) {
      return false;
    }
    Value at = math.add(context.value(row.arg(1)), position);
    FactTable.Index index = table.index(keyColumns);
    if (Step.skipsClauses(row)) {
      Value clause = graph.entry(index.rows, at, 0, index.size() - 1);
      if (!context.path.keep(
          context.logic.not(context.relations.less(clause, context.value(row.arg(4)))))) {
        return false;
      }
    }
    Sym[] args = Syms.args(row.arg(0));
    for (int i = 0; i < args.length; i++) {
      if (!index.decides(i)) {
        int[] keys = table.keys(i);
        Value cell = graph.entry(index.column(i), at, keys[0], keys[keys.length - 1]);
        if (!context.unifier.unify(args[i], context.sym(cell))) {
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable Value key(Sym arg) {
    if (arg instanceof MultiVariable || (arg instanceof Ground && arg.functor() == null)) {
      Value value = context.value(arg);
      return value.isCell() ? value : null;
    }
    return null;
  }
}
