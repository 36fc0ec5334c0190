package org.multilog.core.builtin.control;

import java.util.HashMap;
import java.util.Map;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.region.Limits;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;

/** The figures of {@code statistics/2}. Some count from the last time that they were asked for. */
public final class StatisticsKeys {
  private static final double MILLIS_PER_SECOND = 1000;

  private final long startMillis = System.currentTimeMillis();
  private final Map<String, Long> lastRead = new HashMap<>();

  Term value(Atom key, Context context) {
    String name = key.name();
    Runtime runtime = Runtime.getRuntime();
    return switch (name) {
      case "cputime", "process_cputime" -> new Real(cpuSeconds(context));
      case "runtime" -> withInterval(name, Math.round(cpuSeconds(context) * MILLIS_PER_SECOND));
      case "system_time" -> withInterval(name, 0);
      case "walltime" -> withInterval(name, System.currentTimeMillis() - startMillis);
      case "real_time" -> withInterval(name, (long) now());
      case "epoch" -> new Real(startMillis / MILLIS_PER_SECOND);
      case "inferences" -> Int.of(context.service(Machine.class).inferences());
      case "stack_limit" -> Int.of(context.service(Limits.class).memory());
      case "memory" ->
          Lists.of(
              Int.of(runtime.totalMemory() - runtime.freeMemory()), Int.of(runtime.freeMemory()));
      default -> throw PrologError.domain("statistics_key", key);
    };
  }

  /** Seconds since 1970. */
  static double now() {
    return System.currentTimeMillis() / MILLIS_PER_SECOND;
  }

  private static double cpuSeconds(Context context) {
    return ((Real) Arithmetic.evaluate(Atom.of("cputime"), context)).value();
  }

  private synchronized Term withInterval(String name, long total) {
    Long last = lastRead.put(name, total);
    return Lists.of(Int.of(total), Int.of(last == null ? total : total - last));
  }
}
