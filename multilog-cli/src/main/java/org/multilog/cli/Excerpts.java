package org.multilog.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.multilog.Diagnostic;

/** Shows the source line of a message, with a caret under its column. */
final class Excerpts {
  private static final int CONTEXT = 60;
  private static final String INDENT = "\n    ";

  /** The last file that was read, and its time: one file may have thousands of messages. */
  private String version = "";

  private List<String> lines = List.of();

  /** The two lines to follow the message, or nothing if the line cannot be shown faithfully. */
  synchronized String of(Diagnostic diagnostic) {
    if (diagnostic.line() < 1 || !read(diagnostic.source()) || diagnostic.line() > lines.size()) {
      return "";
    }
    int[] line = lines.get(diagnostic.line() - 1).codePoints().toArray();
    int column = Math.min(Math.max(diagnostic.column() - 1, 0), line.length);
    int from = Math.max(0, column - CONTEXT);
    int to = Math.min(line.length, column + CONTEXT);
    StringBuilder text = new StringBuilder(from > 0 ? "..." : "");
    StringBuilder caret = new StringBuilder(from > 0 ? "   " : "");
    for (int i = from; i < to; i++) {
      if (line[i] != '\t' && Character.isISOControl(line[i])) {
        return "";
      }
      text.appendCodePoint(line[i]);
      if (i < column) {
        caret.append(line[i] == '\t' ? '\t' : ' ');
      }
    }
    return INDENT + text + (to < line.length ? "..." : "") + INDENT + caret + "^";
  }

  private boolean read(String source) {
    try {
      Path file = Path.of(source);
      if (!Files.isRegularFile(file)) {
        return false;
      }
      String present = file + " " + Files.getLastModifiedTime(file);
      if (!present.equals(version)) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        lines = (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
        version = present;
      }
      return true;
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}
