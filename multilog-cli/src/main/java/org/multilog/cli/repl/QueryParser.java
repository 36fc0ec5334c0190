package org.multilog.cli.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Tells the line editor where a query ends, and where the word to complete begins. */
final class QueryParser extends DefaultParser {
  /** Just enough of Prolog's tokens to tell a full stop from any other dot. */
  private static final Pattern TOKEN =
      Pattern.compile(
          """
          (?<comment> %[^\\n]* | /\\*.*?\\*/ )
          | /\\*.*
          | (?<stop> \\.(?=[\\s%]|\\z) )
          | 0'(?:\\\\.|''|.) | \\d+'\\w+ | \\w+
          | (?<quote>['"`]) (?:\\\\(?:x\\p{XDigit}+\\\\|\\d+\\\\|.)|(?!\\k<quote>).)*+ \\k<quote>?
          | [-+*/\\\\^<>=~:.?@\\#\\&$]+
          | \\S
          """,
          Pattern.DOTALL | Pattern.COMMENTS);

  /** The queries of a text, without the comments between them. The last may lack its full stop. */
  record Queries(List<String> texts, boolean complete) {}

  QueryParser() {
    setQuoteChars(new char[0]);
    setEscapeChars(null);
  }

  static Queries split(String text) {
    List<String> queries = new ArrayList<>();
    int start = -1;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (start < 0 && token.group("comment") == null) {
        start = token.start();
      }
      if (token.group("stop") != null) {
        queries.add(text.substring(start, token.end()));
        start = -1;
      }
    }
    if (start >= 0) {
      queries.add(text.substring(start).strip());
    }
    return new Queries(queries, start < 0);
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !split(line).complete()) {
      throw new EOFError(-1, -1, "a query ends with a full stop");
    }
    return super.parse(line, cursor, context);
  }

  @Override
  public boolean isDelimiterChar(CharSequence line, int position) {
    return !Character.isLetterOrDigit(line.charAt(position)) && line.charAt(position) != '_';
  }
}
