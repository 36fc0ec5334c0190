package org.multilog.core.builtin.text;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.NumberScanner;
import org.multilog.core.syntax.NumberText;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Converts among atoms, strings, numbers and lists of characters, in either direction. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
enum Conversion implements Builtin.Once {
  ATOM_CODES("atom_codes", 2, ONCE.taking("a?").inLanes(LaneForm.ATOM_CODES).withModes("+?", "?+")),
  ATOM_CHARS("atom_chars", 2, ONCE.taking("a?").inLanes(LaneForm.ATOM_CHARS).withModes("+?", "?+")),
  ATOM_STRING("atom_string", 2, ONCE.taking("a?").withModes("+?", "?+")),
  ATOM_NUMBER("atom_number", 2, ONCE.taking("a?").withModes("+?", "?+")),
  CHAR_CODE("char_code", 2, ONCE.taking("a?").withModes("+?", "?+")),
  NUMBER_CODES("number_codes", 2, ONCE.inLanes(LaneForm.NUMBER_CODES).withModes("+?", "?+")),
  NUMBER_CHARS("number_chars", 2, ONCE.inLanes(LaneForm.ATOM_CHARS).withModes("+?", "?+")),
  NUMBER_STRING("number_string", 2, ONCE.withModes("+?", "?+")),
  NAME("name", 2, ONCE.inLanes(LaneForm.ATOM_CODES)),
  STRING_CODES("string_codes", 2, ONCE.withModes("+?", "?+")),
  STRING_CHARS("string_chars", 2, ONCE.withModes("+?", "?+")),
  STRING_TO_ATOM("string_to_atom", 2),
  STRING_TO_LIST("string_to_list", 2),
  TEXT_TO_STRING("text_to_string", 2);

  private final Functor functor;
  private final PredicateProperties properties;

  Conversion(String name, int arity) {
    this(name, arity, ONCE);
  }

  Conversion(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return Effect.PURE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Term left = args[0];
    Term right = args[1];
    return switch (this) {
      case ATOM_CODES, NAME -> spelling(context, left, right, TextForm.CODES);
      case ATOM_CHARS -> spelling(context, left, right, TextForm.CHARS);
      case NUMBER_CODES -> numberSpelling(context, left, right, TextForm.CODES);
      case NUMBER_CHARS -> numberSpelling(context, left, right, TextForm.CHARS);
      case ATOM_STRING -> either(context, args, TextForm.ATOM, TextForm.STRING);
      case STRING_TO_ATOM -> either(context, args, TextForm.STRING, TextForm.ATOM);
      case STRING_CODES, STRING_TO_LIST -> either(context, args, TextForm.STRING, TextForm.CODES);
      case STRING_CHARS -> either(context, args, TextForm.STRING, TextForm.CHARS);
      case TEXT_TO_STRING -> context.unify(right, new Str(Text.of(left)));
      case ATOM_NUMBER -> atomNumber(context, left, right);
      case NUMBER_STRING ->
          right instanceof Var
              ? context.unify(right, new Str(NumberText.of(Args.number(left))))
              : unifyNumber(context, left, Text.of(right).stripLeading());
      case CHAR_CODE -> charCode(context, left, right);
    };
  }

  /** Unifies a term with a text in one form, unless the term already holds text in any form. */
  static boolean unifyText(Context context, Term term, String text, TextForm form) {
    return Text.isText(term) ? Text.of(term).equals(text) : context.unify(term, form.of(text));
  }

  private static boolean either(Context context, Term[] args, TextForm left, TextForm right) {
    return args[0] instanceof Var
        ? context.unify(args[0], left.of(Text.of(args[1])))
        : unifyText(context, args[1], Text.of(args[0]), right);
  }

  private boolean spelling(Context context, Term atomic, Term list, TextForm form) {
    if (atomic instanceof Var) {
      String text = Text.ofList(list);
      Num number = this == NAME ? NumberScanner.parse(text) : null;
      return context.unify(atomic, number == null ? Atom.of(text) : number);
    }
    String text = Text.ofAtomic(atomic, this == NAME ? "atomic" : "atom");
    return unifyText(context, list, text, form);
  }

  private static boolean numberSpelling(Context context, Term number, Term list, TextForm form) {
    if (!(number instanceof Var)) {
      Num given = Args.number(number);
      if (!Terms.isGround(list)) {
        return context.unify(list, form.of(NumberText.of(given)));
      }
    }
    Num spelled = NumberScanner.parse(Text.ofList(list).stripLeading());
    if (spelled == null) {
      throw PrologError.of(Struct.of("syntax_error", Atom.of("illegal_number")));
    }
    return context.unify(number, spelled);
  }

  private static boolean atomNumber(Context context, Term atom, Term number) {
    if (atom instanceof Var) {
      return context.unify(atom, Atom.of(NumberText.of(Args.number(number))));
    }
    String text = atom instanceof Str string ? string.value() : Args.atom(atom).name();
    return unifyNumber(context, number, text);
  }

  private static boolean unifyNumber(Context context, Term number, String text) {
    Num spelled = NumberScanner.parse(text);
    return spelled != null && context.unify(number, spelled);
  }

  private static boolean charCode(Context context, Term character, Term code) {
    if (character instanceof Var) {
      return context.unify(character, TextForm.character(Text.code(code)));
    }
    if (character instanceof Num) {
      throw PrologError.type("character", character);
    }
    int value = Text.character(character);
    return code instanceof Var ? context.unify(code, Int.of(value)) : Text.code(code) == value;
  }
}
