package org.multilog.cli;

import java.util.function.Function;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Option;

/** The session of {@code --spark}. It is found by name, since only that option needs its jars. */
final class SparkSession implements AutoCloseable {
  private static final String SESSION = "org.multilog.spark.internal.Session";

  private final Object session;

  SparkSession(Arguments arguments) {
    try {
      session =
          Class.forName(SESSION)
              .getConstructor(String.class)
              .newInstance(arguments.text(Option.SPARK));
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw arguments.usage(
          "--spark needs Spark's jars: use the multilog script or spark-submit, as docs/spark.md says");
    }
  }

  /** Starts Spark, and the query on it. */
  @SuppressWarnings("unchecked") // The session is declared as this function.
  Search start(Query query) {
    return ((Function<Query, Search>) session).apply(query);
  }

  @Override
  public void close() {
    try {
      ((AutoCloseable) session).close();
    } catch (Exception e) {
      throw new IllegalStateException("cannot stop Spark", e);
    }
  }
}
