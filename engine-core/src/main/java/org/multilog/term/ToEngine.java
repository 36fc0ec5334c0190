package org.multilog.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Var;

/** Builds the engine's term from a value. */
final class ToEngine {
  /** Sharing is tracked only after this many structures, as a small term cannot blow up. */
  private static final int UNTRACKED_STRUCTURES = 4096;

  private final Map<String, Var> variables = new HashMap<>();
  private final Deque<Hole> holes = new ArrayDeque<>(2);
  private @Nullable IdentityHashMap<Term, org.multilog.core.term.Term> built;
  private int structures;

  /** An argument of a structure that is built, but still lacks it. */
  private record Hole(Struct struct, int index, Term value) {}

  private ToEngine() {}

  static EngineTerm of(Term value) {
    ToEngine builder = new ToEngine();
    return new EngineTerm(builder.convert(value), builder.variables);
  }

  private org.multilog.core.term.Term convert(Term value) {

    org.multilog.core.term.Term root = outermost(value);
    while (!holes.isEmpty()) {
      Hole hole = holes.pop();
      hole.struct().fill(hole.index(), shared(hole.value()));
    }
    return root;
  }

  /** A value that shares its parts may be far larger as a tree than it is in memory. */
  private org.multilog.core.term.Term shared(Term value) {
    if (++structures == UNTRACKED_STRUCTURES) {
      built = new IdentityHashMap<>();
    }
    org.multilog.core.term.Term term = built == null ? null : built.get(value);
    if (term == null) {
      term = outermost(value);
      if (built != null) {
        built.put(value, term);
      }
    }
    return term;
  }

  private org.multilog.core.term.Term outermost(Term value) {
    if (value instanceof IntegerTerm integer) {
      return integer.fitsLong() ? Int.of(integer.asLong()) : Num.of(integer.asBigInteger());
    } else if (value instanceof AtomTerm) {
      return Atom.of(value.asString());
    } else if (value instanceof StringTerm) {
      return new Str(value.asString());
    } else if (value instanceof FloatTerm) {
      return new Real(value.asDouble());
    } else if (value instanceof RationalTerm fraction) {
      return fraction.value;
    } else if (value instanceof VariableTerm variable) {
      return variable(variable.name());
    } else if (value instanceof CompoundTerm compound) {
      Struct struct = Struct.unfilled(Functor.of(compound.name(), compound.arguments().size()));
      for (int i = 0; i < struct.arity(); i++) {
        fill(struct, i, compound.argument(i));
      }
      return struct;
    }
    org.multilog.core.term.Term list = Atom.NIL;
    var elements = value.asList();
    for (int i = elements.size() - 1; i >= 0; i--) {
      Struct cell = Struct.cons(Atom.NIL, list);
      fill(cell, 0, elements.get(i));
      list = cell;
    }
    return list;
  }

  private void fill(Struct struct, int index, Term value) {
    if (value instanceof CompoundTerm || value instanceof ListTerm) {
      holes.push(new Hole(struct, index, value));
    } else {
      struct.fill(index, outermost(value));
    }
  }

  private Var variable(String name) {
    Var variable = variables.get(name);
    if (variable == null) {
      variable = new Var();
      variables.put(name, variable);
    }
    return variable;
  }
}
