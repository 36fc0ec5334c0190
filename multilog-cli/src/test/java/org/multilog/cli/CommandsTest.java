package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.cli.Outcome.QUEENS;
import static org.multilog.cli.Outcome.printed;
import static org.multilog.cli.Outcome.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path directory;

  private String program(String text) throws IOException {
    return Files.writeString(directory.resolve("program.pl"), text).toString();
  }

  @Test
  void solvePrintsTheBestAnswers() {
    String goal = "member(X-Y, [a-2,b-1,c-3,d-1])";

    assertThat(Outcome.solve(goal, "--minimize", "Y")).isEqualTo(Outcome.printed("X = b, Y = 1\n"));
    assertThat(Outcome.solve(goal, "--maximize", "2 * Y", "--limit", "2"))
        .isEqualTo(Outcome.printed("X = c, Y = 3\nX = a, Y = 2\n"));
    assertThat(Outcome.solve(goal, "--minimize", "Z").err()).contains("no variable Z");
    assertThat(Outcome.solve(goal, "--minimize", "Y", "--maximize", "Y").status()).isEqualTo(2);
  }

  @Test
  void aTimeoutLeavesTheBestAnswerSoFar() {
    Outcome outcome =
        Outcome.solve("member(X, [2,1,3]) ; sleep(600)", "--minimize", "X", "--timeout", "1");

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out()).isEqualTo("X = 1\n");
    assertThat(outcome.err()).contains("the best answers so far");
  }

  @Test
  void solvePrintsTheAnswersInPrologsOrder() {
    assertThat(solve("queens(4, Qs)", QUEENS))
        .isEqualTo(printed("Qs = [3,1,4,2]\nQs = [2,4,1,3]\n"));
  }

  @Test
  void solveCountsAndLimits() {
    assertThat(solve("queens(8, _)", QUEENS, "--count")).isEqualTo(printed("92\n"));
    assertThat(solve("repeat", "--count", "--limit", "5")).isEqualTo(printed("5\n"));
    assertThat(solve("repeat", "--limit=2")).isEqualTo(printed("true\ntrue\n"));
  }

  @Test
  void aFileMayLackItsExtensionAndAGoalMayKeepItsPrompt() {
    assertThat(solve("?- queens(1, Qs).", QUEENS.replaceAll("\\.pl$", "")))
        .isEqualTo(printed("Qs = [1]\n"));
  }

  @Test
  void noAnswerIsStatusOne() {
    assertThat(solve("fail")).isEqualTo(new Outcome(1, "false\n", ""));
    assertThat(solve("fail", "--count")).isEqualTo(new Outcome(1, "0\n", ""));
    assertThat(Outcome.of("run", "-g", "fail")).isEqualTo(new Outcome(1, "", ""));
  }

  @Test
  void answersAndTheProgramsOutputKeepTheirOrder() {
    assertThat(solve("disj member(X, [a,b]), write(X), nl"))
        .isEqualTo(printed("a\nX = a\nb\nX = b\n"));
  }

  @Test
  void runInitializesAndThenRunsTheGoalOnce() throws IOException {
    String file = program(":- initialization(write(first)).\nmain :- member(X, [a,b]), write(X).");

    assertThat(Outcome.of("run", file, "-g", "main")).isEqualTo(printed("firsta"));
    assertThat(Outcome.of("run", file)).isEqualTo(printed("first"));
  }

  @Test
  void runRunsAScriptsMainGoal() throws IOException {
    String file = program(":- initialization(main, main).\nmain :- write(hello), halt(5).");

    assertThat(Outcome.of("run", file)).isEqualTo(new Outcome(5, "hello", ""));
  }

  @Test
  void checkReportsUndefinedPredicates() throws IOException {
    String file = program("a.\nb :- a, missing(1).\n");

    Outcome outcome = Outcome.of("check", file);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith(file + ":2:").contains("missing/1");
    assertThat(Outcome.of("check", QUEENS)).isEqualTo(printed(""));
  }

  @Test
  void statisticsAreTheLastLineOfStandardError() throws IOException {
    Outcome outcome = solve("member(X, [1,2,0]), _ is 1 / X", "--stats");

    JsonNode statistics =
        new ObjectMapper().readTree(outcome.err().lines().reduce("", (earlier, line) -> line));
    assertThat(statistics.get("answers").asInt()).isEqualTo(2);
    assertThat(statistics.fieldNames())
        .toIterable()
        .contains(
            "backend",
            "environments",
            "mean_width",
            "fallbacks",
            "kernel_launches",
            "mean_launch_lanes",
            "kernels_built",
            "bytes_to_device",
            "bytes_from_device",
            "seconds");
  }

  @Test
  void theProfileNamesEachGeneratorAndComesBeforeTheStatistics() {
    Outcome outcome = solve("queens(9, _)", QUEENS, "--count", "--profile", "--stats");

    assertThat(outcome.out()).isEqualTo("352\n");
    assertThat(outcome.err()).contains("queens.pl:", "pick/3").containsPattern("\n\\{.*}\n\\z");
  }

  @Test
  void devicesListsTheBackends() {
    assertThat(Outcome.of("devices").out()).containsSubsequence("simd", "scalar");
  }

  @Test
  void helpHasExamples() {
    assertThat(Outcome.of("--help").out())
        .contains("solve", "devices", "Examples:", "Exit status:");
    assertThat(Outcome.of("solve", "--help").out())
        .contains("--backend", "multilog solve queens.pl");
    assertThat(Outcome.of("help", "solve")).isEqualTo(Outcome.of("solve", "--help"));
    assertThat(Outcome.of("--version").out()).startsWith("multilog ");
    assertThat(Outcome.of("completion").out()).contains("complete -F", "--unordered", "factored");
  }
}
