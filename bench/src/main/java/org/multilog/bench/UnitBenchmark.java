package org.multilog.bench;

import org.multilog.Disj;
import org.multilog.MultiLogBuilder;
import org.multilog.Strategy;
import org.openjdk.jmh.annotations.Param;

/** Unit resolution. {@code -p disj=OFF} keeps joins out of the lanes. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class UnitBenchmark extends EngineBenchmark {
  @Param({"surjections", "networks", "circles"})
  String program;

  @Param("AUTO")
  Disj disj;

  @Param({"1", "2"})
  int threads;

  @Override
  MultiLogBuilder configure(MultiLogBuilder builder) {
    return builder.strategy(Strategy.UNIT).disj(disj).threads(threads);
  }

  @Override
  Problem problem() {
    return switch (program) {
      case "surjections" -> Problem.ofExample("unit/surjections", "surj(30, 10, X)", 1);
      case "networks" -> Problem.ofExample("unit/networks", "round_trip(300, X)", 300);
      case "circles" -> Problem.ofExample("unit/circles", "on_circle(3000, X, Y)", 938);
      default -> throw new IllegalArgumentException("no program " + program);
    };
  }
}
