package org.multilog.core.tabling;

import org.multilog.core.sld.Control;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * A coroutine that is paused at a call until the source is complete. Its choice points are intact,
 * so a cut, a condition, a {@code findall} or a {@code catch} around the call works as in Prolog.
 */
final class Waiter extends Dependency {
  private final Runner runner;
  private final Term goal;

  Waiter(Subgoal owner, Subgoal source, Runner runner, Term goal) {
    super(owner, source);
    this.runner = runner;
    this.goal = goal;
  }

  @Override
  void advance(SubgoalQueue worker) {
    if (source.isDone() || released) {
      close();
      PrologError failure = source.failure();
      if (failure != null) {
        runner.proceed(
            worker, Struct.of(Control.THROW.functor(), Terms.copy(failure.ball())), null);
      } else {
        runner.proceed(worker, goal, source);
      }
    }
  }

  @Override
  Remedy remedy() {
    return Remedy.SUSPEND;
  }
}
