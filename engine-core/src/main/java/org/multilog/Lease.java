package org.multilog;

import java.lang.ref.Cleaner;
import java.lang.ref.Cleaner.Cleanable;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Run;

/**
 * What a {@link Search} holds of its engine: a run, with its threads, device memory and generators.
 * It does not refer to the search, so it can be freed once nothing else does.
 */
final class Lease implements Runnable {
  /** Loaded, with its thread, only when a search is first left with an answer. */
  private static final class Abandoned {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Set<Lease> open;
  private final Budget budget;
  private volatile @Nullable Run run;
  private @Nullable Cleanable cleanable;

  /** A lease that is among an engine's open ones for as long as it has a run. */
  Lease(Set<Lease> open, Budget budget) {
    this.open = open;
    this.budget = budget;
  }

  /** Takes the sole use of the run. All other methods but {@link #run} need that. */
  void acquire() {
    if (lock.isHeldByCurrentThread()) {
      throw new IllegalStateException("a search cannot be used from a predicate that it calls");
    }
    lock.lock();
  }

  void release() {
    lock.unlock();
  }

  /** Whether another thread is searching. */
  boolean isBusy() {
    return lock.isLocked() && !lock.isHeldByCurrentThread();
  }

  @Nullable Run held() {
    return run;
  }

  void hold(Run started) {
    run = started;
    open.add(this);
  }

  /** Frees the run once its owner is garbage, unless that is done before. */
  void outlive(Object owner) {
    if (cleanable == null) {
      cleanable = Abandoned.CLEANER.register(owner, this);
    }
  }

  void free() {
    Run ended = run;
    run = null;
    open.remove(this);
    if (cleanable != null) {
      cleanable.clean();
    }
    if (ended != null) {
      ended.close();
    }
  }

  /**
   * Ends the search for an owner that has not. One that is at work ends itself, being cancelled.
   */
  @Override
  public void run() {
    if (run == null) {
      return;
    }
    budget.cancel();
    if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
      try {
        free();
      } catch (RuntimeException unheard) {
        // A cleanup has failed, and nobody is left who asked for it.
      } finally {
        lock.unlock();
      }
    }
  }
}
