package org.multilog.core.multi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.Region;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A region in progress, which gives the answers that it has found for as long as they are valid.
 */
abstract class OpenRegion implements Region {
  final MultiMachine machine;
  final Extent extent;
  final Counters counters;
  final AnswerSegment found = new AnswerSegment();

  private final ChangingState lessons;
  private final GoalSnapshot snapshot;
  private final @Nullable AnswerFilter filter;
  private @Nullable Runnable afterwards;
  private int taken;
  private long given;

  OpenRegion(
      MultiMachine machine,
      ChangingState lessons,
      Extent extent,
      GoalSnapshot snapshot,
      @Nullable AnswerFilter filter,
      Counters counters) {
    this.filter = filter;
    this.machine = machine;
    this.lessons = lessons;
    this.extent = extent;
    this.snapshot = snapshot;
    this.counters = counters;
  }

  /** The answers that are at hand and have not been given. */
  final int ready() {
    return found.answers.size() - taken;
  }

  /** Whether it must search before it can give an answer or its end. */
  final boolean needsMore() {
    if (ready() == 0) {
      found.answers.clear();
      taken = 0;
    }
    return isStillValid() && ready() == 0 && !found.hasEnded();
  }

  /** Drops what was worked out ahead, if the consumer of an answer has changed what it rests on. */
  private boolean isStillValid() {
    if (given == 0 || filter != null || !machine.policy().checksState()) {
      return true;
    }
    List<Functor> predicates = readSet().changed();
    List<Struct> terms = snapshot.changed();
    if (predicates.isEmpty() && terms.isEmpty()) {
      return true;
    }
    counters.add(Count.INVALIDATIONS, 1);
    afterwards = lessons.learn(predicates, terms);
    giveUp(machine.profiler().changed(extent, predicates));
    return false;
  }

  /** Gives the next answer, and says whether there was one that the consumer could take. */
  final boolean give(Consumer consumer) {
    if (ready() == 0) {
      return false;
    }
    Term[] answer = found.answers.get(taken++);
    if (filter != null && filter.isSpoiledBy(answer)) {
      giveUp(new TooComplex(Cause.ORDER_OF_REDUCTION, null));
      return false;
    }
    Objection objection = consumer.accept(answer);
    if (objection == null) {
      given++;
      return true;
    }
    refuseConsumer(FallbackProfiler.causeOf(objection));
    return false;
  }

  /** Gives up, and keeps further regions from this consumer for as long as its search lasts. */
  final void refuseConsumer(Cause cause) {
    afterwards = lessons.learn(extent.resume(), cause);
    giveUp(new TooComplex(cause, null));
  }

  final void giveUp(Throwable failure) {
    found.answers.clear();
    taken = 0;
    found.failure = failure;
  }

  final void publishCount(long count) {
    if (extent.resume().countsQuery()) {
      counters.set(Count.COUNTED, count);
    }
  }

  final void noteFallback() {
    counters.add(Count.FALLBACKS, 1);
    publishCount(0);
    machine.profiler().fellBack(extent, Objects.requireNonNull(found.failure));
  }

  /** Ends a search that has not fallen back: with its error, or with its count. */
  final Step done() {
    if (found.failure instanceof Error error) {
      throw error;
    }
    if (found.failure != null) {
      throw (RuntimeException) found.failure;
    }
    if (extent.isCounted()) {
      publishCount(0);
      extent.resume().addToCount(found.count);
    }
    return Step.DONE;
  }

  @Override
  public final Continuation resume() {
    return extent.resume();
  }

  @Override
  public final GoalSnapshot snapshot() {
    return snapshot;
  }

  @Override
  public final boolean isFiltered() {
    return filter != null;
  }

  @Override
  public final long given() {
    return given;
  }

  @Override
  public final boolean isExhausted() {
    return found.finished && found.failure == null && ready() == 0;
  }

  @Override
  public final @Nullable Runnable afterwards() {
    return afterwards;
  }
}
