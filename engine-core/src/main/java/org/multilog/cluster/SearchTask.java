package org.multilog.cluster;

import java.util.ArrayList;
import java.util.List;
import org.multilog.cluster.wire.FailureCodec;
import org.multilog.cluster.wire.PartCodec;
import org.multilog.core.lane.Counters;
import org.multilog.core.multi.remote.Slice;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Part;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;

/**
 * A task: it searches a part for a time slice, and hands back the rest.
 *
 * <p>Lanes in a scope cannot be handed back until it is decided. If that takes too long, the task
 * drops what it has done and hands back its part in smaller pieces. A single lane that is still too
 * long is searched whole, with more time at each try. So every task ends, and one that Prolog would
 * never reach cannot keep a core from one that it would.
 */
final class SearchTask {
  /** The levels that a task advances whatever the time, so that it always gets somewhere. */
  private static final int FEWEST_LEVELS = 16;

  /** After its slice a task waits for a moment with few levels. It accepts one more per tick. */
  private static final int TICKS_PER_SLICE = 16;

  private static final int MOST_TICKS = 8;
  private static final long LEAST_NANOS_TO_HAND_BACK = 1_000_000_000;
  private static final int MOST_ROWS_TO_HAND_BACK = 1 << 18;
  private static final int PIECES_WHEN_STUCK = 16;
  private static final int GROWTH_PER_TRY = 8;

  private final ProgramBroadcast broadcast;
  private final TaskSpec spec;
  private final Limits limits;
  private final Counters counters = new Counters();
  private final List<Piece> pieces = new ArrayList<>();
  private long count;

  private SearchTask(ProgramBroadcast broadcast, TaskSpec spec, Limits limits) {
    this.broadcast = broadcast;
    this.spec = spec;
    this.limits = limits;
  }

  static TaskResult run(ProgramBroadcast broadcast, TaskSpec spec, Limits limits) {
    SearchTask task = new SearchTask(broadcast, spec, limits);
    Bounds outer = Watch.enter(limits);
    try {
      task.run(PartCodec.decode(spec.source().part()));
    } catch (RuntimeException failure) {
      task.pieces.add(new Piece.Failed(FailureCodec.encode(failure)));
    } finally {
      Watch.enter(outer);
    }
    return new TaskResult(task.count, task.pieces, task.counters);
  }

  private void run(Part part) {
    if (spec.source().tries() > 0) {
      persevere(part);
    } else if (spec.nanos() == 0 || !attempt(part, this::isTimeToStop)) {
      if (part.lanes() > 1) {
        handBack(part, PIECES_WHEN_STUCK);
      } else if (!attempt(part, this::isOpen)) {
        pieces.add(new Piece.Unsearched(spec.source().part(), 0, 1));
      }
    }
  }

  /** Searches up to a moment and hands back the rest, or gives false and leaves no trace. */
  private boolean attempt(Part part, Moment moment) {
    try (TaskAttempt attempt = start(part)) {
      search(attempt, moment);
      long deadline = attempt.nanos() + Math.max(LEAST_NANOS_TO_HAND_BACK, spec.nanos());
      Part rest =
          attempt.slice.handBack(
              rows -> rows < MOST_ROWS_TO_HAND_BACK && attempt.nanos() < deadline);
      if (rest != null) {
        attempt.addTo(pieces);
        count = attempt.slice.count();
        handBack(rest, spec.pieces());
      }
      return rest != null;
    }
  }

  private void persevere(Part part) {
    Piece.Unsearched source = spec.source();
    double nanos = spec.nanos() * Math.pow(GROWTH_PER_TRY, source.tries());
    try (TaskAttempt attempt = start(part)) {
      search(attempt, each -> each.nanos() > nanos || isOverfull(each));
      attempt.addTo(pieces);
      if (attempt.finished) {
        count = attempt.slice.count();
      } else {
        int tries = isOverfull(attempt) ? Piece.Unsearched.FOR_THE_DRIVER : source.tries() + 1;
        pieces.add(new Piece.Unsearched(source.part(), source.skip() + attempt.answers(), tries));
      }
    }
  }

  /** The answers before a failure are kept. */
  private void search(TaskAttempt attempt, Moment moment) {
    try {
      do {
        attempt.step();
      } while (!attempt.finished && !moment.hasCome(attempt));
    } catch (RuntimeException failure) {
      attempt.addTo(pieces);
      throw failure;
    }
  }

  private boolean isTimeToStop(TaskAttempt attempt) {
    double used =
        Math.max((double) attempt.nanos() / spec.nanos(), (double) attempt.bytes() / spec.bytes());
    double ticks = (used - 1) * TICKS_PER_SLICE;
    return attempt.levels >= FEWEST_LEVELS
        && ticks >= Math.min(attempt.slice.height() - 1, MOST_TICKS);
  }

  private boolean isOverfull(TaskAttempt attempt) {
    return spec.wanted() == Wanted.ANSWERS && attempt.bytes() > spec.bytes();
  }

  private boolean isOpen(TaskAttempt attempt) {
    return attempt.slice.hasBranched()
        || (attempt.levels >= FEWEST_LEVELS && attempt.nanos() > spec.nanos());
  }

  private TaskAttempt start(Part part) {
    Slice slice = broadcast.slicer().start(part, spec.wanted() == Wanted.COUNT, limits, counters);
    return new TaskAttempt(slice, spec.source(), spec.wanted());
  }

  private void handBack(Part part, int wanted) {
    part.divide(wanted).forEach(piece -> pieces.add(new Piece.Unsearched(piece)));
  }

  private interface Moment {
    boolean hasCome(TaskAttempt attempt);
  }
}
