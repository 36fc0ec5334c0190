package org.multilog.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The option {@code --spark}, through the launcher. */
@Timeout(600)
class CommandTest {
  private static final String QUEENS = Samples.PROGRAMS.resolve("queens.pl").toString();

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  private Result solve(String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of(Samples.ROOT + "/multilog", "solve"));
    command.addAll(List.of(words));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    try (Processes processes = new Processes()) {
      ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(out.toFile());
      builder.environment().put("SPARK_CONF_DIR", folder.toString());
      int status = processes.start(builder.redirectError(err.toFile())).waitFor();
      String messages = Files.readString(err).replaceAll("multilog: .* with Maven.*\n", "");
      return new Result(status, Files.readString(out), messages);
    }
  }

  @Test
  void printsWhatALocalRunPrints() throws Exception {
    Path greeting = Files.writeString(folder.resolve("greeting.pl"), ":- write(hello), nl.");
    Path events = Files.createDirectory(folder.resolve("events"));
    Files.writeString(
        folder.resolve("spark-defaults.conf"),
        "# Defaults\nspark.eventLog.enabled  true \nspark.eventLog.dir=" + events.toUri());
    Result local = solve(QUEENS, greeting.toString(), "-q", "queens(9, Qs)");
    assertThat(local.out).startsWith("hello\nQs = ").hasLineCount(353);
    assertThat(solve(QUEENS, greeting.toString(), "-q", "queens(9, Qs)", "--spark", "local[2]"))
        .isEqualTo(local);
    assertThat(events).as("what spark-defaults.conf asks for").isNotEmptyDirectory();
  }

  @Test
  void saysInOneLineWhatIsWrong() throws Exception {
    Result impure = solve(QUEENS, "-q", "queens(9, Qs), print(Qs)", "--spark=local[2]");
    assertThat(impure.status).isEqualTo(2);
    assertThat(impure.err).contains("Spark cannot run print(_)").hasLineCount(1);

    Result lost = solve(QUEENS, "-q", "queens(9, Qs)", "--spark", "local[two]");
    assertThat(lost.status).isEqualTo(2);
    assertThat(lost.err).contains("cannot start Spark on local[two]").hasLineCount(1);
  }

  @Test
  void theLauncherFetchesTheSparkThatWasTested() throws IOException {
    assertThat(Samples.ROOT.resolve("config/launcher/spark.xml"))
        .content()
        .contains("<version>" + org.apache.spark.SparkBuildInfo.spark_version() + "</version>");
  }
}
