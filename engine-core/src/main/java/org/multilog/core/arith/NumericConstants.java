package org.multilog.core.arith;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;

/** The evaluable atoms whose value never changes. */
final class NumericConstants {
  private static final long TAGGED_LIMIT = 1L << 56;

  private NumericConstants() {}

  static @Nullable Num of(Functor functor) {
    if (functor.arity() != 0) {
      return null;
    }
    return switch (functor.name().name()) {
      case "pi" -> new Real(Math.PI);
      case "e" -> new Real(Math.E);
      case "inf", "infinite" -> new Real(Double.POSITIVE_INFINITY);
      case "nan" -> new Real(Double.NaN);
      case "epsilon" -> new Real(Math.ulp(1.0));
      case "max_integer" -> Int.of(Long.MAX_VALUE);
      case "min_integer" -> Int.of(Long.MIN_VALUE);
      case "max_tagged_integer" -> Int.of(TAGGED_LIMIT - 1);
      case "min_tagged_integer" -> Int.of(-TAGGED_LIMIT);
      default -> null;
    };
  }
}
