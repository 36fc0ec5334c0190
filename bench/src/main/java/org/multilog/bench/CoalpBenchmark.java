package org.multilog.bench;

import org.multilog.MultiLogBuilder;
import org.multilog.Query;
import org.multilog.Strategy;
import org.openjdk.jmh.annotations.Param;

/** The case studies of the parallel CoALP paper. A query includes its guardedness checks. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class CoalpBenchmark extends EngineBenchmark {
  private static final int TREES = 6000;
  private static final int HEIGHT = 14;
  private static final int BALANCED_TREES = 1000;
  private static final int UNBALANCED_TREES = 2500;

  @Param({"btree", "ttree", "balanced", "unbalanced"})
  String program;

  @Param({"1", "2"})
  int threads;

  @Override
  MultiLogBuilder configure(MultiLogBuilder builder) {
    return builder.strategy(Strategy.COALP).threads(threads);
  }

  @Override
  Problem problem() {
    return switch (program) {
      case "btree" -> Problem.ofExample("coalp/btree", "btree(X)", TREES);
      case "ttree" ->
          Problem.ofExample(
              "coalp/ttree", "ttree(" + "s(".repeat(HEIGHT) + "0" + ")".repeat(HEIGHT + 1), 1);
      case "balanced" ->
          new Problem(GroundTrees.balanced(BALANCED_TREES), "btree(X)", BALANCED_TREES);
      case "unbalanced" ->
          new Problem(GroundTrees.unbalanced(UNBALANCED_TREES), "btree(X)", UNBALANCED_TREES);
      default -> throw new IllegalArgumentException("no program " + program);
    };
  }

  /** There is no last binary tree. The other programs have fewer answers than this. */
  @Override
  Query prepare(Query whole) {
    return whole.limit(TREES);
  }
}
