package org.multilog.core.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a stream was opened.
 *
 * @param file the file behind it, if any
 * @param encoding the encoding that was asked for; without one, input is detected and output is
 *     UTF-8
 */
public record StreamSettings(
    Mode mode, boolean binary, AtEnd atEnd, @Nullable Path file, @Nullable Charset encoding) {
  /** The modes of {@code open/3}. */
  public enum Mode {
    READ,
    WRITE,
    APPEND,
    UPDATE
  }

  /** What reading does once the end has been read: the option {@code eof_action}. */
  public enum AtEnd {
    EOF_CODE,
    ERROR,
    RESET
  }

  /** Text, with nothing special about it. */
  public static StreamSettings text(Mode mode, @Nullable Path file) {
    return new StreamSettings(mode, false, AtEnd.EOF_CODE, file, null);
  }

  /** The encoding that is in force, unless it is to be detected. */
  @Nullable Charset charset() {
    return binary ? StandardCharsets.ISO_8859_1 : encoding;
  }
}
