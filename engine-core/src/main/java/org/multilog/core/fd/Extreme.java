package org.multilog.core.fd;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.search.Incumbent;
import org.multilog.core.region.Continuation;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Tally;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.regions.FrameContinuation;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A continuation that only looks for the least or the greatest values of an expression.
 *
 * @param cost the expression, negated if the greatest are wanted
 * @param collector where the answers are taken
 */
record Extreme(Term cost, Frame collector) {
  private static final Functor IS = Functor.of("is", 2);
  private static final Functor SORT_KEY = Functor.of("library(aggregate):sort_key", 2);

  /**
   * Null for any other continuation. It is an aggregate, or a host's {@code minimize}, which first
   * runs {@code Value is Expression, sort_key(Value, Key)}. The key of an integer is itself.
   */
  static @Nullable Extreme of(Frame continuation) {
    Tally.Objective direct = Tally.objective(continuation);
    if (direct != null) {
      return of(direct.expression(), direct, continuation);
    }
    Frame frame = continuation;
    while (frame.at.operation == Instruction.EXIT) {
      frame = frame.parent;
    }
    Tally.Objective ranked = Tally.objective(frame.parent);
    if (ranked == null) {
      return null;
    }
    Continuation first = FrameContinuation.of(frame);
    Struct evaluation = goal(first, IS);
    return evaluation != null && goal(first.next(), SORT_KEY) != null
        ? of(evaluation.arg(1), ranked, frame.parent)
        : null;
  }

  /** The cost that an answer must now be below to matter, or {@link Incumbent#NONE}. */
  long bound() {
    Tally.Objective objective = Objects.requireNonNull(Tally.objective(collector));
    if (objective.bound() instanceof Int best && Bound.of(best).isSmall()) {
      return objective.maximum() ? -best.value() : best.value();
    }
    return Incumbent.NONE;
  }

  private static Extreme of(Term expression, Tally.Objective objective, Frame collector) {
    return new Extreme(objective.maximum() ? Struct.of("-", expression) : expression, collector);
  }

  private static @Nullable Struct goal(@Nullable Continuation place, Functor functor) {
    return place != null
            && place.kind() == Continuation.Kind.GOAL
            && place.goal().deref() instanceof Struct goal
            && goal.functor() == functor
        ? goal
        : null;
  }
}
