package org.multilog.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The processes that a test has started. Closing ends them and all that they have started. */
final class Processes implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String OPTIONS = "@" + Samples.ROOT.resolve("config/launcher/spark.options");

  private final List<Process> started = new ArrayList<>();
  private final Thread onExit = new Thread(this::endAll);

  Processes() {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts a command whose Spark, if it has one, listens on the loopback address only. */
  synchronized Process start(ProcessBuilder command) throws IOException {
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    command.environment().remove("LD_PRELOAD");
    Process process = command.start();
    started.add(process);
    return process;
  }

  /** Ends a process and its descendants at once, as the loss of their machine would. */
  static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    endAll();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  private synchronized void endAll() {
    started.forEach(Processes::kill);
  }
}
