package org.multilog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.cli.Outcome.QUEENS;
import static org.multilog.cli.Outcome.solve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives one clear message and its exit status. */
class ErrorsTest {
  @TempDir Path directory;

  private static void assertOneMessage(Outcome outcome, int status, String... parts) {
    assertThat(outcome.err()).hasLineCount(1).contains(parts).doesNotContain("Exception");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(status);
  }

  @Test
  void aMissingFile() {
    assertOneMessage(solve("write(ran)", "absent.pl"), 2, "absent.pl");
  }

  @Test
  void aSyntaxErrorShowsItsPlaceAndTheGoalDoesNotRun() throws IOException {
    Path file = Files.writeString(directory.resolve("broken.pl"), "a.\nb :-\tfoo(1 2).\n");

    Outcome outcome = solve("a", file.toString());

    assertThat(outcome.err())
        .startsWith(file + ":2:12: syntax error")
        .endsWith("\n    b :-\tfoo(1 2).\n        \t      ^\n")
        .hasLineCount(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aFailedDirectiveIsAWarning() throws IOException {
    Path file = Files.writeString(directory.resolve("warned.pl"), ":- fail.\na.\n");

    Outcome outcome = solve("a", file.toString());

    assertThat(outcome.err()).startsWith(file + ":1:1: warning: ");
    assertThat(outcome.out()).isEqualTo("true\n");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void aSyntaxErrorInTheGoal() {
    Outcome outcome = solve("foo(1 2)");

    assertThat(outcome.err()).contains("syntax error").endsWith("\n    foo(1 2)\n          ^\n");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void anErrorAtRunTimeShowsItsClause() throws IOException {
    Path file =
        Files.writeString(directory.resolve("sum.pl"), "a :- b(_), a.\nb(X) :- X is c + 1.\n");

    Outcome outcome = solve("a", file.toString());

    assertThat(outcome.err())
        .startsWith(file + ":2:")
        .contains("c/0", "\n    b(X) :- X is c + 1.\n", "^");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 日本, 4", "UTF-16, 日本, 4", "windows-1252, é€, 2"})
  void theCaretStandsUnderItsColumnInAnyEncoding(Charset charset, String text, int width)
      throws IOException {
    String clause = "a('" + text + "' b).";
    Path file = Files.writeString(directory.resolve("encoded.pl"), clause, charset);

    assertThat(Outcome.of("check", file.toString()).err())
        .endsWith(clause + "\n    " + " ".repeat(width + "a('' ".length()) + "^\n");
  }

  @Test
  void anUnknownPredicate() {
    assertOneMessage(solve("queen(4, Qs)", QUEENS), 2, "queen/2", "did you mean queens/2?");
  }

  @Test
  void anUncaughtException() {
    assertOneMessage(solve("throw(oops(1))"), 2, "uncaught", "oops(1)");
    assertOneMessage(solve("X is 1 // 0"), 2, "division by zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve -q true --coutn         | unknown option '--coutn'; did you mean --count?
          solve -q true --limit 0       | --limit must be a positive whole number, not '0'
          solve -q true --width wide    | --width must be a positive whole number, or all
          solve -q true --threads 99999 | --threads must be a number up to
          solve -q true --backend cuda  | --backend must be one of auto, simd, scalar, opencl, threads
          solve -q true --format xml    | --format must be one of
          solve -q true --timeout NaN   | --timeout must be a positive number of seconds
          solve -q true --memory 1.2.3m | --memory must be a size
          solve -q true --spark local   | --spark needs Spark's jars
          solve -q true --limit         | missing required parameter for option '--limit'
          solve -q true -q fail         | should be specified only once
          solve                         | --query
          check                         | FILE
          run --count                   | unknown option '--count' for run; it belongs to solve
          solve -g true                 | unknown option '-g' for solve
          run                           | name a file to run
          queens.pl                     | before a file, name solve
          --count                       | name a command before '--count'
          version                       | did you mean --version?
          query                         | unknown command 'query' (see
          devices extra                 | unexpected argument 'extra'
          slove                         | unknown command 'slove'; did you mean solve?
          """)
  void aBadCommandLine(String words, String message) {
    assertOneMessage(Outcome.of(words.split(" ")), 2, message, "--help");
  }

  @Test
  void noCommand() {
    assertOneMessage(Outcome.of(), 2, "name a command: solve, run");
  }

  @Test
  void aLimitIsStatusThree() {
    assertOneMessage(solve("repeat, fail", "--timeout", "0.05", "--count"), 3, "time limit");
    Outcome outcome = solve("findall(X, between(1, inf, X), _)", "--memory", "8m");

    assertThat(outcome.err()).contains("resources", "a larger --memory");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() {
    assertThat(withFailingOutput("Broken pipe")).isEqualTo(Outcome.printed(""));
  }

  @Test
  void lostOutputIsAnError() {
    assertOneMessage(withFailingOutput("No space left on device"), 2, "No space left");
  }

  private static Outcome withFailingOutput(String cause) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = {"solve", "-q", "repeat, catch(write(more), _, true)"};
    int status =
        new Invocation(new Console(InputStream.nullInputStream(), failing, err), false).run(words);
    assertThat(Thread.interrupted()).isTrue();
    return new Outcome(status, "", err.toString(UTF_8));
  }
}
