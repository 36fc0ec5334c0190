package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Golden tests of the planner. Each program in the folder {@code plans} starts with a goal, whose
 * explanation is in the file beside it. After a change that is meant to alter plans, run this with
 * {@code -Dgolden.update} and read the difference.
 */
class ExplainTest {
  private static final Path FOLDER = Path.of("src/test/resources/plans");

  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".pl"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aGoalIsPlannedAsRecorded(String name) throws IOException {
    String program = Files.readString(FOLDER.resolve(name));
    Path golden = FOLDER.resolve(name.replace(".pl", ".txt"));
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText(program);
      String explanation =
          engine.query(program.substring("% ?- ".length(), program.indexOf('\n'))).explain();
      if (System.getProperty("golden.update") != null) {
        Files.writeString(golden, explanation);
      }

      assertThat(explanation).isEqualTo(Files.readString(golden));
    }
  }

  @Test
  void explainingRunsNoSideEffect() {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText(":- dynamic seen/1.");

      assertThat(engine.query("between(1, 40, N), assertz(seen(N))").explain())
          .contains("assertz/1 has a side effect");
      assertThat(engine.query("assertz(seen(0))").explain())
          .contains("assertz/1 has a side effect");
      assertThat(engine.query("seen(_)").count()).isZero();
    }
  }
}
