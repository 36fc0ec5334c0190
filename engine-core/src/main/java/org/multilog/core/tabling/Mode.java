package org.multilog.core.tabling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** How a table combines the values that an argument takes in answers that are otherwise alike. */
final class Mode {
  private enum Kind {
    MIN,
    MAX,
    FIRST,
    LAST,
    SUM,
    LATTICE,
    PARTIAL_ORDER
  }

  private final Kind kind;
  private final @Nullable Functor predicate;

  private Mode(Kind kind, @Nullable Functor predicate) {
    this.kind = kind;
    this.predicate = predicate;
  }

  /** The mode that an argument of a declaration names, or null if it tells answers apart. */
  static @Nullable Mode parse(Term name, Atom module) {
    if (name instanceof Var) {
      return null;
    }
    if (Goals.is(name, Functor.of("lattice", 1))) {
      return new Mode(Kind.LATTICE, predicateOf((Struct) name, 3, module));
    }
    if (Goals.is(name, Functor.of("po", 1))) {
      return new Mode(Kind.PARTIAL_ORDER, predicateOf((Struct) name, 2, module));
    }
    return switch (name instanceof Atom atom ? atom.name() : "") {
      case "index", "+" -> null;
      case "min" -> new Mode(Kind.MIN, null);
      case "max" -> new Mode(Kind.MAX, null);
      case "first", "-" -> new Mode(Kind.FIRST, null);
      case "last" -> new Mode(Kind.LAST, null);
      case "sum" -> new Mode(Kind.SUM, null);
      default -> throw PrologError.domain("tabled_mode", name);
    };
  }

  /** A goal like those that this calls. */
  Term calls() {
    return predicate == null
        ? Atom.TRUE
        : Struct.of(predicate, Terms.freshVariables(predicate.arity()));
  }

  /** The value to keep, or null if the lattice has none. Both values belong to the caller. */
  @Nullable Term combine(Machine machine, Term old, Term fresh) {
    return switch (kind) {
      case MIN -> StandardOrder.compare(fresh, old) < 0 ? fresh : old;
      case MAX -> StandardOrder.compare(fresh, old) > 0 ? fresh : old;
      case FIRST -> old;
      case LAST -> fresh;
      case SUM -> {
        Var sum = new Var();
        yield machine.once(Struct.of("is", sum, Struct.of("+", old, fresh))) ? sum.deref() : null;
      }
      case PARTIAL_ORDER ->
          machine.once(Struct.of(Objects.requireNonNull(predicate), old, fresh)) ? old : fresh;
      case LATTICE -> {
        Var joined = new Var();
        Term goal = Struct.of(Objects.requireNonNull(predicate), old, fresh, joined);
        yield machine.once(goal) ? joined.deref() : null;
      }
    };
  }

  private static Functor predicateOf(Struct mode, int arity, Atom module) {
    ModuleNames.Scoped scoped = ModuleNames.strip(mode.arg(0), module);
    Term name = Args.callable(scoped.term());
    Functor predicate;
    if (Goals.is(name, Functor.SLASH)) {
      predicate = Indicators.functor(name);
    } else {
      predicate = name instanceof Atom atom ? Functor.of(atom, arity) : Goals.functor(name);
    }
    if (predicate.arity() != arity) {
      throw PrologError.domain(mode.functor().name().name() + "_arity", name);
    }
    return ModuleNames.functor(scoped.module(), predicate);
  }
}
