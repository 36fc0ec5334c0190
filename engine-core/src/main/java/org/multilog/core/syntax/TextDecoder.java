package org.multilog.core.syntax;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Decodes files as people save them, whatever the locale.
 *
 * <p>A byte-order mark, or zero bytes where UTF-16 has them, selects UTF-16. All else is UTF-8, in
 * which a byte that is part of no valid sequence is taken as Windows-1252.
 */
public final class TextDecoder extends Reader {
  private static final int BLOCK = 8192;
  private static final int SNIFFED = 256;

  private final InputStream input;
  private final byte[] bytes = new byte[BLOCK];
  private int position;
  private int limit;
  private boolean started;
  private boolean utf16;
  private boolean bigEndian;
  private char lowSurrogate;

  public TextDecoder(InputStream input) {
    this.input = input;
  }

  /** The text of a source file. Lines end in a line feed, whether they had LF, CRLF or CR. */
  public static String decodeSource(byte[] file) {
    String text = isAscii(file) ? new String(file, StandardCharsets.ISO_8859_1) : decode(file);
    return normalize(text);
  }

  /** A source without a byte-order mark, and with each kind of line ending as a line feed. */
  public static String normalize(String source) {
    String text = source.startsWith("\uFEFF") ? source.substring(1) : source;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Such a file needs no buffer of twice its size. A zero byte may be a sign of UTF-16. */
  private static boolean isAscii(byte[] file) {
    for (byte each : file) {
      if (each <= 0) {
        return false;
      }
    }
    return true;
  }

  private static String decode(byte[] file) {
    char[] text = new char[file.length + 1];
    int length = 0;
    try (Reader decoder = new TextDecoder(new ByteArrayInputStream(file))) {
      for (int count = 0; count >= 0; count = decoder.read(text, length, text.length - length)) {
        length += count;
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new String(text, 0, length);
  }

  /** Waits for one character at most, so that a terminal or a pipe is read as it is written. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!started) {
      started = true;
      detectEncoding();
    }
    int count = 0;
    while (count < length && (lowSurrogate != 0 || position < limit || (count == 0 && has(1)))) {
      target[offset + count++] = utf16 ? nextOfUtf16() : nextOfUtf8();
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  private void detectEncoding() throws IOException {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      position = 3;
    } else if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      utf16 = true;
      bigEndian = byteAt(0) == 0xFE;
      position = 2;
    } else {
      int[] zeros = new int[2];
      int sniffed = Math.min(limit, SNIFFED);
      for (int i = 0; i < sniffed; i++) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
      }
      utf16 = sniffed >= 4 && Math.abs(zeros[0] - zeros[1]) > sniffed / 8 + 1;
      bigEndian = zeros[0] > zeros[1];
    }
  }

  private boolean startsWith(int... mark) throws IOException {
    for (int i = 0; i < mark.length; i++) {
      if (!has(i + 1) || byteAt(i) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private char nextOfUtf16() throws IOException {
    if (!has(2)) {
      position++;
      return (char) 0xFFFD;
    }
    int unit = bigEndian ? byteAt(0) << 8 | byteAt(1) : byteAt(1) << 8 | byteAt(0);
    position += 2;
    return (char) unit;
  }

  private char nextOfUtf8() throws IOException {
    if (lowSurrogate != 0) {
      char second = lowSurrogate;
      lowSurrogate = 0;
      return second;
    }
    if (bytes[position] >= 0) {
      return (char) bytes[position++];
    }
    int code = nextSequence();
    if (code < 0) {
      return new String(bytes, position++, 1, Charset.forName("windows-1252")).charAt(0);
    }
    if (Character.isBmpCodePoint(code)) {
      return (char) code;
    }
    lowSurrogate = Character.lowSurrogate(code);
    return Character.highSurrogate(code);
  }

  /** Takes a UTF-8 sequence of several bytes, or takes nothing and gives -1. */
  private int nextSequence() throws IOException {
    int lead = byteAt(0);
    if (lead < 0xC2 || lead > 0xF4) {
      return -1;
    }
    int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    int code = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if (!has(i + 1) || (byteAt(i) & 0xC0) != 0x80) {
        return -1;
      }
      code = code << 6 | (byteAt(i) & 0x3F);
    }
    boolean overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    if (overlong || !Characters.isCode(code)) {
      return -1;
    }
    position += length;
    return code;
  }

  private int byteAt(int ahead) {
    return bytes[position + ahead] & 0xFF;
  }

  private boolean has(int count) throws IOException {
    while (limit - position < count) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
      int read = input.read(bytes, limit, BLOCK - limit);
      if (read < 0) {
        return false;
      }
      limit += read;
    }
    return true;
  }
}
