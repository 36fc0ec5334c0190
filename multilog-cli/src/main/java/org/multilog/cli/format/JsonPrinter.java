package org.multilog.cli.format;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.multilog.Answer;
import org.multilog.term.CompoundTerm;
import org.multilog.term.FloatTerm;
import org.multilog.term.IntegerTerm;
import org.multilog.term.ListTerm;
import org.multilog.term.RationalTerm;
import org.multilog.term.Term;
import org.multilog.term.VariableTerm;

/**
 * One JSON object an answer. It does without Jackson, which takes longer to load than a small query
 * takes to run, spells control characters differently, and limits the depth of a term.
 */
final class JsonPrinter extends AnswerPrinter {
  private final StringBuilder line = new StringBuilder();

  /** What is still to be written, next first: terms, and punctuation as strings. */
  private final Deque<Object> pending = new ArrayDeque<>();

  JsonPrinter(PrintWriter out) {
    super(out);
  }

  @Override
  void print(Answer answer) {
    line.setLength(0);
    line.append('{');
    for (int i = 0; i < answer.values().size(); i++) {
      member(answer.variables().get(i), answer.values().get(i));
    }
    if (!answer.residualGoals().isEmpty()) {
      member("_residuals", Term.of(answer.residualGoals()));
    }
    if (answer.isUndefined()) {
      key("_undefined").append("true");
    }
    out.write(line.append("}\n").toString());
  }

  private StringBuilder key(String name) {
    line.append(line.length() == 1 ? "" : ",");
    return string(name).append(':');
  }

  private void member(String name, Term value) {
    key(name);
    pending.push(value);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Term term) {
        begin(term);
      } else {
        line.append(next);
      }
    }
  }

  private void begin(Term term) {
    if (term instanceof IntegerTerm) {
      line.append(term);
    } else if (term instanceof FloatTerm && Double.isFinite(term.asDouble())) {
      line.append(term);
    } else if (term instanceof FloatTerm || term instanceof RationalTerm) {
      string(term.toString()); // JSON has no number for a fraction, infinity or NaN.
    } else if (term instanceof ListTerm) {
      array(term.asList(), "]");
    } else if (term instanceof CompoundTerm compound) {
      line.append("{\"functor\":");
      string(compound.name()).append(",\"args\":");
      array(compound.arguments(), "]}");
    } else if (term instanceof VariableTerm variable) {
      line.append("{\"var\":");
      string(variable.name()).append('}');
    } else {
      string(term.asString());
    }
  }

  private void array(List<Term> elements, String closing) {
    line.append('[');
    pending.push(closing);
    for (int i = elements.size() - 1; i >= 0; i--) {
      pending.push(elements.get(i));
      if (i > 0) {
        pending.push(",");
      }
    }
  }

  private StringBuilder string(String text) {
    return quote(text, line);
  }

  /** Appends a JSON string. */
  static StringBuilder quote(String text, StringBuilder line) {
    line.append('"');
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int code = text.codePointAt(i);
      if (code == '"' || code == '\\') {
        line.append('\\').append((char) code);
      } else if (code == '\n') {
        line.append("\\n");
      } else if (code < ' ' || Character.getType(code) == Character.SURROGATE) {
        line.append("\\u").append(HexFormat.of().toHexDigits((char) code));
      } else {
        line.appendCodePoint(code);
      }
    }
    return line.append('"');
  }
}
