package org.multilog.bench;

import org.multilog.MultiLogBuilder;
import org.openjdk.jmh.annotations.Param;

/** Fills tables from nothing, and counts their answers. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class TablingBenchmark extends EngineBenchmark {
  @Param({"closure", "same_generation", "independent"})
  String program;

  @Param({"1", "2"})
  int threads;

  @Override
  MultiLogBuilder configure(MultiLogBuilder builder) {
    return builder.threads(threads);
  }

  @Override
  Problem problem() {
    return switch (program) {
      case "closure" -> reachability("connected(800, _, _)", 640_000);
      case "same_generation" -> reachability("cousins(1023, _, _)", 349_525);
      case "independent" -> reachability("orbits(200, _, _)", 200);
      default -> throw new IllegalArgumentException("no program " + program);
    };
  }

  private static Problem reachability(String goal, long answers) {
    return Problem.ofExample("reachability", "abolish_all_tables, " + goal, answers);
  }
}
