package org.multilog.core.plan.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Speculation;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.tuning.PlannerTuning;

/** What a call comes to in each of its cases: failure, one solution, or something else. */
public final class CaseTable {
  public static final int FAILS = 0;
  public static final int SUCCEEDS = 1;

  /** An error, or more work than one plan holds. */
  public static final int UNKNOWN = 2;

  /** The cells of one column of the solution, and the range of those whose case succeeds. */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  private record Result(int[] cells, int low, int high) {}

  private final Sym solution;
  private final Map<Value, Result> results = new HashMap<>();

  /**
   * The first result, with marks below its range for other cases, so that one lookup tells both.
   */
  private final Result marked;

  private final boolean hasUnknown;
  private int firstSuccess = Integer.MAX_VALUE;
  private int lastSuccess;

  /**
   * Makes a table, which takes the arrays as its own.
   *
   * @param solution the list of the values of the call's variables
   * @param cells for each column in that, its cell in each case
   */
  public CaseTable(int[] verdicts, Sym solution, Map<Value, int[]> cells) {
    this.solution = solution;
    Result first = null;
    for (Map.Entry<Value, int[]> column : cells.entrySet()) {
      Result result = result(column.getValue(), verdicts);
      results.put(column.getKey(), result);
      first = first == null ? result : first;
    }
    marked = first != null ? first : new Result(new int[verdicts.length], 0, 0);
    boolean unknown = false;
    for (int at = 0; at < verdicts.length; at++) {
      if (verdicts[at] == SUCCEEDS) {
        firstSuccess = Math.min(firstSuccess, at);
        lastSuccess = at;
      } else {
        marked.cells[at] = marked.low - (verdicts[at] == FAILS ? 1 : 2);
        unknown |= verdicts[at] == UNKNOWN;
      }
    }
    hasUnknown = unknown;
  }

  /** Whether a table with these verdicts is worth having. */
  public static boolean knowsEnough(int[] verdicts) {
    int known = 0;
    for (int each : verdicts) {
      known += each == UNKNOWN ? 0 : 1;
    }
    return known * PlannerTuning.FEWEST_KNOWN_IN >= verdicts.length;
  }

  private static Result result(int[] cells, int[] verdicts) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int at = 0; at < cells.length; at++) {
      if (verdicts[at] == SUCCEEDS) {
        low = Math.min(low, cells[at]);
        high = Math.max(high, cells[at]);
      } else {
        cells[at] = Cells.HOLE;
      }
    }
    return low > high ? new Result(cells, 0, 0) : new Result(cells, low, high);
  }

  /**
   * Whether a plan may use it. Its lanes may have started again just because a case was unknown.
   */
  public boolean serves(DraftLimits limits) {
    return !hasUnknown || limits.speculation() != Speculation.CAUTIOUS;
  }

  /** Does a call by looking it up, and says whether any lane is left. */
  public boolean answer(KeyedCall call, PlanningContext context, ExitBuilder exits) {
    Value index = call.index();
    Value mark = context.path.graph().lookup(marked.cells, index, 0, marked.low - 2L, marked.high);
    Mask known = call.covered();
    if (hasUnknown) {
      known = context.logic.and(known, differs(context, mark, marked.low - 2));
    }
    if (!exits.expect(known)
        || firstSuccess > lastSuccess
        || !context.path.keep(differs(context, mark, marked.low - 1))) {
      return false;
    }
    Value success = context.math.within(index, firstSuccess, lastSuccess);
    Sym values = read(solution, success, context);
    for (EngineVariable variable : call.variables) {
      context.bind(variable, values.arg(0));
      values = values.arg(1);
    }
    return true;
  }

  private static Mask differs(PlanningContext context, Value mark, int cell) {
    return context.logic.not(context.relations.equal(mark, Value.of(cell)));
  }

  private Sym read(Sym term, Value index, PlanningContext context) {
    if (term instanceof MultiVariable multi) {
      Result result = Objects.requireNonNull(results.get(multi.value()));
      return context.sym(context.path.graph().entry(result.cells, index, result.low, result.high));
    }
    if (term.isConstant()) {
      return term;
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] = read(args[i], index, context);
    }
    return new Compound(((Compound) term).functor(), args);
  }
}
