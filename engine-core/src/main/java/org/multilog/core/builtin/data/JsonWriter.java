package org.multilog.core.builtin.data;

import org.multilog.core.spi.Args;
import org.multilog.core.syntax.NumberText;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** Writes the terms of {@link JsonReader}. What does not fit its line gets one for each element. */
final class JsonWriter {
  /** The characters with an escape of their own, and the letter of each. */
  static final String ESCAPED = "\"\\\b\f\n\r\t";

  static final String ESCAPE_LETTERS = "\"\\bfnrt";

  /**
   * How lines are laid out.
   *
   * @param width the columns of a line, or 0 for no limit
   * @param step the indentation of each level
   * @param tab the columns of indentation that a tab stands for, or at most 1 for no tabs
   */
  record Layout(long width, long step, long tab) {}

  private final JsonConstants constants;
  private final Layout layout;
  private final StringBuilder text = new StringBuilder();
  private long values;

  private JsonWriter(JsonConstants constants, Layout layout) {
    this.constants = constants;
    this.layout = layout;
  }

  static String write(Term value, JsonConstants constants, Layout layout) {
    JsonWriter writer = new JsonWriter(constants, layout);
    writer.laidOut(value, 0);
    return writer.text.toString();
  }

  private void laidOut(Term value, int depth) {
    int start = text.length();
    long room = Math.max(layout.width() - depth * layout.step(), 0);
    boolean fits = onOneLine(value, depth, layout.width() == 0 ? Long.MAX_VALUE : start + room);
    Term[] elements = elements(value, depth);
    if (fits || elements.length == 0) {
      return;
    }
    text.setLength(start);
    open(value);
    for (int i = 0; i < elements.length; i++) {
      text.append(i == 0 ? "" : ",");
      newLine(depth + 1);
      laidOut(isObject(value) ? afterKey(elements[i]) : elements[i], depth + 1);
    }
    newLine(depth);
    text.append(isObject(value) ? '}' : ']');
  }

  /** Gives up, with part of the value written, once the text has grown to the limit. */
  private boolean onOneLine(Term value, int depth, long limit) {
    if (++values % Watch.STEPS == 0) {
      Watch.require(text.length());
    }
    if (!isObject(value) && !isArray(value)) {
      scalar(value);
      return text.length() <= limit;
    }
    Term[] elements = elements(value, depth);
    open(value);
    for (int i = 0; i < elements.length; i++) {
      text.append(i == 0 ? "" : ", ");
      if (!onOneLine(isObject(value) ? afterKey(elements[i]) : elements[i], depth + 1, limit)) {
        return false;
      }
    }
    text.append(isObject(value) ? "}" : elements.length == 0 ? "]" : " ]");
    return text.length() <= limit;
  }

  private void open(Term value) {
    int last = text.length() - 1;
    boolean afterText = last >= 0 && ",:[".indexOf(text.charAt(last)) >= 0;
    boolean afterComma = last > 0 && text.charAt(last - 1) == ',' && text.charAt(last) == ' ';
    text.append(afterText || afterComma ? " " : "").append(isObject(value) ? '{' : '[');
  }

  private Term[] elements(Term value, int depth) {
    if (!isObject(value) && !isArray(value)) {
      return new Term[0];
    } else if (depth >= JsonReader.MAX_DEPTH) {
      throw PrologError.representation("json_depth");
    }
    return Args.list(isObject(value) ? ((Struct) value).arg(0) : value);
  }

  /** Writes the key of {@code Key=Value}, {@code Key-Value} or {@code Key(Value)}. */
  private Term afterKey(Term member) {
    if (!(member instanceof Struct pair)
        || (pair.arity() != 1
            && pair.functor() != Functor.EQUALS
            && pair.functor() != Functor.MINUS)) {
      throw Args.mismatch("pair", member);
    }
    string((pair.arity() == 1 ? pair.functor().name() : Args.atomic(pair.arg(0))).toString());
    text.append(':');
    return pair.arg(pair.arity() - 1);
  }

  private void scalar(Term value) {
    if (StandardOrder.compare(value, constants.nothing()) == 0) {
      text.append("null");
    } else if (StandardOrder.compare(value, constants.truth()) == 0) {
      text.append("true");
    } else if (StandardOrder.compare(value, constants.falsity()) == 0) {
      text.append("false");
    } else if (value instanceof Atom || value instanceof Str) {
      string(value.toString());
    } else if (Terms.isInteger(value)
        || (value instanceof Real real && Double.isFinite(real.value()))) {
      text.append(NumberText.of((Num) value));
    } else {
      throw Args.mismatch("json_term", value);
    }
  }

  private void string(String value) {
    text.append('"');
    for (int i = 0; i < value.length(); i++) {
      char unit = value.charAt(i);
      int index = ESCAPED.indexOf(unit);
      if (index >= 0) {
        text.append('\\').append(ESCAPE_LETTERS.charAt(index));
      } else if (unit < ' ') {
        text.append(String.format("\\u%04x", (int) unit));
      } else if (unit == '/' && i > 0 && value.charAt(i - 1) == '<') {
        text.append("\\/"); // So that the text can stand in an HTML script element.
      } else {
        text.append(unit);
      }
    }
    text.append('"');
  }

  private void newLine(int depth) {
    int columns = (int) (depth * layout.step());
    int tabs = layout.tab() > 1 ? (int) (columns / layout.tab()) : 0;
    text.append('\n').append("\t".repeat(tabs));
    text.append(" ".repeat((int) (columns - tabs * layout.tab())));
  }

  private static boolean isObject(Term value) {
    return value instanceof Struct struct && struct.functor() == JsonReader.OBJECT;
  }

  private static boolean isArray(Term value) {
    return value == Atom.NIL || Lists.isCons(value);
  }
}
