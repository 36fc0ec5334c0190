package org.multilog.core.tabling;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.coroutine.Suspension;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * A suspended call, which takes the answers of its source in batches. Answers that may yet be
 * withdrawn, by a mode or by simplification, wait for completion unless the source needs the owner.
 */
class Consumer extends Dependency {
  /** Whether a coroutine is paused in the middle of the suspension. */
  boolean busy;

  final Suspension suspension;
  final Term delays;
  private int position;

  Consumer(Subgoal owner, Subgoal source, Suspension suspension, Term delays) {
    super(owner, source);
    this.suspension = suspension;
    this.delays = delays;
  }

  @Override
  final void advance(SubgoalQueue worker) {
    // Read first: if the table was complete before the batch, the batch has all that is left.
    boolean complete = source.table.isComplete();
    PrologError failure = source.failure();
    if (failure != null) {
      owner.fail(failure, worker);
    } else if (!busy) {
      Solutions batch = batch(complete);
      if (batch != null) {
        worker.runner().resume(this, batch);
      }
      if (complete && !busy) {
        close();
      }
    }
  }

  /** The solutions that the suspension is to run for now, or null if there are none. */
  @Nullable Solutions batch(boolean complete) {
    Batch batch = new Batch(complete || mayReadAll());
    return batch.hasNext() ? batch : null;
  }

  @Override
  Remedy remedy() {
    return Remedy.READ_EARLY;
  }

  @Override
  boolean isStuck() {
    return !mayReadAll() && position < source.table.size();
  }

  @Override
  boolean wantsAnswers() {
    return mayReadAll() || !source.isModed();
  }

  @Override
  boolean holdsOwner() {
    return source != owner;
  }

  private boolean mayReadAll() {
    return released || source == owner;
  }

  private final class Batch extends Reader {
    private final boolean readsAll;

    Batch(boolean readsAll) {
      super(source.table, suspension.targets(), delays);
      this.readsAll = readsAll;
      this.position = Consumer.this.position;
    }

    @Override
    public boolean hasNext() {
      boolean found = super.hasNext();
      Consumer.this.position = this.position;
      return found
          && (readsAll || (!source.isModed() && table.get(this.position).truth == Truth.TRUE));
    }
  }
}
