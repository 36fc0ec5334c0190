package org.multilog.core.fd.search;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.search.DepthFirst.Stop;
import org.multilog.core.region.Daemons;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;

/**
 * A search whose answers come in depth-first order, however many threads find them.
 *
 * <p>The tree is divided into a list of stretches. The consumer always works on the first. A helper
 * takes the earliest that is free, and if there is none, a busy thread splits its own. Helpers
 * start once the search has proved long, and end soon after the consumer stops asking.
 */
public final class OrderedSearch implements AnswerSource {
  /** The nodes between two looks at what other threads want. */
  private static final int SLICE = 128;

  /** The propagations before helpers start: a few milliseconds, which pay for starting them. */
  private static final long SEQUENTIAL_WORK = 1 << 19;

  /** Answers wait in memory, so helpers get work about this many nodes ahead of the consumer. */
  private static final long GRAIN = 1 << 15;

  private static final long MOST_WAITING_BYTES = 1 << 25;
  private static final long PATIENCE_MILLIS = 20;

  private final Bounds query;
  private final int threads;
  private final @Nullable Incumbent incumbent;
  private final long answerBytes;
  private final long memory;

  /** What waiting answers and stretches take. */
  private final AtomicLong held = new AtomicLong();

  /** Guards the list, the claims and the number of helpers. */
  private final Object lock = new Object();

  private Stretch head;
  private volatile int helpers;

  /** Whether a helper is waiting for work. */
  private volatile boolean hungry;

  private volatile long lastAsked;
  private volatile boolean closed;

  private int mostThreads = 1;
  private long counted;

  /** The work in the stretches before the first. */
  private long work;

  public OrderedSearch(DepthFirst whole, Bounds query, int threads) {
    this.query = query;
    this.threads = threads;
    this.incumbent = whole.incumbent;
    this.answerBytes = Long.BYTES * (whole.problem.reported().length + 3L);
    long wanted = Math.max(MOST_WAITING_BYTES, 4L * threads * whole.space.bytes());
    this.memory = Math.min(query.memory() / 4, wanted);
    this.head = new Stretch(whole);
    head.claimed = true;
  }

  @Override
  public long @Nullable [] next() {
    while (true) {
      recruit();
      long[] waiting = head.answers.poll();
      if (waiting != null) {
        held.addAndGet(-answerBytes);
        return waiting;
      }
      if (head.failure instanceof Error error) {
        throw error;
      }
      if (head.failure instanceof RuntimeException exception) {
        throw exception;
      }
      Stop outcome = head.search.run(SLICE);
      if (outcome == Stop.ANSWER) {
        return head.search.answer();
      }
      if (outcome == Stop.EXHAUSTED && !advance()) {
        return null;
      }
    }
  }

  @Override
  public boolean hasAlternatives() {
    return head.search.hasAlternatives()
        || head.next != null
        || head.failure != null
        || !head.answers.isEmpty();
  }

  @Override
  public void close() {
    closed = true;
    synchronized (lock) {
      lock.notifyAll();
    }
  }

  /** The answers that were only counted, as far as the consumer has come. */
  public long counted() {
    return counted + head.search.counted;
  }

  /** The most threads that have worked at once. */
  public int threads() {
    return mostThreads;
  }

  private long work() {
    return work + head.search.nodes + head.search.space.propagations;
  }

  /** Goes on to the next stretch, if there is one, as soon as its helper lets go of it. */
  private boolean advance() {
    Stretch next = head.next;
    if (next == null) {
      return false;
    }
    next.wanted = true;
    synchronized (lock) {
      while (next.claimed) {
        lastAsked = System.nanoTime();
        await();
        Watch.poll();
      }
      next.claimed = true;
      counted = counted();
      work = work();
      head = next;
    }
    held.addAndGet(-next.search.space.bytes());
    return true;
  }

  /** Starts the helpers that are missing, and gives work to one that is idle. */
  private void recruit() {
    boolean firstSolutionPending = incumbent != null && incumbent.alone && !incumbent.isImproving();
    if (threads == 1 || work() < SEQUENTIAL_WORK || firstSolutionPending) {
      return;
    }
    lastAsked = System.nanoTime();
    // Half of the room must be free, or a helper would start for every answer that is taken.
    if (helpers < threads - 1 && held.get() < memory / 2) {
      synchronized (lock) {
        helpers++;
        mostThreads = Math.max(mostThreads, helpers + 1);
      }
      Daemons.of("labeling", new Helper()).start();
    }
    share(head);
  }

  private void share(Stretch own) {
    if (!hungry || own.failure != null) {
      return;
    }
    synchronized (lock) {
      boolean room = held.get() + own.search.space.bytes() < memory;
      DepthFirst rest =
          hungry && room ? own.search.split(own.search.counting ? Long.MAX_VALUE : GRAIN) : null;
      if (rest != null) {
        Stretch stretch = new Stretch(rest);
        stretch.next = own.next;
        own.next = stretch;
        held.addAndGet(rest.space.bytes());
        hungry = false;
        lock.notifyAll();
      }
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private void await() {
    try {
      lock.wait(PATIENCE_MILLIS);
    } catch (InterruptedException interruption) {
      // The bounds see the flag, and stop the query.
      Thread.currentThread().interrupt();
    }
  }

  /** A thread that searches ahead of the consumer. As its own bounds, it also sees the closing. */
  private final class Helper implements Runnable, Bounds {
    @Override
    public void run() {
      Watch.enter(this);
      for (Stretch stretch = claim(); stretch != null; stretch = claim()) {
        try {
          work(stretch);
        } catch (RuntimeException | Error failure) {
          stretch.failure = failure;
        }
        synchronized (lock) {
          stretch.claimed = false;
          lock.notifyAll();
        }
      }
    }

    @Override
    public void poll() {
      query.poll();
      if (closed) {
        throw new CancellationException();
      }
    }

    @Override
    public long memory() {
      return query.memory();
    }

    private boolean isNeeded() {
      long unasked = System.nanoTime() - lastAsked;
      return !closed
          && held.get() < memory
          && unasked < TimeUnit.MILLISECONDS.toNanos(2 * PATIENCE_MILLIS);
    }

    private @Nullable Stretch claim() {
      synchronized (lock) {
        while (isNeeded()) {
          for (Stretch stretch = head; stretch != null; stretch = stretch.next) {
            if (!stretch.claimed && !stretch.wanted && stretch.isUnfinished()) {
              stretch.claimed = true;
              return stretch;
            }
          }
          hungry = true;
          await();
        }
        helpers--;
        return null;
      }
    }

    private void work(Stretch stretch) {
      do {
        if (stretch.search.run(SLICE) == Stop.ANSWER) {
          stretch.answers.add(stretch.search.answer());
          held.addAndGet(answerBytes);
        }
        share(stretch);
      } while (stretch.isUnfinished() && !stretch.wanted && isNeeded());
    }
  }
}
