package org.multilog.core.unit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.spi.Builtin;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.unit.frozen.FormulaPattern;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.frozen.InternPool;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Rule;
import org.multilog.core.unit.program.RuleStep;

/** Takes a clause as far as it goes without a new answer: the two derivation rules of a process. */
final class UnitResolver {
  private final ProcessRunner runner;
  private final Task task;
  private final InternPool pool;

  UnitResolver(ProcessRunner runner, SharedContext shared) {
    this.runner = runner;
    this.task = shared.task;
    this.pool = shared.pool;
  }

  /** Starts a rule whose head may unify with a query. */
  void start(Rule rule, Unit query) {
    runner.spend();
    @Nullable Term[] frame = new Term[rule.slots()];
    if (rule.head().unify(frame, query, pool)) {
      run(rule.body(), frame);
    }
  }

  /** Goes on from a goal that may unify with an answer. */
  void resume(RuleStep.Join join, Unit waiting, Unit answer) {
    runner.spend();
    @Nullable Term[] frame = waiting.thaw();
    if (join.goal().unify(frame, answer, pool)) {
      run(join.next(), frame);
    }
  }

  /** Runs steps on a copy of a frame that belongs to a machine. */
  void runCopy(RuleStep step, @Nullable Term[] frame) {
    runner.spend();
    withUnit(frame.clone(), copy -> run(step, copy.thaw()));
  }

  /** Runs steps on a frame, which it uses up. */
  void run(RuleStep first, @Nullable Term[] frame) {
    RuleStep step = first;
    while (step != RuleStep.FAIL) {
      if (step instanceof RuleStep.Test test) {
        step = holds(test, frame) ? test.then() : test.otherwise();
      } else if (step instanceof RuleStep.Equate equate) {
        step = equate.equation().equate(frame, pool) ? equate.next() : RuleStep.FAIL;
      } else if (step instanceof RuleStep.Ask ask) {
        for (FormulaPattern goal : ask.goals()) {
          withUnit(goal.arguments(frame), runner.relation(goal.functor())::ask);
        }
        step = ask.next();
      } else {
        finish(step, frame);
        return;
      }
    }
  }

  private void finish(RuleStep step, @Nullable Term[] frame) {
    if (step instanceof RuleStep.Join join) {
      await(join, frame);
    } else if (step instanceof RuleStep.Conclude last) {
      withUnit(last.head().arguments(frame), runner.relation(last.head().functor())::answer);
    } else if (step instanceof RuleStep.Report last) {
      withUnit(last.goal().arguments(frame), runner::report);
    } else if (step instanceof RuleStep.Send last) {
      withUnit(
          last.label().arguments(frame),
          unit -> runner.send(new Message(last.channel(), last.isQuery(), unit)));
    } else if (step instanceof RuleStep.Generate generate) {
      withUnit(frame, saved -> runner.schedule(new ClosedGoalSolutions(generate, saved, runner)));
    } else if (step instanceof RuleStep.Branch branch) {
      withUnit(frame, saved -> branch(branch, saved));
    }
  }

  /** Dead variables are dropped, so frames that differ only in them wait as one. */
  private void await(RuleStep.Join join, @Nullable Term[] frame) {
    Unit query = new Freezer(pool).unit(join.goal().arguments(frame));
    for (int slot = join.live().nextClearBit(0);
        slot < frame.length;
        slot = join.live().nextClearBit(slot + 1)) {
      frame[slot] = null;
    }
    Unit waiting = new Freezer(pool).unit(frame);
    if (query != null && waiting != null) {
      runner.relation(join.goal().functor()).await(join, waiting, query);
    }
  }

  private void branch(RuleStep.Branch branch, Unit saved) {
    runner.hold(saved.bytes());
    runner.postpone(
        () -> {
          runner.hold(-saved.bytes());
          branch.alternatives().forEach(alternative -> run(alternative, saved.thaw()));
        });
  }

  /** A cyclic term, which only a builtin can have made, stands for no finite formula. */
  private void withUnit(@Nullable Term[] cells, Consumer<Unit> use) {
    Unit unit = new Freezer(pool).unit(cells);
    if (unit != null) {
      use.accept(unit);
    }
  }

  private boolean holds(RuleStep.Test test, @Nullable Term[] frame) {
    Builtin.Once builtin = test.builtin();
    if (builtin == null) {
      try {
        return task.machines().get().once(test.goal().toTerm(frame));
      } catch (PrologError error) {
        throw error.raisedAt(test.origin());
      }
    }
    Term[] args = test.goal().arguments(frame);
    if (test.needsGround()) {
      requireGround(test, args);
    }
    PureCallContext bindings = new PureCallContext();
    try {
      boolean holds = builtin.call(bindings, args);
      if (!holds) {
        bindings.undo(0);
      }
      return holds;
    } catch (PrologError error) {
      throw error.raisedBy(builtin.functor()).raisedAt(test.origin());
    } catch (TooComplex needsState) {
      throw refusal(test, ", which has a side effect here");
    }
  }

  /** The result of {@code compare/3} is its first argument, and need not be known. */
  private static void requireGround(RuleStep.Test test, Term[] args) {
    for (int i = Math.max(0, args.length - 2); i < args.length; i++) {
      if (!Terms.isGround(args[i])) {
        throw refusal(test, " on a term with variables");
      }
    }
  }

  private static LoadFailure refusal(RuleStep.Test test, String reason) {
    Refusals refusals = new Refusals("unit");
    refusals.refuse(test.origin(), test.goal().functor() + reason);
    return new LoadFailure(refusals.errors());
  }
}
