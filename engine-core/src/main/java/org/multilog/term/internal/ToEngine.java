package org.multilog.term.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.term.AtomTerm;
import org.multilog.term.CompoundTerm;
import org.multilog.term.FloatTerm;
import org.multilog.term.IntegerTerm;
import org.multilog.term.ListTerm;
import org.multilog.term.StringTerm;
import org.multilog.term.VariableTerm;

/**
 * Builds the engine's terms from values. In all that one instance builds, a name is one variable.
 */
public final class ToEngine {
  private static final int OPERAND_PRIORITY = 699;
  private static final int GLIMPSE_DEPTH = 12;
  private static final int GLIMPSE_CHARACTERS = 80;

  final Map<String, Var> variables = new HashMap<>();
  private final Deque<Hole> holes = new ArrayDeque<>(2);
  private @Nullable IdentityHashMap<org.multilog.term.Term, Term> built;
  private int structures;

  /** An argument of a structure that is built, but still lacks it. */
  private record Hole(Struct struct, int index, org.multilog.term.Term value) {}

  /** Loaded only when a term is written without an engine. */
  private static final class Standard {
    static final Syntax SYNTAX = new Syntax();
  }

  /** The term as {@code writeq/1} writes it with the standard operators. */
  public static String write(org.multilog.term.Term value) {
    return write(value, Standard.SYNTAX, WriteOptions.writeq());
  }

  /** The start of a term, for a message. */
  public static String glimpse(org.multilog.term.Term value) {
    return TermWriter.glimpse(
        new ToEngine().convert(value), Standard.SYNTAX, GLIMPSE_DEPTH, GLIMPSE_CHARACTERS);
  }

  /** The term as {@code writeq/1} writes an operand of {@code =}. */
  public static String writeOperand(org.multilog.term.Term value, Syntax syntax) {
    return write(value, syntax, WriteOptions.writeq().operand(OPERAND_PRIORITY));
  }

  private static String write(org.multilog.term.Term value, Syntax syntax, WriteOptions options) {
    ToEngine builder = new ToEngine();
    Term term = builder.convert(value);
    Map<Var, String> names = new HashMap<>();
    for (Map.Entry<String, Var> variable : builder.variables.entrySet()) {
      names.put(variable.getValue(), variable.getKey());
    }
    return TermWriter.write(term, syntax, options.variableNames(names));
  }

  /** A new term for the value. */
  public Term convert(org.multilog.term.Term value) {
    Term root = outermost(value);
    while (!holes.isEmpty()) {
      Hole hole = holes.pop();
      hole.struct().args()[hole.index()] = shared(hole.value());
    }
    return root;
  }

  /** A value that shares its parts may be far larger as a tree than it is in memory. */
  private Term shared(org.multilog.term.Term value) {
    if (++structures == FromEngine.UNTRACKED_STRUCTURES) {
      built = new IdentityHashMap<>();
    }
    Term term = built == null ? null : built.get(value);
    if (term == null) {
      term = outermost(value);
      if (built != null) {
        built.put(value, term);
      }
    }
    return term;
  }

  private Term outermost(org.multilog.term.Term value) {
    if (value instanceof IntegerTerm integer) {
      return integer.fitsLong() ? Int.of(integer.asLong()) : Num.of(integer.asBigInteger());
    } else if (value instanceof AtomTerm) {
      return Atom.of(value.asString());
    } else if (value instanceof StringTerm) {
      return new Str(value.asString());
    } else if (value instanceof FloatTerm) {
      return new Real(value.asDouble());
    } else if (value instanceof VariableTerm variable) {
      return variable(variable.name());
    } else if (value instanceof CompoundTerm compound) {
      Struct struct = Struct.of(compound.name(), new Term[compound.arguments().size()]);
      for (int i = 0; i < struct.arity(); i++) {
        fill(struct, i, compound.argument(i));
      }
      return struct;
    }
    Term list = Atom.NIL;
    var elements = value.asList();
    for (int i = elements.size() - 1; i >= 0; i--) {
      Struct cell = Struct.cons(Atom.NIL, list);
      fill(cell, 0, elements.get(i));
      list = cell;
    }
    return list;
  }

  private void fill(Struct struct, int index, org.multilog.term.Term value) {
    if (value instanceof CompoundTerm || value instanceof ListTerm) {
      holes.push(new Hole(struct, index, value));
    } else {
      struct.args()[index] = outermost(value);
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
