package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Plans {@code call/N} of a column. Lanes can only hold the atoms and functors that have been
 * numbered, and few of those name a predicate of the right arity. Each that does gets a path.
 */
public final class ClosureDispatch {

  private final PlanningContext context;
  private final Procedures procedures;
  private final Goal goal;
  private final Value closure;
  private final List<Goal> alternatives = new ArrayList<>();

  /** The lanes whose closure has no path. */
  private Mask strangers = Mask.ALL;

  private ClosureDispatch(
      PlanningContext context, Procedures procedures, Goal goal, Value closure) {
    this.context = context;
    this.procedures = procedures;
    this.goal = goal;
    this.closure = closure;
  }

  /**
   * The alternatives of a call, or null if it has too many or none. Lanes that none fits start
   * again.
   */
  public static @Nullable List<Goal> alternatives(
      PlanningContext context, Procedures procedures, ExitBuilder exits, Goal goal) {
    Constants constants = context.constants;
    if (!(closureOf(goal) instanceof MultiVariable column && column.value().type() == Type.CELL)
        || Syms.args(goal.term).length == 1
        || constants.atomCount() + constants.functorCount() > PlannerTuning.MOST_CLOSURE_NAMES) {
      return null;
    }
    ClosureDispatch closures = new ClosureDispatch(context, procedures, goal, column.value());
    closures.survey();
    if (closures.alternatives.isEmpty()
        || closures.alternatives.size() > PlannerTuning.MOST_CLOSURE_PATHS) {
      return null;
    }
    return exits.expect(context.logic.not(closures.strangers)) ? closures.alternatives : List.of();
  }

  /** The closure of a call, which stands under one qualifier at most. */
  private static Sym closureOf(Goal goal) {
    Sym first = goal.term.arg(0);
    return first.functor() == ModuleNames.QUALIFIED ? first.arg(1) : first;
  }

  private static Atom moduleOf(Goal goal) {
    Sym first = goal.term.arg(0);
    return first.functor() == ModuleNames.QUALIFIED
        ? (Atom) ((Ground) first.arg(0)).term()
        : ModuleNames.USER;
  }

  private void survey() {
    Constants constants = context.constants;
    Heap heap = new Heap(constants);
    for (int cell = Cells.FIRST_ATOM; cell < Cells.FIRST_ATOM + constants.atomCount(); cell++) {
      if (closure.mayBe(cell) && heap.get(cell) instanceof Atom atom && isDefined(atom, 0)) {
        add(new Ground(atom), context.relations.equal(closure, Value.ofCell(cell)));
      }
    }
    for (int number = closure.mayRefer() ? constants.functorCount() - 1 : -1;
        number >= 0;
        number--) {
      Functor functor = constants.functor(Cells.header(Cells.STRUCTURE, number));
      if (isDefined(functor.name(), functor.arity())) {
        Sym[] args = new Sym[functor.arity()];
        for (int i = 0; i < args.length; i++) {
          args[i] = context.variable(null);
        }
        add(new Compound(functor, args), context.fields.hasFunctor(context, closure, functor));
      }
    }
  }

  private boolean isDefined(Atom name, int arity) {
    Functor called = Functor.of(name, arity + Syms.args(goal.term).length - 1);
    Definition definition = procedures.definition(ModuleNames.functor(moduleOf(goal), called));
    return definition instanceof Definition.Clauses clauses
        ? !clauses.library()
        : arity == 0 && definition instanceof Definition.Native;
  }

  private void add(Sym pattern, Mask lanes) {
    Sym[] args = Syms.args(goal.term);
    Sym fits = new Compound(Functor.EQUALS, closureOf(goal), pattern);
    Atom module = moduleOf(goal);
    args[0] =
        module == ModuleNames.USER
            ? pattern
            : new Compound(ModuleNames.QUALIFIED, new Ground(module), pattern);
    alternatives.add(goal.call(fits, goal.call(Compound.of("call", args), goal.next)));
    strangers = context.logic.and(strangers, context.logic.not(lanes));
  }
}
