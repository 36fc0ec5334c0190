package org.multilog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one run of the command gave. */
record Outcome(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("multilog.root", ".."));
  static final String QUEENS = ROOT.resolve("multilog-examples/programs/queens.pl").toString();

  /** Runs the command in this JVM. */
  static Outcome of(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Invocation(new Console(InputStream.nullInputStream(), out, err), false).run(words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Outcome solve(String goal, String... more) {
    return of(
        Stream.concat(Stream.of("solve", "-q", goal), Stream.of(more)).toArray(String[]::new));
  }

  /** A run that succeeded, printed this and left standard error empty. */
  static Outcome printed(String out) {
    return new Outcome(0, out, "");
  }
}
