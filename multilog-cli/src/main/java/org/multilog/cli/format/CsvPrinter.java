package org.multilog.cli.format;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.term.AtomTerm;
import org.multilog.term.FloatTerm;
import org.multilog.term.IntegerTerm;
import org.multilog.term.StringTerm;
import org.multilog.term.Term;

/** RFC 4180: a header of variable names, then a row an answer. */
final class CsvPrinter extends AnswerPrinter {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final String LAYOUT = "\t\r\n";

  private final MultiLog engine;
  private final List<String> variables;

  /** Whether there is a column for the mark, which must be settled before the first answer. */
  private final boolean marksUndefined;

  CsvPrinter(MultiLog engine, Query query, PrintWriter out) {
    super(out);
    this.engine = engine;
    this.variables = query.variables();
    this.marksUndefined = query.mayBeUndefined();
  }

  @Override
  void begin() {
    row(new ArrayList<>(variables), "_undefined");
  }

  @Override
  void print(Answer answer) {
    if (answer.isUndefined() && !marksUndefined) {
      throw new UnprintableAnswer(
          "an answer is undefined, and the csv header has no column for that, since the program"
              + " did not mention tnot/1 or undefined/0 at the start; use --format jsonl");
    }
    List<String> fields = new ArrayList<>();
    for (Term value : answer.values()) {
      fields.add(field(value));
    }
    row(fields, String.valueOf(answer.isUndefined()));
  }

  private void row(List<String> fields, String mark) {
    if (marksUndefined) {
      fields.add(mark);
    }
    out.write((fields.isEmpty() ? quote("") : String.join(",", fields)) + "\r\n");
  }

  private String field(Term value) {
    if (value instanceof IntegerTerm
        || (value instanceof FloatTerm && Double.isFinite(value.asDouble()))) {
      return value.toString();
    }
    boolean isText = value instanceof AtomTerm || value instanceof StringTerm;
    String text = isText && isPlain(value.asString()) ? value.asString() : engine.format(value);
    // A spreadsheet would run such text as a formula; after an apostrophe it stays text.
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return quote(formula ? "'" + text : text);
  }

  /** Whether CSV can hold this text. It has no escape for a control character, as Prolog has. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i)) && LAYOUT.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** An empty field is quoted too, since readers skip a row that is an empty line. */
  private static String quote(String text) {
    boolean needed =
        text.isEmpty()
            || text.contains(",")
            || text.contains("\"")
            || text.contains("\n")
            || text.contains("\r");
    return needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
