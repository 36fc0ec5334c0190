package org.multilog.core.load;

import org.multilog.core.term.Origin;

/**
 * A message about a source text. Lines and columns count from 1.
 *
 * @param file empty if the message is about no file
 * @param line 0 if the message is about no one place
 */
public record SourceMessage(Severity severity, String file, int line, int column, String message) {
  /** Whether a program may still run. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** Hears of warnings as they arise. */
  public interface Listener {
    void report(SourceMessage diagnostic);
  }

  static SourceMessage at(Origin origin, Severity severity, String message) {
    return new SourceMessage(severity, origin.file(), origin.line(), origin.column(), message);
  }

  @Override
  public String toString() {
    if (line > 0) {
      return file + ":" + line + ":" + column + ": " + message;
    }
    return file.isEmpty() ? message : file + ": " + message;
  }
}
