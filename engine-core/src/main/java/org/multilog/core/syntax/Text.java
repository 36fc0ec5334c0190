package org.multilog.core.syntax;

import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Takes text and characters out of terms, or throws the error term that says why it cannot. */
public final class Text {
  private Text() {}

  /** The text of an atom, a number, a string, or a list of codes or of characters. */
  public static String of(Term term) {
    Term value = term.deref();
    return value == Atom.NIL || Lists.isCons(value)
        ? ofList(value, "text")
        : ofAtomic(value, "text");
  }

  /** The text of an atomic term. Any other is not of the expected type. */
  public static String ofAtomic(Term term, String expected) {
    Term value = term.deref();
    if (!Terms.isAtomic(value)) {
      throw Args.mismatch(expected, value);
    }
    String text = value instanceof Num number ? NumberText.of(number) : value.toString();
    Watch.require(text.length());
    return text;
  }

  /** The text of a string, or of a list of codes or of characters. */
  public static String ofList(Term term) {
    return term.deref() instanceof Str string ? string.value() : ofList(term.deref(), "list");
  }

  private static String ofList(Term list, String expected) {
    Lists.Spine spine = Lists.spine(list);
    if (spine.end() != Atom.NIL) {
      throw spine.end() instanceof Var
          ? PrologError.instantiation()
          : PrologError.type(expected, list);
    }
    Term[] elements = Lists.take(list, spine.length());
    StringBuilder text = new StringBuilder(elements.length);
    for (int i = 0; i < elements.length; i++) {
      int code = elementCode(elements, i);
      if (code < 0) {
        throw Args.mismatch(
            elements[0] instanceof Num ? "character_code" : "character", elements[i]);
      }
      text.appendCodePoint(code);
    }
    return text.toString();
  }

  /** The code of a character that is given as a one-character atom or string, or as its code. */
  public static int character(Term term) {
    int code = Math.max(characterOrMinusOne(term.deref()), codeOrMinusOne(term.deref()));
    if (code < 0) {
      throw Args.mismatch("character", term);
    }
    return code;
  }

  /** A character code. */
  public static int code(Term term) {
    int code = codeOrMinusOne(Args.unboundedInteger(term));
    if (code < 0) {
      throw PrologError.type("character_code", term.deref());
    }
    return code;
  }

  /** The number of characters in a text. */
  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Whether a dereferenced term is one that {@link #of} takes. */
  public static boolean isText(Term term) {
    if (!Lists.isCons(term)) {
      return Terms.isAtomic(term);
    }
    Lists.Spine spine = Lists.spine(term);
    Term[] elements = Lists.take(term, spine.length());
    boolean text = spine.end() == Atom.NIL;
    for (int i = 0; text && i < elements.length; i++) {
      text = elementCode(elements, i) >= 0;
    }
    return text;
  }

  /** A text without those of some characters that it ends in. */
  public static String stripEnd(String text, String characters) {
    int end = text.length();
    while (end > 0 && characters.indexOf(text.codePointBefore(end)) >= 0) {
      end = text.offsetByCodePoints(end, -1);
    }
    return text.substring(0, end);
  }

  /** The first element decides whether a list is of codes or of characters. */
  private static int elementCode(Term[] elements, int index) {
    Term element = elements[index];
    return elements[0] instanceof Num ? codeOrMinusOne(element) : characterOrMinusOne(element);
  }

  private static int codeOrMinusOne(Term term) {
    return term instanceof Int code && Characters.isCode(code.value()) ? (int) code.value() : -1;
  }

  private static int characterOrMinusOne(Term term) {
    String text = term instanceof Atom || term instanceof Str ? term.toString() : "";
    return length(text) == 1 ? text.codePointAt(0) : -1;
  }
}
