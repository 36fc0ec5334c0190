package org.multilog.core.plan.exec;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.plan.forms.FilteredList;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.ProfileProbes;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.path.Scopes;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Path;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;

/**
 * Plans a {@code findall/3}, a count or a sum within one plan, where its generator has a few
 * solutions that can be tried side by side. No lane is then made for a solution, and none waits.
 */
final class AggregatePlanner {
  /** The detail of a goal whose generator has proved too much for one plan. */
  private static final int NEEDS_LANES = 1;

  static final Functor BAG = Functor.of("bag", 1);
  static final Functor COUNT = Functor.of("count", 1);

  private final SymbolicExecutor executor;
  private final PlanningContext context;
  private final Scopes scopes;
  private final ChoicePlanner choices;

  AggregatePlanner(
      SymbolicExecutor executor, PlanningContext context, Scopes scopes, ChoicePlanner choices) {
    this.executor = executor;
    this.context = context;
    this.scopes = scopes;
    this.choices = choices;
  }

  /**
   * The goals that come next, or null if the path has ended.
   *
   * @param item the aggregate that each solution adds to, such as {@code bag(X)} or {@code sum(N)}
   */
  @Nullable Goal reduce(Goal goal, Sym item, Sym generator, Sym result) {
    Functor operation = Objects.requireNonNull(item.functor());
    Aggregate running = Aggregate.of(operation);
    if (goal.detail == NEEDS_LANES
        || (running != null && running != Aggregate.SUM)
        || !context.passes.apply(Pass.AGGREGATION)) {
      return inLanes(goal, item, generator, result);
    }
    boolean fresh = executor.isFresh();
    Path.Checks checks = context.path.checks();
    ProfileProbes.Mark probes = context.probes.mark();
    List<Goal> alternatives;
    try {
      Goal collect = goal.control(Kind.COLLECT, item, null, goal.next);
      List<Outcome> solutions = executor.enumerate(goal.call(generator, collect));
      context.probes.lineage = probes.lineage();
      alternatives = alternatives(goal, collect, operation, solutions, result);
    } catch (NoLaneForm none) {
      context.path.revertTo(checks);
      context.probes.revertTo(probes);
      // It may only have lacked room, which the next plan has.
      return fresh ? goal.become(Kind.CALL, goal.term, NEEDS_LANES) : executor.suspend(goal);
    }
    return executor.choose(goal, alternatives);
  }

  private List<Goal> alternatives(
      Goal goal, Goal collect, Functor operation, List<Outcome> solutions, Sym result) {
    FilteredList bag = new FilteredList(context);
    Value total = Value.of(0);
    for (Outcome solution : solutions) {
      Sym item = item(collect, solution);
      if (operation == BAG) {
        bag.add(item, solution.lanes);
      } else if (operation == COUNT || Syms.isInteger(item)) {
        Value term = operation == COUNT ? Value.of(1) : context.value(item);
        total =
            context.math.add(total, context.relations.select(solution.lanes, term, Value.of(0)));
      } else {
        throw new NoLaneForm();
      }
    }
    return operation == BAG
        ? bag.alternatives(goal, result)
        : List.of(goal.call(new Compound(Functor.EQUALS, result, context.sym(total)), goal.next));
  }

  /** What one solution collects. */
  private Sym item(Goal collect, Outcome solution) {
    Sym item = solution.resolve(collect.term.arg(0), context);
    if (solution.rest != Outcome.Rest.ARRIVED || !item.isClosed()) {
      throw new NoLaneForm();
    }
    context.probes.collect(solution);
    return item;
  }

  /** Each solution is a lane that ends by being collected, and a last lane takes the result. */
  private @Nullable Goal inLanes(Goal goal, Sym item, Sym generator, Sym result) {
    int outside = scopes.serial();
    Scope scope = scopes.open(null);
    scope.reduces = true;
    Goal solutions = goal.call(generator, goal.control(Kind.COLLECT, item, scope, goal.next));
    Functor reduction = Functor.of(Objects.requireNonNull(item.functor()).name(), 1);
    Goal results = goal.control(Kind.RESULTS, new Compound(reduction, result), scope, goal.next);
    return choices.choose(goal, List.of(solutions, results), outside);
  }
}
