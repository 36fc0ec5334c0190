package org.multilog.spark.internal;

import java.lang.reflect.Constructor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.core.engine.Settings;
import org.multilog.core.engine.Standby;

/** Sets a query up to run on Spark. */
public final class Launch {
  private Launch() {}

  /** Starts a query. The context is asked for only once the query has been admitted. */
  public static Search start(Query query, Supplier<JavaSparkContext> context) {
    return start(query, context, Pace.USUAL);
  }

  static Search start(Query query, Supplier<JavaSparkContext> source, Pace pace) {
    Search search = query.start();
    Standby standby = standby(search);
    try {
      Admission.check(standby);
      JavaSparkContext context = source.get();
      Liaison liaison = new Liaison(context, standby.budget());
      standby
          .budget()
          .runOn(
              isSld(standby)
                  ? new Regions(standby, pace, image -> jobs(context, image, liaison))
                  : new Units(context, standby.engine()));
      return search;
    } catch (RuntimeException failure) {
      search.close();
      throw standby.translation().apply(failure);
    }
  }

  static boolean isSld(Standby search) {
    return search.engine().settings().strategy().equals(Settings.SLD);
  }

  /** The API has no way to this, since whatever it shows is a promise. */
  @SuppressWarnings("unchecked") // The class is declared as this function.
  static Standby standby(Search search) {
    try {
      Constructor<?> backstage = Class.forName("org.multilog.Backstage").getDeclaredConstructor();
      backstage.setAccessible(true);
      return ((Function<Search, Standby>) backstage.newInstance()).apply(search);
    } catch (ReflectiveOperationException mismatch) {
      throw new LinkageError("engine-core and multilog-spark are of different versions", mismatch);
    }
  }

  private static Supplier<Executors> jobs(JavaSparkContext context, Image image, Liaison liaison) {
    Broadcast<Image> broadcast = liaison.call(() -> context.broadcast(image));
    return () -> new Jobs(context, broadcast, liaison);
  }
}
