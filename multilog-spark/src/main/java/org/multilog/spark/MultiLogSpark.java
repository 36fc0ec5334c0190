package org.multilog.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.multilog.LoadException;
import org.multilog.MultiLogException;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cluster.SlicingPolicy;
import org.multilog.spark.internal.SparkPlatform;

/**
 * Runs a query on a Spark context of the caller's. The executors need engine-core and
 * multilog-spark on their class path.
 *
 * <pre>{@code
 * Query queens = engine.query("queens(16, Qs)");
 * try (Search search = MultiLogSpark.start(context, queens)) {
 *   long total = search.count();
 * }
 * JavaRDD<SparkAnswer> boards = MultiLogSpark.answers(context, queens);
 * }</pre>
 */
public final class MultiLogSpark {
  private MultiLogSpark() {}

  /**
   * As {@link Query#start}, with the same answers and errors, but large searches run on Spark.
   * Closing or cancelling the search cancels its jobs.
   *
   * @throws LoadException if the query can reach a side effect or a predicate written in Java
   */
  public static Search start(JavaSparkContext context, Query query) {
    return SparkPlatform.start(query, () -> context, SlicingPolicy.USUAL);
  }

  /**
   * All answers, in Prolog's order. The search runs to its end before this returns, so any error is
   * thrown here. Where answers are many, the executors find them again as the RDD is computed.
   *
   * @throws MultiLogException if the query is refused as by {@link #start}, or is stopped early
   */
  public static JavaRDD<SparkAnswer> answers(JavaSparkContext context, Query query) {
    String[] variables = query.variables().toArray(new String[0]);
    return SparkPlatform.answers(context, query)
        .map(message -> new SparkAnswer(variables, message));
  }
}
