package org.multilog.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Where contenders are built and timed.
 *
 * @param plain whether MultiLog too gets the programs without {@code disj}
 * @param options more options for MultiLog
 */
record Workbench(
    Path directory, Path launcher, boolean plain, List<String> options, Duration patience) {
  private static final double NANOSECONDS = 1e9;

  String file(String name) {
    return directory.resolve(name).toString();
  }

  String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  /** Whether a command exists and ends well. */
  boolean succeeds(String... command) {
    try {
      return start(List.of(command)).onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** The median time of a command, which must print the expected count on every run. */
  Timing time(List<String> command, long expected, int runs)
      throws IOException, InterruptedException {
    if (command.isEmpty()) {
      return Timing.ABSENT;
    }
    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      long started = System.nanoTime();
      Process process = start(command);
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return Timing.cutOff(patience);
      }
      seconds[run] = (System.nanoTime() - started) / NANOSECONDS;
      String count = Files.readString(directory.resolve("output")).strip();
      if (!count.equals(Long.toString(expected))) {
        return count.matches("\\d+") ? Timing.WRONG : Timing.FAILED;
      }
    }
    Arrays.sort(seconds);
    return Timing.of((seconds[runs / 2] + seconds[(runs - 1) / 2]) / 2);
  }

  private Process start(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(directory.resolve("output").toFile())
            .redirectError(directory.resolve("errors").toFile())
            .start();
    process.getOutputStream().close();
    return process;
  }
}
