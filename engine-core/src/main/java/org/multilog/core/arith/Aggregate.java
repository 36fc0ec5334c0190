package org.multilog.core.arith;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** The operations of {@code aggregate_all/3} that keep one running value. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Aggregate {
  SUM("sum", 1),
  MAX("max", 1),
  MIN("min", 1),
  MAX_WITNESS("max", 2),
  MIN_WITNESS("min", 2);

  private static final Aggregate[] ALL = values();

  private final Functor functor;

  Aggregate(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  /** The operation that a specification such as {@code sum(X)} names, if it is one of these. */
  public static @Nullable Aggregate of(@Nullable Functor specification) {
    for (Aggregate aggregate : ALL) {
      if (aggregate.functor == specification) {
        return aggregate;
      }
    }
    return null;
  }

  public boolean hasWitness() {
    return functor.arity() == 2;
  }

  /** The result if there is no solution, and null if the aggregate then fails. */
  public @Nullable Term ofNothing() {
    return this == SUM ? Int.of(0) : null;
  }

  /**
   * The running value after one more solution. Of equal ones the first is kept.
   *
   * @param item the specification as the solution has bound it, and {@code number} its value
   */
  public Term add(@Nullable Term before, Num number, Term item) {
    if (!hasWitness()) {
      BinaryFunction function =
          this == SUM ? BinaryFunction.ADD : this == MAX ? BinaryFunction.MAX : BinaryFunction.MIN;
      Term left = before == null ? ofNothing() : before;
      return left == null ? number : function.apply((Num) left, number);
    }
    Comparison noBetter =
        this == MAX_WITNESS ? Comparison.LESS_OR_EQUAL : Comparison.GREATER_OR_EQUAL;
    return before instanceof Struct best && noBetter.holds(number, (Num) best.arg(0))
        ? best
        : Terms.copy(item);
  }
}
