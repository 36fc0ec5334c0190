package org.multilog.cli.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.term.AtomTerm;
import org.multilog.term.FloatTerm;
import org.multilog.term.IntegerTerm;
import org.multilog.term.StringTerm;
import org.multilog.term.Term;

/** RFC 4180: a header of variable names, then a row an answer. */
final class CsvPrinter extends AnswerPrinter {
  private static final String ROW_END = "\r\n";
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final MultiLog engine;
  private final List<String> variables;

  CsvPrinter(MultiLog engine, List<String> variables, PrintWriter out) {
    super(out);
    this.engine = engine;
    this.variables = variables;
  }

  @Override
  void begin() {
    out.write(String.join(",", variables) + ROW_END);
  }

  @Override
  void print(Answer answer) {
    StringJoiner row = new StringJoiner(",", "", ROW_END);
    for (Term value : answer.values()) {
      row.add(field(value));
    }
    if (answer.isUndefined()) {
      row.add("undefined");
    }
    out.write(row.toString());
  }

  private String field(Term value) {
    if (value instanceof IntegerTerm || value instanceof FloatTerm) {
      return value.toString();
    }
    String text =
        value instanceof AtomTerm || value instanceof StringTerm
            ? value.asString()
            : engine.format(value);
    // A spreadsheet would run such text as a formula; after an apostrophe it stays text.
    if (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
      text = "'" + text;
    }
    // An empty field is quoted, since readers skip a row that is an empty line.
    boolean quoted =
        text.isEmpty()
            || text.contains(",")
            || text.contains("\"")
            || text.contains("\n")
            || text.contains("\r");
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
