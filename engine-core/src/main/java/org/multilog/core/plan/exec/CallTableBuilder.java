package org.multilog.core.plan.exec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.merge.TermSelector;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.tables.CaseTable;
import org.multilog.core.plan.tables.KeyedCall;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.tuning.PlannerTuning;

/** Makes the table of a call: it plans the call alone, and runs that with a lane for each case. */
final class CallTableBuilder {

  /** The verdict of a case with more than one solution. A generator gets no table. */
  private static final int GENERATES = 3;

  private final KeyedCall call;
  private final PlanningContext context;
  private final SymbolicExecutor executor;
  private final ExitBuilder exits;
  private final Map<Value, Integer> registers = new LinkedHashMap<>();

  /** Works with a new executor, and its context and exits. */
  CallTableBuilder(
      KeyedCall call, PlanningContext context, SymbolicExecutor executor, ExitBuilder exits) {
    this.call = call;
    this.context = context;
    this.executor = executor;
    this.exits = exits;
  }

  /**
   * The table, or null if there is none that beats the plan.
   *
   * @param once whether only the first solution matters
   */
  @Nullable CaseTable make(boolean once, LaneBackend.Runner runner) {
    Sym[] variables = new Sym[call.variables.size()];
    Sym goal = context.instantiate(call.pattern(), variables);
    Goal collect = Goal.END.control(Kind.COLLECT, Syms.list(List.of(variables)), null, Goal.END);
    Mask solved = Mask.NONE;
    Mask unknown = Mask.NONE;
    Mask again = Mask.NONE;
    Sym solution = null;
    for (Outcome outcome :
        executor.enumerate(Goal.END.call(once ? Compound.of("once", goal) : goal, collect))) {
      if (outcome.rest != Outcome.Rest.ARRIVED) {
        unknown = context.logic.or(unknown, outcome.lanes);
        continue;
      }
      Sym values = outcome.resolve(collect.term, context);
      solution =
          solution == null
              ? values
              : new TermSelector(context).choose(outcome.lanes, values, solution);
      if (solution == null || !solution.isClosed()) {
        return null;
      }
      again = context.logic.or(again, context.logic.and(solved, outcome.lanes));
      solved = context.logic.or(solved, outcome.lanes);
    }
    Value verdict =
        context.relations.select(
            context.logic.or(unknown, exits.restarting()),
            Value.of(CaseTable.UNKNOWN),
            context.relations.select(
                solved,
                context.relations.select(again, Value.of(GENERATES), Value.of(CaseTable.SUCCEEDS)),
                Value.of(CaseTable.FAILS)));
    return solution == null ? null : run(verdict, solution, runner);
  }

  private @Nullable CaseTable run(Value verdict, Sym solution, LaneBackend.Runner runner) {
    int[][] inputs = call.inputs();
    Assembler assembler = new Assembler(context.path, inputs.length);
    int verdictRegister = assembler.keepWhole(verdict);
    if (!keep(solution, assembler)) {
      return null;
    }
    LaneProgram program = assembler.assemble().plain();
    if (program.cost() < PlannerTuning.LOOKUP_COST + PlannerTuning.RESULT_COST * registers.size()) {
      return null;
    }
    int[][] outputs = new int[program.outputs()][call.cases()];
    runner.run(program, inputs, outputs, call.cases(), new Heap(context.constants));
    int[] verdicts = register(verdictRegister, inputs, outputs);
    Map<Value, int[]> cells = new LinkedHashMap<>();
    for (Map.Entry<Value, Integer> column : registers.entrySet()) {
      int[] values = register(column.getValue(), inputs, outputs);
      for (int at = 0; column.getKey().isInteger() && at < values.length; at++) {
        boolean fits = verdicts[at] != CaseTable.SUCCEEDS || Cells.isSmall(values[at]);
        verdicts[at] = fits ? verdicts[at] : CaseTable.UNKNOWN;
      }
      cells.put(column.getKey(), values);
    }
    for (int each : verdicts) {
      if (each == GENERATES) {
        return null;
      }
    }
    return CaseTable.knowsEnough(verdicts) ? new CaseTable(verdicts, solution, cells) : null;
  }

  /** Asks for each column of a term, and says whether all have 32 bits. */
  private boolean keep(Sym term, Assembler assembler) {
    if (term instanceof MultiVariable multi && !multi.value().isWide()) {
      registers.put(multi.value(), assembler.keepWhole(multi.value()));
      return true;
    }
    for (int i = 0; !term.isConstant() && term instanceof Compound c && i < c.arity(); i++) {
      if (!keep(term.arg(i), assembler)) {
        return false;
      }
    }
    return !Syms.differsByLane(term);
  }

  /** A copy of a register. */
  private int[] register(int number, int[][] inputs, int[][] outputs) {
    int input = number - LaneProgram.FIRST_INPUT;
    if (input < 0) {
      return new int[call.cases()];
    }
    return (input < inputs.length ? inputs[input] : outputs[input - inputs.length]).clone();
  }
}
