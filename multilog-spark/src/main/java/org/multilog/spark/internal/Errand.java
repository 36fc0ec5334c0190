package org.multilog.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.lane.Counters;
import org.multilog.core.multi.Slice;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Part;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;
import org.multilog.spark.wire.Failures;
import org.multilog.spark.wire.Parts;

/**
 * A task: it searches a part for a time slice, and hands back the rest.
 *
 * <p>Lanes in a scope cannot be handed back until it is decided. If that takes too long, the task
 * drops what it has done and hands back its part in smaller pieces. A single lane that is still too
 * long is searched whole, with more time at each try. So every task ends, and one that Prolog would
 * never reach cannot keep a core from one that it would.
 */
final class Errand {
  /** The levels that a task advances whatever the time, so that it always gets somewhere. */
  private static final int FEWEST_LEVELS = 16;

  /** After its slice a task waits for a moment with few levels. It accepts one more per tick. */
  private static final int TICKS_PER_SLICE = 16;

  private static final int MOST_TICKS = 8;
  private static final long LEAST_NANOS_TO_HAND_BACK = 1_000_000_000;
  private static final int MOST_ROWS_TO_HAND_BACK = 1 << 18;
  private static final int PIECES_WHEN_STUCK = 16;
  private static final int GROWTH_PER_TRY = 8;

  private final Image image;
  private final Order order;
  private final Limits limits;
  private final Counters counters = new Counters();
  private final List<Piece> pieces = new ArrayList<>();
  private long count;

  private Errand(Image image, Order order, Limits limits) {
    this.image = image;
    this.order = order;
    this.limits = limits;
  }

  static Outcome run(Image image, Order order, Limits limits) {
    Errand errand = new Errand(image, order, limits);
    Bounds outer = Watch.enter(limits);
    try {
      errand.run(Parts.decode(order.source().part()));
    } catch (RuntimeException failure) {
      errand.pieces.add(new Piece.Failed(Failures.encode(failure)));
    } finally {
      Watch.enter(outer);
    }
    return new Outcome(errand.count, errand.pieces, errand.counters);
  }

  private void run(Part part) {
    if (order.source().tries() > 0) {
      persevere(part);
    } else if (order.nanos() == 0 || !attempt(part, this::isTimeToStop)) {
      if (part.lanes() > 1) {
        handBack(part, PIECES_WHEN_STUCK);
      } else if (!attempt(part, this::isOpen)) {
        pieces.add(new Piece.Unsearched(order.source().part(), 0, 1));
      }
    }
  }

  /** Searches up to a moment and hands back the rest, or gives false and leaves no trace. */
  private boolean attempt(Part part, Moment moment) {
    try (Harvest harvest = start(part)) {
      search(harvest, moment);
      long deadline = harvest.nanos() + Math.max(LEAST_NANOS_TO_HAND_BACK, order.nanos());
      Part rest =
          harvest.slice.handBack(
              rows -> rows < MOST_ROWS_TO_HAND_BACK && harvest.nanos() < deadline);
      if (rest != null) {
        harvest.addTo(pieces);
        count = harvest.slice.count();
        handBack(rest, order.pieces());
      }
      return rest != null;
    }
  }

  private void persevere(Part part) {
    Piece.Unsearched source = order.source();
    double nanos = order.nanos() * Math.pow(GROWTH_PER_TRY, source.tries());
    try (Harvest harvest = start(part)) {
      search(harvest, each -> each.nanos() > nanos || isOverfull(each));
      harvest.addTo(pieces);
      if (harvest.finished) {
        count = harvest.slice.count();
      } else {
        int tries = isOverfull(harvest) ? Piece.Unsearched.FOR_THE_DRIVER : source.tries() + 1;
        pieces.add(new Piece.Unsearched(source.part(), source.skip() + harvest.answers(), tries));
      }
    }
  }

  /** The answers before a failure are kept. */
  private void search(Harvest harvest, Moment moment) {
    try {
      do {
        harvest.step();
      } while (!harvest.finished && !moment.hasCome(harvest));
    } catch (RuntimeException failure) {
      harvest.addTo(pieces);
      throw failure;
    }
  }

  private boolean isTimeToStop(Harvest harvest) {
    double used =
        Math.max(
            (double) harvest.nanos() / order.nanos(), (double) harvest.bytes() / order.bytes());
    double ticks = (used - 1) * TICKS_PER_SLICE;
    return harvest.levels >= FEWEST_LEVELS
        && ticks >= Math.min(harvest.slice.height() - 1, MOST_TICKS);
  }

  private boolean isOverfull(Harvest harvest) {
    return order.wanted() == Wanted.ANSWERS && harvest.bytes() > order.bytes();
  }

  private boolean isOpen(Harvest harvest) {
    return harvest.slice.hasBranched()
        || (harvest.levels >= FEWEST_LEVELS && harvest.nanos() > order.nanos());
  }

  private Harvest start(Part part) {
    Slice slice = image.slicer().start(part, order.wanted() == Wanted.COUNT, limits, counters);
    return new Harvest(slice, order.source(), order.wanted());
  }

  private void handBack(Part part, int wanted) {
    part.divide(wanted).forEach(piece -> pieces.add(new Piece.Unsearched(piece)));
  }

  private interface Moment {
    boolean hasCome(Harvest harvest);
  }
}
