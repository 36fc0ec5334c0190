package org.multilog.core.sld;

import org.multilog.core.term.Term;

/** Runs the cleanup of {@code setup_call_cleanup/3} when its goal can give no more solutions. */
final class CleanupChoice extends Choice.Watched {
  private final Term cleanup;
  private final Frame continuation;

  CleanupChoice(Term cleanup, Frame continuation) {
    this.cleanup = cleanup;
    this.continuation = continuation;
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Frame retry(Machine machine) {
    machine.choices.cut(previous);
    return Frame.FAILURE;
  }

  @Override
  public void discarded(Machine machine) {
    machine.cleanups--;
    machine.once(cleanup);
  }
}
