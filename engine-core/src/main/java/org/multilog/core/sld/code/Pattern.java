package org.multilog.core.sld.code;

import org.multilog.core.db.Clause;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.Unifier;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A term of a clause, compiled to be matched or built. There is one class and a switch, not a class
 * for each kind, so that the JIT compiler can inline the leaves into the loops over arguments.
 */
public final class Pattern {
  /** The first occurrence of a variable, which sets its slot. */
  private static final int FIRST = 0;

  private static final int SEEN = 1;
  private static final int STRUCTURE = 2;

  /** A term that is used as it is: an atomic one, or a part of a goal given to {@code call/1}. */
  private static final int CONSTANT = 3;

  /** A structure nested too deeply for recursion. Its parts are the variables that it sets. */
  private static final int DEEP = 4;

  private static final Pattern[] NO_PARTS = {};

  private final int kind;
  private final int slot;
  private final Term term;
  private final Functor functor;
  private final Pattern[] parts;

  private Pattern(int kind, int slot, Term term, Pattern[] parts) {
    this.kind = kind;
    this.slot = slot;
    this.term = term;
    this.functor = term instanceof Struct struct ? struct.functor() : Functor.CONS;
    this.parts = parts;
  }

  static Pattern variable(int slot, boolean first) {
    return new Pattern(first ? FIRST : SEEN, slot, Atom.NIL, NO_PARTS);
  }

  static Pattern constant(Term term) {
    return new Pattern(CONSTANT, 0, term, NO_PARTS);
  }

  static Pattern structure(Struct source, Pattern[] parts) {
    return new Pattern(STRUCTURE, 0, source, parts);
  }

  static Pattern deep(Struct source, Pattern[] variables) {
    return new Pattern(DEEP, 0, source, variables);
  }

  /** The term. Structures are always new, since {@code setarg/3} may change them. */
  Term build(Term[] slots, Trail trail) {
    if (kind == SEEN) {
      return slots[slot];
    }
    if (kind == FIRST) {
      Var variable = trail.newVariable();
      slots[slot] = variable;
      return variable;
    }
    return kind == CONSTANT ? term : buildStructure(slots, trail);
  }

  /** The terms for some patterns. */
  public static Term[] buildAll(Pattern[] patterns, Term[] slots, Trail trail) {
    Term[] terms = new Term[patterns.length];
    for (int i = 0; i < patterns.length; i++) {
      terms[i] = patterns[i].build(slots, trail);
    }
    return terms;
  }

  /** Unifies with a term, building only what meets an unbound variable. */
  boolean match(Term given, Term[] slots, Trail trail) {
    if (kind == FIRST) {
      slots[slot] = given;
      return true;
    }
    if (kind == STRUCTURE) {
      return matchStructure(given.deref(), slots, trail);
    }
    return Unifier.unify(kind == SEEN ? slots[slot] : build(slots, trail), given, trail);
  }

  private boolean matchStructure(Term given, Term[] slots, Trail trail) {
    if (given instanceof Struct struct) {
      if (struct.functor() != functor) {
        return false;
      }
      Pattern[] expected = parts;
      if (expected.length == 2) {
        return expected[0].match(struct.rawArg(0), slots, trail)
            && expected[1].match(struct.rawArg(1), slots, trail);
      }
      for (int i = 0; i < expected.length; i++) {
        if (!expected[i].match(struct.rawArg(i), slots, trail)) {
          return false;
        }
      }
      return true;
    }
    if (given instanceof Var variable) {
      trail.bind(variable, buildStructure(slots, trail));
      return true;
    }
    return false;
  }

  private Term buildStructure(Term[] slots, Trail trail) {
    if (kind == DEEP) {
      buildAll(parts, slots, trail);
      return Clause.instantiate(term, slots);
    }
    // List cells and operators are most structures, and an array of known length is made faster.
    if (parts.length == 2) {
      return Struct.of(functor, parts[0].build(slots, trail), parts[1].build(slots, trail));
    }
    return Struct.of(functor, buildAll(parts, slots, trail));
  }
}
