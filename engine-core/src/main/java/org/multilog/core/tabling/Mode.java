package org.multilog.core.tabling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/** How a table combines the values that an argument takes in answers that are otherwise alike. */
final class Mode {
  private enum Kind {
    MIN,
    MAX,
    FIRST,
    LAST,
    LATTICE
  }

  private final Kind kind;
  private final @Nullable Functor join;

  private Mode(Kind kind, @Nullable Functor join) {
    this.kind = kind;
    this.join = join;
  }

  /** The mode that an argument of a declaration names, or null if it tells answers apart. */
  static @Nullable Mode parse(Term name) {
    if (name instanceof Var) {
      return null;
    }
    if (Goals.is(name, Functor.of("lattice", 1))) {
      return new Mode(Kind.LATTICE, joinOf(Goals.unqualified(((Struct) name).arg(0))));
    }
    return switch (name instanceof Atom atom ? atom.name() : "") {
      case "index", "+" -> null;
      case "min" -> new Mode(Kind.MIN, null);
      case "max" -> new Mode(Kind.MAX, null);
      case "first", "-" -> new Mode(Kind.FIRST, null);
      case "last" -> new Mode(Kind.LAST, null);
      default -> throw PrologError.domain("tabled_mode", name);
    };
  }

  /** A goal like those that this calls. */
  Term calls() {
    return join == null ? Atom.TRUE : new Struct(join, Terms.freshVariables(3));
  }

  /** The value to keep, or null if the lattice has none. Both values belong to the caller. */
  @Nullable Term combine(Machine machine, Term old, Term fresh) {
    return switch (kind) {
      case MIN -> StandardOrder.compare(fresh, old) < 0 ? fresh : old;
      case MAX -> StandardOrder.compare(fresh, old) > 0 ? fresh : old;
      case FIRST -> old;
      case LAST -> fresh;
      case LATTICE -> {
        Var joined = new Var();
        Term goal = new Struct(Objects.requireNonNull(join), old, fresh, joined);
        yield machine.once(goal) ? joined.deref() : null;
      }
    };
  }

  private static Functor joinOf(Term name) {
    Functor join;
    if (Goals.is(name, Functor.SLASH)) {
      join = Indicators.functor(name);
    } else {
      join = name instanceof Atom atom ? Functor.of(atom, 3) : Goals.functor(name);
    }
    if (join.arity() != 3) {
      throw PrologError.domain("lattice_arity", name);
    }
    return join;
  }
}
