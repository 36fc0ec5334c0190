package org.multilog.cli.repl;

import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Tells the line editor where a query ends, and where the word to complete begins. */
final class QueryParser extends DefaultParser {
  /** Character codes, quoted text and comments, in which a full stop ends nothing. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "(?<code>\\b0'(?:\\\\.|''|.))|(?<quote>['\"`])(?:\\\\.|(?!\\k<quote>).)*+(?:\\k<quote>|$)"
              + "|%[^\\n]*|/\\*.*?\\*/",
          Pattern.DOTALL);

  private static final Pattern FULL_STOP = Pattern.compile("(?<![-+*/\\\\^<>=~:.?@#&$])\\.\\s*$");

  QueryParser() {
    setQuoteChars(new char[0]);
    setEscapeChars(null);
  }

  /** Whether the text ends in a full stop, or holds nothing that needs one. */
  static boolean isComplete(CharSequence text) {
    return isBlank(text) || FULL_STOP.matcher(outline(text)).find();
  }

  static boolean isBlank(CharSequence text) {
    return outline(text).isBlank();
  }

  private static String outline(CharSequence text) {
    return OPAQUE
        .matcher(text)
        .replaceAll(found -> "%/".indexOf(found.group().charAt(0)) >= 0 ? " " : "x");
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isComplete(line)) {
      throw new EOFError(-1, -1, "a query ends with a full stop");
    }
    return super.parse(line, cursor, context);
  }

  @Override
  public boolean isDelimiterChar(CharSequence line, int position) {
    return !Character.isLetterOrDigit(line.charAt(position)) && line.charAt(position) != '_';
  }
}
