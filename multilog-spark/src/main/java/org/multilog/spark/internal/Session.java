package org.multilog.spark.internal;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cluster.SlicingPolicy;

/** The Spark context of the command line, which finds this class by name. */
public final class Session implements Function<Query, Search>, AutoCloseable {
  /** A class from each jar that executors need. The last ones serve OpenCL, and may be absent. */
  private static final List<String> SHIPPED =
      List.of(
          Session.class.getName(),
          MultiLog.class.getName(),
          "org.multilog.opencl.OpenClBackend",
          "org.jocl.CL",
          "com.sun.jna.Native");

  private static final String LOG_FILE = "log4j2.configurationFile";

  private final String master;
  private @Nullable JavaSparkContext context;

  public Session(String master) {
    this.master = master;
  }

  /** Starts Spark, and the query on it. */
  @Override
  public Search apply(Query query) {
    Search search = SparkPlatform.start(query, this::context, SlicingPolicy.USUAL);
    // On Ctrl-C Spark stops itself, which the search would otherwise report as a failure.
    Runtime.getRuntime().addShutdownHook(new Thread(search::cancel));
    return search;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }

  private JavaSparkContext context() {
    if (context == null) {
      try {
        context = new JavaSparkContext(configuration());
      } catch (Exception failure) {
        throw JobMonitor.fault("cannot start Spark on " + master, failure);
      }
    }
    return context;
  }

  /** Whatever the user has set stands: first a system property, and then the defaults file. */
  private SparkConf configuration() throws URISyntaxException, IOException {
    boolean quiet = System.getProperty(LOG_FILE) == null;
    if (quiet) {
      System.setProperty(LOG_FILE, String.valueOf(Session.class.getResource("log.properties")));
    }
    SparkConf settings = new SparkConf().setMaster(master);
    boolean submitted = settings.contains("spark.submit.deployMode");
    if (!submitted) {
      addDefaults(settings);
    }
    if (quiet) {
      // Under spark-submit the log has been set up already.
      settings.setIfMissing("spark.log.level", "OFF");
    }
    settings.setIfMissing("spark.app.name", "MultiLog");
    settings.setIfMissing("spark.ui.enabled", "false");
    settings.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.equals("local") || master.startsWith("local[")) {
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    } else if (!submitted || !settings.contains("spark.jars")) {
      List<String> jars = jars();
      if (!settings.get("spark.jars", "").isEmpty()) {
        jars.add(settings.get("spark.jars"));
      }
      settings.set("spark.jars", String.join(",", jars));
    }
    return settings;
  }

  /** Reads {@code spark-defaults.conf}, which Spark itself leaves to spark-submit. */
  private static void addDefaults(SparkConf settings) throws IOException {
    String folder = System.getenv("SPARK_CONF_DIR");
    String home = System.getenv("SPARK_HOME");
    if (folder == null && home == null) {
      return;
    }
    Path file = Path.of(folder != null ? folder : home + "/conf", "spark-defaults.conf");
    Properties defaults = new Properties();
    if (Files.exists(file)) {
      try (Reader text = Files.newBufferedReader(file)) {
        defaults.load(text);
      }
    }
    for (String name : defaults.stringPropertyNames()) {
      if (name.startsWith("spark.")) {
        settings.setIfMissing(name, defaults.getProperty(name).strip());
      }
    }
  }

  private static List<String> jars() throws URISyntaxException {
    List<String> jars = new ArrayList<>();
    for (String name : SHIPPED) {
      var file = Session.class.getResource("/" + name.replace('.', '/') + ".class");
      if (file != null && file.getProtocol().equals("jar")) {
        String inside = file.toURI().getRawSchemeSpecificPart();
        jars.add(inside.substring(0, inside.lastIndexOf("!/")));
      }
    }
    return jars;
  }
}
