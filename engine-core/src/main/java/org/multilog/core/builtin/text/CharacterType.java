package org.multilog.core.builtin.text;

import org.multilog.core.syntax.Characters;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The types of {@code char_type/2}. One with an argument relates a character to a value. */
enum CharacterType {
  ALNUM("alnum", 0),
  ALPHA("alpha", 0),
  CSYM("csym", 0),
  CSYMF("csymf", 0),
  VARIABLE_START("prolog_var_start", 0),
  ATOM_START("prolog_atom_start", 0),
  IDENTIFIER_CONTINUE("prolog_identifier_continue", 0),
  SYMBOL("prolog_symbol", 0),
  ASCII("ascii", 0),
  WHITE("white", 0),
  CNTRL("cntrl", 0),
  DIGIT("digit", 0),
  SPACE("space", 0),
  PRINT("print", 0),
  GRAPH("graph", 0),
  LOWER("lower", 0),
  UPPER("upper", 0),
  PUNCT("punct", 0),
  END_OF_LINE("end_of_line", 0),
  NEWLINE("newline", 0),
  PERIOD("period", 0),
  QUOTE("quote", 0),
  PAREN("paren", 0),
  LOWER_OF("lower", 1),
  UPPER_OF("upper", 1),
  TO_LOWER("to_lower", 1),
  TO_UPPER("to_upper", 1),
  DIGIT_WEIGHT("digit", 1),
  HEXADECIMAL_WEIGHT("xdigit", 1);

  /** What {@link #valueFor(int)} gives for a character that is not of the type. */
  static final int NONE = -1;

  private static final int ASCII_END = 128;

  private final Functor functor;

  CharacterType(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  static CharacterType of(Term term) {
    Functor wanted =
        term instanceof Struct struct
            ? struct.functor()
            : term instanceof Atom name ? Functor.of(name, 0) : null;
    for (CharacterType type : values()) {
      if (type.functor == wanted) {
        return type;
      }
    }
    throw PrologError.type("char_type", term);
  }

  /** Whether the value is a character, rather than a weight or nothing. */
  boolean relatesCharacters() {
    return this == LOWER_OF || this == UPPER_OF || this == TO_LOWER || this == TO_UPPER;
  }

  /** The value that goes with a character, which is 0 for a type without an argument. */
  int valueFor(int code) {
    return switch (this) {
      case LOWER_OF -> Character.isLowerCase(code) ? Character.toUpperCase(code) : NONE;
      case UPPER_OF -> Character.isUpperCase(code) ? Character.toLowerCase(code) : NONE;
      case TO_LOWER -> Character.toUpperCase(code);
      case TO_UPPER -> Character.toLowerCase(code);
      case DIGIT_WEIGHT -> code < ASCII_END ? Character.digit(code, 10) : NONE;
      case HEXADECIMAL_WEIGHT -> code < ASCII_END ? Character.digit(code, 16) : NONE;
      default -> includes(code) ? 0 : NONE;
    };
  }

  /** No character beyond this one is of the type, so a search can stop there. */
  int lastCode() {
    return switch (this) {
      case ASCII, WHITE, DIGIT, DIGIT_WEIGHT, HEXADECIMAL_WEIGHT -> ASCII_END - 1;
      case END_OF_LINE, NEWLINE, PERIOD, QUOTE, PAREN -> ASCII_END - 1;
      default -> Character.MAX_CODE_POINT;
    };
  }

  /** The term for this type, given the term for its value. */
  Term toTerm(Term value) {
    return functor.arity() == 0 ? functor.name() : Struct.of(functor, value);
  }

  private boolean includes(int code) {
    return switch (this) {
      case ALNUM -> Character.isLetterOrDigit(code);
      case ALPHA -> Character.isLetter(code);
      case CSYM -> Character.isLetterOrDigit(code) || code == '_';
      case CSYMF -> Character.isLetter(code) || code == '_';
      case VARIABLE_START -> Characters.startsVariable(code);
      case ATOM_START -> Characters.startsAtom(code);
      case IDENTIFIER_CONTINUE -> Characters.isAlphanumeric(code);
      case SYMBOL -> Characters.isSymbol(code);
      case ASCII -> code < ASCII_END;
      case WHITE -> code == ' ' || code == '\t';
      case CNTRL -> Character.isISOControl(code);
      case DIGIT -> Characters.isDigit(code);
      case SPACE -> Characters.isLayout(code);
      case PRINT -> Characters.isVisible(code) || code == ' ';
      case GRAPH -> Characters.isVisible(code);
      case LOWER -> Character.isLowerCase(code);
      case UPPER -> Character.isUpperCase(code);
      case PUNCT -> Characters.isVisible(code) && !Character.isLetterOrDigit(code);
      case END_OF_LINE -> code >= '\n' && code <= '\r';
      case NEWLINE -> code == '\n';
      case PERIOD -> ".!?".indexOf(code) >= 0;
      case QUOTE -> "'\"`".indexOf(code) >= 0;
      case PAREN -> "()[]{}".indexOf(code) >= 0;
      default -> throw new AssertionError(this);
    };
  }
}
