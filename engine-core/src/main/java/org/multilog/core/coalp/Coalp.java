package org.multilog.core.coalp;

import java.util.List;
import org.multilog.core.coalp.guard.Guardedness;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.coalp.program.ClauseTrees;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Dot;
import org.multilog.core.strategy.QueryStrategy;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Term;

/** The {@code coalp} strategy. A query is checked as far as it can call, and then derived. */
public final class Coalp implements QueryStrategy {
  private static final String NAME = "coalp";

  private final boolean unguarded;

  /** A strategy that refuses unguarded programs, unless it is told to run them. */
  public Coalp(boolean unguarded) {
    this.unguarded = unguarded;
  }

  @Override
  public Answers start(Term goal, Task task) {
    return new WorkQueue(prepare(goal, task), task);
  }

  @Override
  public List<SourceMessage> check(Task task) {
    Refusals refusals = new Refusals(NAME);
    ClauseTrees program = new ClauseTrees(task, refusals);
    program.prepareAll();
    checkGuardedness(program, task, refusals);
    return refusals.errors();
  }

  @Override
  public Dot draw(Term goal, Task task) {
    return TreeDrawing.of(prepare(goal, task), task);
  }

  private ClauseTree prepare(Term goal, Task task) {
    Refusals refusals = new Refusals(NAME);
    ClauseTrees program = new ClauseTrees(task, refusals);
    ClauseTree query = program.prepare(goal);
    checkGuardedness(program, task, refusals);
    refusals.requireNone();
    return query;
  }

  private void checkGuardedness(ClauseTrees program, Task task, Refusals refusals) {
    if (!unguarded) {
      Guardedness.check(program.predicates(), task, refusals);
    }
  }
}
