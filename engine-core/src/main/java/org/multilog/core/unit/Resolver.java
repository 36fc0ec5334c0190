package org.multilog.core.unit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.plan.Bindings;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.spi.Builtin;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.frozen.Pattern;
import org.multilog.core.unit.frozen.Pool;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Rule;
import org.multilog.core.unit.program.Step;

/** Takes a clause as far as it goes without a new answer: the two derivation rules of a process. */
final class Resolver {
  private final Agent agent;
  private final Task task;
  private final Pool pool;

  Resolver(Agent agent, Surroundings surroundings) {
    this.agent = agent;
    this.task = surroundings.task;
    this.pool = surroundings.pool;
  }

  /** Starts a rule whose head may unify with a query. */
  void start(Rule rule, Unit query) {
    agent.spend();
    @Nullable Term[] frame = new Term[rule.slots()];
    if (rule.head().unify(frame, query, pool)) {
      run(rule.body(), frame);
    }
  }

  /** Goes on from a goal that may unify with an answer. */
  void resume(Step.Join join, Unit waiting, Unit answer) {
    agent.spend();
    @Nullable Term[] frame = waiting.thaw();
    if (join.goal().unify(frame, answer, pool)) {
      run(join.next(), frame);
    }
  }

  /** Runs steps on a copy of a frame that belongs to a machine. */
  void runCopy(Step step, @Nullable Term[] frame) {
    agent.spend();
    withUnit(frame.clone(), copy -> run(step, copy.thaw()));
  }

  /** Runs steps on a frame, which it uses up. */
  void run(Step first, @Nullable Term[] frame) {
    Step step = first;
    while (step != Step.FAIL) {
      if (step instanceof Step.Test test) {
        step = holds(test, frame) ? test.then() : test.otherwise();
      } else if (step instanceof Step.Equate equate) {
        step = equate.equation().equate(frame, pool) ? equate.next() : Step.FAIL;
      } else if (step instanceof Step.Ask ask) {
        for (Pattern goal : ask.goals()) {
          withUnit(goal.arguments(frame), agent.relation(goal.functor())::ask);
        }
        step = ask.next();
      } else {
        finish(step, frame);
        return;
      }
    }
  }

  private void finish(Step step, @Nullable Term[] frame) {
    if (step instanceof Step.Join join) {
      await(join, frame);
    } else if (step instanceof Step.Conclude last) {
      withUnit(last.head().arguments(frame), agent.relation(last.head().functor())::answer);
    } else if (step instanceof Step.Report last) {
      withUnit(last.goal().arguments(frame), agent::report);
    } else if (step instanceof Step.Send last) {
      withUnit(
          last.label().arguments(frame),
          unit -> agent.send(new Message(last.channel(), last.isQuery(), unit)));
    } else if (step instanceof Step.Generate generate) {
      withUnit(frame, saved -> agent.schedule(new Generator(generate, saved, agent)));
    } else if (step instanceof Step.Branch branch) {
      withUnit(frame, saved -> branch(branch, saved));
    }
  }

  /** Dead variables are dropped, so frames that differ only in them wait as one. */
  private void await(Step.Join join, @Nullable Term[] frame) {
    Unit query = new Freezer(pool).unit(join.goal().arguments(frame));
    for (int slot = join.live().nextClearBit(0);
        slot < frame.length;
        slot = join.live().nextClearBit(slot + 1)) {
      frame[slot] = null;
    }
    Unit waiting = new Freezer(pool).unit(frame);
    if (query != null && waiting != null) {
      agent.relation(join.goal().functor()).await(join, waiting, query);
    }
  }

  private void branch(Step.Branch branch, Unit saved) {
    agent.hold(saved.bytes());
    agent.postpone(
        () -> {
          agent.hold(-saved.bytes());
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

  private boolean holds(Step.Test test, @Nullable Term[] frame) {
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
    Bindings bindings = new Bindings();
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
  private static void requireGround(Step.Test test, Term[] args) {
    for (int i = Math.max(0, args.length - 2); i < args.length; i++) {
      if (!Terms.isGround(args[i])) {
        throw refusal(test, " on a term with variables");
      }
    }
  }

  private static LoadFailure refusal(Step.Test test, String reason) {
    Refusals refusals = new Refusals("unit");
    refusals.refuse(test.origin(), test.goal().functor() + reason);
    return new LoadFailure(refusals.errors());
  }
}
