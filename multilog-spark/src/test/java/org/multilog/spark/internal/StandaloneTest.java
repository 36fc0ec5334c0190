package org.multilog.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.Strategy.UNIT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cluster.SlicingPolicy;
import org.multilog.spark.MultiLogSpark;

/** A master and workers in processes of their own, of which some are lost in mid-search. */
class StandaloneTest {
  private static final List<String> CLASS_PATH =
      List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

  private static final SlicingPolicy SOON = new SlicingPolicy(0, 200_000_000, 1 << 21);

  @TempDir Path home;

  @Test
  @Timeout(300)
  void theLossOfAWorkerChangesNoAnswer() throws Exception {
    installSpark();
    try (Processes processes = new Processes()) {
      String master = startMaster(processes);
      Process doomed = daemon(processes, "first", "worker.Worker", "-c", "1", "-m", "1g", master);
      Process other = daemon(processes, "second", "worker.Worker", "-c", "1", "-m", "1g", master);
      try (JavaSparkContext context = new JavaSparkContext(settings(master));
          MultiLog queens = Samples.example(MultiLog.builder(), "queens");
          MultiLog units = Samples.example(MultiLog.builder().strategy(UNIT), "unit/surjections")) {
        Observer observer = new Observer();
        context.sc().addSparkListener(observer);
        while (context.statusTracker().getExecutorInfos().length < 3) {
          Thread.sleep(100);
        }

        assertThat(new Capacity(context).tasks()).as("whatever the default is").isEqualTo(2);
        // The answers of one task are several times what the driver accepts.
        Query wide = queens.query("queens(10, Qs), numlist(1, 300, Padding)");
        assertThat(Samples.lines(SparkPlatform.start(wide, () -> context, SOON)))
            .isEqualTo(Samples.lines(wide.start()));
        assertThat(observer.started).as("tasks").hasPositiveValue();
        assertThat(observer.failed).hasValue(0);

        observer.arm(4, () -> Processes.kill(doomed));
        Search count = MultiLogSpark.start(context, queens.query("queens(15, Qs)"));
        assertThat(Samples.count(count)).isEqualTo("2279184");
        assertThat(doomed.isAlive()).isFalse();
        // Spark tells its listeners late, so the worker may have died between two tasks.
        while (observer.lost.get() == 0) {
          Thread.sleep(100);
        }

        // The worker starts a new executor, which has none of the processes.
        observer.arm(60, () -> other.descendants().forEach(ProcessHandle::destroyForcibly));
        Search derivation = MultiLogSpark.start(context, units.query("surj(10, 4, X)"));
        assertThat(Samples.lines(derivation)).containsExactly("X = 818520");
        assertThat(observer.lost).as("executors that were lost").hasValue(2);
      }
    }
  }

  /** Strikes at the start of a task, so that some work is done and some is under way. */
  private static final class Observer extends SparkListener {
    final AtomicInteger started = new AtomicInteger();
    final AtomicInteger failed = new AtomicInteger();
    final AtomicInteger lost = new AtomicInteger();
    private final AtomicInteger countdown = new AtomicInteger();
    private volatile Runnable blow = () -> {};

    void arm(int tasks, Runnable next) {
      blow = next;
      countdown.set(tasks);
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
      started.incrementAndGet();
      if (countdown.decrementAndGet() == 0) {
        blow.run();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      failed.addAndGet(end.taskInfo().failed() ? 1 : 0);
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
      lost.incrementAndGet();
    }
  }

  /** A worker starts executors from the jars of an installation. */
  private void installSpark() throws IOException {
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : CLASS_PATH) {
      if (entry.endsWith(".jar")) {
        Files.createSymbolicLink(jars.resolve(CLASS_PATH.indexOf(entry) + ".jar"), Path.of(entry));
      }
    }
  }

  /** The master chooses a free port, and names it in its log. */
  private String startMaster(Processes processes) throws Exception {
    Process master = daemon(processes, "master", "master.Master");
    var address = java.util.regex.Pattern.compile("master at (spark://\\S+)\\s");
    while (true) {
      String log = Files.readString(home.resolve("master.log"));
      var found = address.matcher(log);
      if (found.find()) {
        return found.group(1);
      }
      assertThat(master.waitFor(100, TimeUnit.MILLISECONDS)).as(log).isFalse();
    }
  }

  private Process daemon(Processes processes, String name, String main, String... words)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Processes.JAVA, Processes.OPTIONS, "-Xmx256m", "-XX:TieredStopAtLevel=1"));
    command.add("-Dspark.master.rest.enabled=false");
    command.addAll(List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy." + main));
    command.addAll(List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_WORKER_DIR", home.resolve(name).toString());
    builder.environment().put("SPARK_LOCAL_DIRS", home.resolve(name + "-scratch").toString());
    return processes.start(builder.redirectOutput(home.resolve(name + ".log").toFile()));
  }

  private static SparkConf settings(String master) {
    List<String> classes = CLASS_PATH.stream().filter(entry -> !entry.endsWith(".jar")).toList();
    return new SparkConf()
        .setMaster(master)
        .setAppName("test")
        .set("spark.driver.maxResultSize", "40k")
        .set("spark.default.parallelism", "500")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.executor.extraClassPath", String.join(File.pathSeparator, classes));
  }
}
