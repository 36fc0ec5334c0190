package org.multilog.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jline.utils.WCWidth;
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
    return diagnostic.line() > 0 && read(diagnostic.source()) ? of(diagnostic, lines) : "";
  }

  /** The same for a source whose lines are at hand. */
  static String of(Diagnostic diagnostic, List<String> lines) {
    if (diagnostic.line() < 1 || diagnostic.line() > lines.size()) {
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
        caret.append(blankAsWideAs(line[i]));
      }
    }
    return INDENT + text + (to < line.length ? "..." : "") + INDENT + caret + "^";
  }

  private static String blankAsWideAs(int code) {
    if (code <= '~') {
      return code == '\t' ? "\t" : " ";
    }
    return " ".repeat(Math.max(0, WCWidth.wcwidth(code)));
  }

  private boolean read(String source) {
    try {
      Path file = Path.of(source);
      if (!Files.isRegularFile(file)) {
        return false;
      }
      String present = file + " " + Files.getLastModifiedTime(file);
      if (!present.equals(version)) {
        String text = decode(Files.readAllBytes(file));
        lines = (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
        version = present;
      }
      return true;
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** UTF-16 if it has a byte-order mark; else UTF-8 if it is that; else Windows-1252. */
  private static String decode(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 2), StandardCharsets.ISO_8859_1);
    if (start.equals("þÿ") || start.equals("ÿþ")) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean malformed = text.indexOf('\uFFFD') >= 0;
    return malformed ? new String(bytes, Charset.forName("windows-1252")) : text;
  }
}
