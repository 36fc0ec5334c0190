package org.multilog.core.builtin.text;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Characters;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The solutions of {@code char_type/2} and {@code code_type/2}, by character and then by type. */
final class Classification implements Solutions {
  private static final int ANY = -1;

  private final Term character;
  private final Term type;
  private final boolean asAtoms;
  private final CharacterType[] types;
  private final long wantedValue;
  private final int lastCode;
  private int code;
  private int typeIndex;

  private Classification(Term character, Term type, boolean asAtoms) {
    this.character = character;
    this.type = type;
    this.asAtoms = asAtoms;
    boolean anyType = type instanceof Var;
    boolean anyCharacter = character instanceof Var && !anyType;
    types = anyType ? CharacterType.values() : new CharacterType[] {CharacterType.of(type)};
    wantedValue = type instanceof Struct given ? wantedValue(types[0], given.arg(0)) : ANY;
    code = anyCharacter ? 0 : Text.character(character);
    lastCode = anyCharacter ? types[0].lastCode() : code;
    settle();
  }

  /** The solutions, with characters as atoms or as codes. */
  static Solutions of(Term character, Term type, boolean asAtoms) {
    if (character == Atom.of("end_of_file") || character.equals(Int.of(TextCursor.END))) {
      return Candidates.one(type, Atom.of("end_of_file"));
    }
    if (type == Atom.of("end_of_file")) {
      return Candidates.one(character, asAtoms ? type : Int.of(TextCursor.END));
    }
    if (type instanceof Struct given && given.arity() == 1 && !(given.arg(0) instanceof Var)) {
      CharacterType kind = CharacterType.of(type);
      boolean converts = kind == CharacterType.TO_LOWER || kind == CharacterType.TO_UPPER;
      if (converts || (kind.relatesCharacters() && character instanceof Var)) {
        return conversion(character, kind, Text.character(given.arg(0)), asAtoms);
      }
    }
    return new Classification(character, type, asAtoms);
  }

  @Override
  public boolean hasNext() {
    return code <= lastCode;
  }

  @Override
  public boolean tryNext(Context context) {
    int found = code;
    CharacterType kind = types[typeIndex];
    step();
    settle();
    if (character instanceof Var && !context.unify(character, toTerm(found, asAtoms))) {
      return false;
    }
    Term value = toTerm(kind.valueFor(found), asAtoms && kind.relatesCharacters());
    return wantedValue != ANY || context.unify(type, kind.toTerm(value));
  }

  /** A known argument is converted into the character, which has one result and needs no search. */
  private static Solutions conversion(Term character, CharacterType kind, int from, boolean atoms) {
    boolean lowers = kind == CharacterType.TO_LOWER || kind == CharacterType.LOWER_OF;
    int to = lowers ? Character.toLowerCase(from) : Character.toUpperCase(from);
    if (to == from && (kind == CharacterType.LOWER_OF || kind == CharacterType.UPPER_OF)) {
      return Candidates.none();
    }
    Term given = character instanceof Var ? character : toTerm(Text.character(character), atoms);
    return Candidates.one(given, toTerm(to, atoms));
  }

  private static long wantedValue(CharacterType kind, Term value) {
    if (value instanceof Var) {
      return ANY;
    }
    if (kind.relatesCharacters()) {
      return Text.character(value);
    }
    return Args.integer(value) < 0 ? Long.MAX_VALUE : Args.integer(value);
  }

  private static Term toTerm(int code, boolean asAtom) {
    return asAtom ? TextForm.character(code) : Int.of(code);
  }

  private void settle() {
    while (code <= lastCode && !fits()) {
      step();
    }
  }

  private boolean fits() {
    int value = Characters.isCode(code) ? types[typeIndex].valueFor(code) : CharacterType.NONE;
    return value != CharacterType.NONE && (wantedValue == ANY || wantedValue == value);
  }

  private void step() {
    typeIndex = (typeIndex + 1) % types.length;
    code += typeIndex == 0 ? 1 : 0;
  }
}
