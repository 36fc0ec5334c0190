package org.multilog.core.arith;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;

/** The functions that read the random state or the clock. */
enum ImpureFunction {
  RANDOM("random", 1),
  RANDOM_FLOAT("random_float", 0),
  CPU_TIME("cputime", 0),
  REAL_TIME("realtime", 0);

  private static final List<ImpureFunction> ALL = List.of(values());

  private final Functor functor;

  ImpureFunction(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  static @Nullable ImpureFunction of(Functor functor) {
    for (ImpureFunction function : ALL) {
      if (function.functor == functor) {
        return function;
      }
    }
    return null;
  }

  Num apply(Num[] operands, Context context) {
    // The clocks ask too: asking for a service is how a caller learns that a goal is impure.
    RandomState random = context.service(RandomState.class);
    return switch (this) {
      case RANDOM -> random.below(Integers.positive(operands[0]));
      case RANDOM_FLOAT -> new Real(random.fraction());
      case CPU_TIME -> new Real(cpuSeconds());
      case REAL_TIME -> Int.of(Instant.now().getEpochSecond());
    };
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }
}
