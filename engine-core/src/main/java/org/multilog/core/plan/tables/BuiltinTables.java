package org.multilog.core.plan.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Speculation;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Tables for the builtins that have no lane form. Text is mostly asked about a few atoms or small
 * numbers, so the builtin is called for each of those while planning, and lanes look it up.
 */
public final class BuiltinTables {

  private final Constants constants;
  private final Counters counters;
  private final Map<IntKey, Optional<CaseTable>> tables = new HashMap<>();
  private long calls;

  public BuiltinTables(Constants constants, Counters counters) {
    this.constants = constants;
    this.counters = counters;
  }

  /**
   * The goals after a step that calls a builtin lane by lane, or the step itself if it has no
   * table.
   */
  public @Nullable Goal lookUp(
      PlanningContext context, ExitBuilder exits, DraftLimits limits, Goal step, Builtin builtin) {
    if (!limits.speculates()
        || builtin instanceof ColumnBuiltin
        || builtin.properties().laneForm() == LaneForm.ARITHMETIC
        || !context.passes.isOn(Pass.BUILTIN_TABLES)) {
      return step;
    }
    Sym[] args = Syms.args(step.term);
    for (Sym arg : args) {
      if (arg.functor() != null && !arg.isConstant()) {
        return step;
      }
    }
    Mask expected = Mask.ALL;
    // A cell from the heap may be anything, but what these builtins are given is mostly an atom.
    if (args.length > 0
        && args[0] instanceof MultiVariable text
        && text.value().mayRefer()
        && text.value().origin() == null
        && limits.speculation() != Speculation.CAUTIOUS
        && builtin.properties().argument(0) == PredicateProperties.Argument.ATOM) {
      expected = context.relations.isAtom(text.value());
      args[0] = new MultiVariable(text.value().asAtom());
    }
    KeyedCall call = KeyedCall.of(context, new Compound(builtin.functor(), args));
    CaseTable table =
        call == null || call.cases() > PlannerTuning.MOST_BUILTIN_CASES
            ? null
            : table(call, builtin);
    if (call == null
        || table == null
        || !table.serves(limits)
        || !context.passes.apply(Pass.BUILTIN_TABLES)) {
      return step;
    }
    return exits.expect(expected) && table.answer(call, context, exits) ? step.next : null;
  }

  /** The table for a call, or null if it has solutions that no cell can hold. */
  private @Nullable CaseTable table(KeyedCall call, Builtin builtin) {
    IntKey signature = call.signature();
    Optional<CaseTable> table = tables.get(signature);
    if (table == null) {
      table = Optional.ofNullable(make(call, builtin));
      tables.put(signature, table);
      counters.add(Count.CASE_TABLES, table.isPresent() ? 1 : 0);
    }
    return table.orElse(null);
  }

  /** The calls of builtins that it has made since this was last asked. */
  public long takeCalls() {
    long made = calls;
    calls = 0;
    return made;
  }

  private @Nullable CaseTable make(KeyedCall call, Builtin builtin) {
    int[][] inputs = call.inputs();
    int[] verdicts = new int[call.cases()];
    int[][] results = new int[call.variables.size()][verdicts.length];
    int atoms = constants.atomCount();
    Heap heap = new Heap(constants);
    for (int at = 0; at < verdicts.length; at++) {
      if (!areTerms(inputs, at, atoms)) {
        verdicts[at] = CaseTable.UNKNOWN;
        continue;
      }
      Instance instance = new Instance(results.length, inputs, at, heap);
      Term[] args = ((Struct) instance.term(call.pattern())).args();
      Term[] variables = instance.slotsSoFar();
      calls++;
      verdicts[at] = verdict(builtin, args);
      for (int i = 0; verdicts[at] == CaseTable.SUCCEEDS && i < variables.length; i++) {
        if (!fits(variables[i].deref())
            || constants.atomCount() > atoms + PlannerTuning.MOST_NEW_ATOMS) {
          return null;
        }
        results[i][at] = constants.put(variables[i].deref());
      }
    }
    return table(verdicts, results);
  }

  /** The range of a key may take in atoms that have yet to be numbered. */
  private static boolean areTerms(int[][] inputs, int at, int atoms) {
    for (int[] column : inputs) {
      if (column[at] >= Cells.FIRST_ATOM + atoms && column[at] < Cells.FIRST_CONSTANT) {
        return false;
      }
    }
    return true;
  }

  private static int verdict(Builtin builtin, Term[] args) {
    Watch.poll();
    try {
      return PureCallContext.solveOnce(builtin, args) ? CaseTable.SUCCEEDS : CaseTable.FAILS;
    } catch (PrologError | TooComplex | NoLaneForm other) {
      return CaseTable.UNKNOWN;
    }
  }

  private static boolean fits(Term value) {
    return !(value instanceof Opaque)
        && Syms.isSmall(new Ground(value), PlannerTuning.MOST_CALL_NODES)
        && Terms.isGround(value);
  }

  private static @Nullable CaseTable table(int[] verdicts, int[][] results) {
    List<Sym> solution = new ArrayList<>();
    Map<Value, int[]> cells = new LinkedHashMap<>();
    for (int[] result : results) {
      Value column = Value.column(cells.size(), Cells.MIN_INTEGER, Integer.MAX_VALUE);
      solution.add(new MultiVariable(column));
      cells.put(column, result);
    }
    return CaseTable.knowsEnough(verdicts)
        ? new CaseTable(verdicts, Syms.list(solution), cells)
        : null;
  }
}
