package org.multilog.core.plan.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.path.Scopes;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Site;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;

/** Plans the control constructs. Each becomes a choice, a cut or a scope. */
public final class ControlPlanner {

  private static final Functor QUALIFIED = Functor.of(":", 2);

  private static final Functor CALL = Functor.of("call", 1);
  private static final Functor CLAUSES = Functor.of("$clauses", 2);

  private final PlanningContext context;
  private final Scopes scopes;
  private final ChoicePlanner choices;
  private final AggregatePlanner aggregator;

  ControlPlanner(
      PlanningContext context, Scopes scopes, ChoicePlanner choices, AggregatePlanner aggregator) {
    this.aggregator = aggregator;
    this.context = context;
    this.scopes = scopes;
    this.choices = choices;
  }

  /** The goals that come next, or null if the path has ended. */
  @Nullable Goal call(Goal goal, Sym term, LaneForm form) {
    return switch (form) {
      case TRUE -> goal.next;
      case FAIL -> null;
      case CONJUNCTION -> goal.call(term.arg(0), goal.call(term.arg(1), goal.next));
      case PARALLEL_CONJUNCTION ->
          goal.call(opaque(term.arg(0)), goal.call(opaque(term.arg(1)), goal.next));
      case DISJUNCTION -> disjunction(goal, term.arg(0), term.arg(1));
      case IF_THEN -> conditional(goal, term.arg(0), term.arg(1), Syms.FAIL);
      case SOFT_IF_THEN -> goal.call(opaque(term.arg(0)), goal.call(term.arg(1), goal.next));
      case NEGATION -> conditional(goal, term.arg(0), Syms.FAIL, Syms.TRUE);
      case ONCE -> conditional(goal, term.arg(0), Syms.TRUE, Syms.FAIL);
      case IGNORE -> conditional(goal, term.arg(0), Syms.TRUE, Syms.TRUE);
      case FORALL ->
          conditional(goal, and(opaque(term.arg(0)), not(term.arg(1))), Syms.FAIL, Syms.TRUE);
      case CALL -> closure(goal, term);
      case QUALIFIED -> closure(goal, Compound.of("call", term));
      case CLAUSES -> clauses(goal, term);
      case CATCH -> guard(goal, term);
      case THROW -> raise(goal, term.arg(0));
      case FINDALL -> findall(goal, term);
      case AGGREGATE_ALL -> aggregate(goal, term.arg(0), term.arg(1), term.arg(2));
      default -> giveUp(goal);
    };
  }

  private static Goal giveUp(Goal goal) {
    return goal.giveUp(Cause.STRANGE_GOAL);
  }

  private @Nullable Goal disjunction(Goal goal, Sym left, Sym right) {
    if (left.functor() == Functor.IF_THEN) {
      return conditional(goal, left.arg(0), left.arg(1), right);
    }
    List<Goal> branches = new ArrayList<>();
    if (left.functor() == Functor.SOFT_IF_THEN) {
      // A pure condition that had no solution has none the second time either.
      branches.add(goal.call(left, goal.next));
      branches.add(goal.call(and(not(left.arg(0)), right), goal.next));
    } else {
      branches.add(goal.call(left, goal.next));
      branches.add(goal.call(right, goal.next));
    }
    return choices.choose(goal, branches, scopes.serial());
  }

  private @Nullable Goal conditional(Goal goal, Sym condition, Sym then, Sym otherwise) {
    int outside = scopes.serial();
    Scope scope = scopes.open(goal.scope);
    Goal first = goal.call(opaque(condition), goal.cut(scope, goal.call(then, goal.next)));
    return Syms.is(otherwise, Atom.FAIL)
        ? first
        : choices.choose(goal, List.of(first, goal.call(otherwise, goal.next)), outside);
  }

  /** Plans {@code call/N}, whose first argument is the closure. */
  Goal closure(Goal goal, Sym call) {
    Sym[] args = Syms.args(call);
    Sym closure = args[0];
    Atom module = ModuleNames.USER;
    while (closure.functor() == QUALIFIED
        && closure.arg(0) instanceof Sym.Ground ground
        && ground.term() instanceof Atom name) {
      module = name;
      closure = closure.arg(1);
    }
    Functor functor = Syms.predicate(closure);
    if (functor == null) {
      args[0] = qualified(module, closure);
      return Syms.differsByLane(closure)
          ? goal.become(Kind.CLOSURE, Compound.of("call", args), 0)
          : giveUp(goal);
    }
    Sym body = closure;
    if (args.length > 1) {
      Sym[] all = Arrays.copyOf(Syms.args(closure), functor.arity() + args.length - 1);
      System.arraycopy(args, 1, all, functor.arity(), args.length - 1);
      body = new Compound(Functor.of(functor.name(), all.length), all);
    }
    if (body.functor() == QUALIFIED || !isBody(body, 0)) {
      return giveUp(goal);
    }
    body = resolved(module, body, 0);
    return goal.call(body, Goal.hasCut(body) ? scopes.open(null) : null, goal.next);
  }

  private static Sym qualified(Atom module, Sym goal) {
    return module == ModuleNames.USER
        ? goal
        : new Compound(QUALIFIED, new Sym.Ground(module), goal);
  }

  /** As {@link ModuleNames#resolved}, for all the goals of a body. */
  private static Sym resolved(Atom module, Sym body, int depth) {
    Functor functor = Syms.predicate(body);
    if (functor == QUALIFIED
        && body.arg(0) instanceof Sym.Ground ground
        && ground.term() instanceof Atom inner
        && isBody(body.arg(1), depth)) {
      return resolved(inner, body.arg(1), Syms.deeper(depth));
    }
    if (functor == null || functor == QUALIFIED) {
      return qualified(module, body);
    }
    Sym[] args = Syms.args(body);
    if (ModuleNames.isTransparent(functor)) {
      boolean changed = false;
      for (int i = 0; i < args.length; i++) {
        Sym written = args[i];
        args[i] = resolved(module, written, Syms.deeper(depth));
        changed |= args[i] != written;
      }
      // A qualified if-then before a semicolon makes no if-then-else.
      if (functor == Functor.SEMICOLON && body.arg(0).functor() == QUALIFIED) {
        args[0] = new Compound(Functor.COMMA, args[0], Syms.TRUE);
        changed = true;
      }
      return changed ? new Compound(functor, args) : body;
    }
    if (module == ModuleNames.USER || functor.name() == Atom.CUT) {
      return body;
    }
    Functor named = ModuleNames.functor(module, functor);
    return args.length == 0 ? new Sym.Ground(named.name()) : new Compound(named, args);
  }

  /** Whether {@code call/1} accepts a term. A part that differs by lane might be a cut. */
  private static boolean isBody(Sym term, int depth) {
    Functor functor = term.functor();
    if (functor == Functor.COMMA
        || functor == Functor.SEMICOLON
        || functor == Functor.IF_THEN
        || functor == Functor.SOFT_IF_THEN) {
      return isBody(term.arg(0), Syms.deeper(depth)) && isBody(term.arg(1), depth + 1);
    }
    return !Syms.differsByLane(term)
        && (term instanceof EngineVariable || Syms.predicate(term) != null);
  }

  /**
   * The first goal of a region with the position of its first clause as part of the step. As an
   * argument, it would become a column once two regions differed in it.
   *
   * <pre>
   * call('$clauses'(Goal, 3))    % becomes the step: Goal, by its clauses from the fourth on
   * </pre>
   */
  public static Goal withClauseFixed(Goal first) {
    boolean fixes = first.term.functor() == CALL && first.term.arg(0).functor() == CLAUSES;
    return fixes ? clauses(first, first.term.arg(0)) : first;
  }

  private static Goal clauses(Goal goal, Sym term) {
    Int from = Syms.asInt(term.arg(1));
    return from == null || Syms.predicate(term.arg(0)) == null
        ? giveUp(goal)
        : goal.become(Kind.CLAUSES, term.arg(0), (int) from.value());
  }

  /** The handler is an alternative that only lanes with an escaped scope take. */
  private @Nullable Goal guard(Goal goal, Sym term) {
    int outside = scopes.serial();
    Scope scope = scopes.open(null);
    Goal body =
        goal.call(opaque(term.arg(0)), goal.control(Kind.LEAVE, Syms.TRUE, scope, goal.next));
    Sym handler = Compound.of("catch", Syms.TRUE, term.arg(1), term.arg(2));
    return choices.choose(
        goal, List.of(body, goal.control(Kind.HANDLER, handler, scope, goal.next)), outside);
  }

  private static Goal raise(Goal goal, Sym ball) {
    return ball instanceof EngineVariable ? giveUp(goal) : goal.become(Kind.THROW, ball, 0);
  }

  private @Nullable Goal findall(Goal goal, Sym term) {
    if (Syms.args(term).length == 3) {
      return reduce(goal, Compound.of("bag", term.arg(0)), term.arg(1), term.arg(2));
    }
    Sym found = context.variable(null);
    Sym all = Compound.of("findall", term.arg(0), term.arg(1), found);
    return goal.call(
        and(all, Compound.of("system:append", found, term.arg(3), term.arg(2))), goal.next);
  }

  private @Nullable Goal aggregate(Goal goal, Sym spec, Sym generator, Sym result) {
    Functor functor = Syms.predicate(spec);
    Sym value = context.variable(null);
    Aggregate running = Aggregate.of(functor);
    if (functor == AggregatePlanner.BAG || (running != null && running.hasWitness())) {
      return reduce(goal, spec, generator, result);
    }
    if (functor != null && running != null) {
      Sym evaluated = and(opaque(generator), Compound.of("is", value, spec.arg(0)));
      return reduce(goal, new Compound(functor, value), evaluated, result);
    }
    if (functor == Functor.of("set", 1)) {
      Sym all = Compound.of("findall", spec.arg(0), generator, value);
      return goal.call(and(all, Compound.of("sort", value, result)), goal.next);
    }
    return Syms.is(spec, Atom.of("count"))
        ? reduce(goal, new Compound(AggregatePlanner.COUNT, Syms.TRUE), generator, result)
        : giveUp(goal);
  }

  private @Nullable Goal reduce(Goal goal, Sym item, Sym generator, Sym result) {
    return aggregator.reduce(goal, item, opaque(generator), result);
  }

  /** The goals that handle a ball. One that does not fit flies on from where it was thrown. */
  public static Goal recovery(Goal handler, Sym ball, @Nullable Site thrower) {
    Sym caught = new Compound(Functor.EQUALS, ball, handler.term.arg(1));
    Sym sort =
        new Compound(
            Functor.SEMICOLON,
            new Compound(Functor.IF_THEN, caught, Syms.TRUE),
            Compound.of("throw", ball));
    return handler
        .at(thrower)
        .call(sort, handler.call(Compound.of("call", handler.term.arg(2)), handler.next));
  }

  /** A goal whose cuts are local to it. */
  private static Sym opaque(Sym goal) {
    return Goal.hasCut(goal) || !isBody(goal, 0) || goal instanceof EngineVariable
        ? Compound.of("call", goal)
        : goal;
  }

  private static Sym and(Sym first, Sym second) {
    return new Compound(Functor.COMMA, first, second);
  }

  private static Sym not(Sym goal) {
    return Compound.of("\\+", goal);
  }
}
