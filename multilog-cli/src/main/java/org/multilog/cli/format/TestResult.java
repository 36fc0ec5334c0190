package org.multilog.cli.format;

import java.nio.file.Path;
import org.multilog.Answer;

/**
 * What became of one {@code plunit} test.
 *
 * @param status {@code passed}, {@code failed} or {@code skipped}
 * @param note the cause or a warning, if there is one
 */
public record TestResult(
    String unit, String name, String file, int line, String status, String note, double seconds) {
  /** Runs the loaded tests, one for each answer. */
  public static final String QUERY =
      "'$test_result'(all, result(Unit, Name, File, Line, Status, Note, Seconds))";

  /** From an answer to {@link #QUERY}. A file beneath the working directory is named from there. */
  public static TestResult of(Answer answer) {
    Path file = Path.of(answer.get("File").asString());
    Path here = Path.of("").toAbsolutePath();
    return new TestResult(
        answer.get("Unit").asString(),
        answer.get("Name").asString(),
        (file.startsWith(here) ? here.relativize(file) : file).toString(),
        answer.get("Line").asInt(),
        answer.get("Status").asString(),
        answer.get("Note").asString(),
        answer.get("Seconds").asDouble());
  }

  @Override
  public String toString() {
    String outcome = status + (note.isEmpty() ? "" : ": " + note);
    return file + ":" + line + ": " + unit + ":" + name + " " + outcome;
  }
}
