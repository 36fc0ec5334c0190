package org.multilog;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.load.SourceMessage.Severity;

/** An error or a warning about source text. */
public final class Diagnostic {
  private final String source;
  private final int line;
  private final int column;
  private final String message;
  private final boolean warning;

  Diagnostic(String source, int line, int column, String message, boolean warning) {
    this.source = source;
    this.line = line;
    this.column = column;
    this.message = message;
    this.warning = warning;
  }

  static Diagnostic from(org.multilog.core.load.SourceMessage found) {
    boolean warning = found.severity() == Severity.WARNING;
    return new Diagnostic(found.file(), found.line(), found.column(), found.message(), warning);
  }

  static List<Diagnostic> from(List<org.multilog.core.load.SourceMessage> found) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (var diagnostic : found) {
      diagnostics.add(from(diagnostic));
    }
    return List.copyOf(diagnostics);
  }

  /** The path of the file, the name of a source that is no file, or empty if there is neither. */
  public String source() {
    return source;
  }

  /** The line, counted from 1, or 0 if the message is about the source as a whole. */
  public int line() {
    return line;
  }

  /** The column, counted from 1, or 0 if there is no line. */
  public int column() {
    return column;
  }

  /** What is wrong, without the place. */
  public String message() {
    return message;
  }

  /** The message, after its place in the form {@code FILE:LINE:COLUMN:}. */
  @Override
  public String toString() {
    String place = line == 0 || source.isEmpty() ? source : source + ":" + line + ":" + column;
    return (place.isEmpty() ? "" : place + ": ") + (warning ? "warning: " : "") + message;
  }
}
