package org.multilog.core.builtin.control;

import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.db.Database;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/** The solutions of {@code between/3}. */
final class Range implements Solutions {
  private static final Functor BETWEEN = Database.systemAlias(Generator.BETWEEN.functor());

  /** An integer, or an atom for no bound. */
  private final Term high;

  private final Term variable;
  private Num next;

  private Range(Num low, Term high, Term variable) {
    this.next = low;
    this.high = high;
    this.variable = variable;
  }

  static Solutions of(Term low, Term high, Term value) {
    Num start = Args.unboundedInteger(low);
    if (!(high instanceof Atom atom
        && (atom.name().equals("inf") || atom.name().equals("infinite")))) {
      Args.unboundedInteger(high);
    }
    if (value instanceof Var) {
      return new Range(start, high, value);
    }
    Num given = Args.unboundedInteger(value);
    return isAtMost(start, given) && isAtMost(given, high)
        ? Candidates.one(value, value)
        : Candidates.none();
  }

  @Override
  public boolean hasNext() {
    return isAtMost(next, high);
  }

  @Override
  public boolean tryNext(Context context) {
    Num value = next;
    next =
        value instanceof Int small && small.value() < Long.MAX_VALUE
            ? Int.of(small.value() + 1)
            : BinaryFunction.ADD.apply(value, Int.of(1));
    return context.unify(variable, value);
  }

  @Override
  public double expected() {
    return next instanceof Int from && high instanceof Int to
        ? (double) to.value() - from.value() + 1
        : 1;
  }

  @Override
  public Term remainder() {
    return Struct.of(BETWEEN, next, high, variable);
  }

  @Override
  public Term remainderWithLast() {
    return Struct.of(BETWEEN, BinaryFunction.ADD.apply(next, Int.of(-1)), high, variable);
  }

  private static boolean isAtMost(Num number, Term bound) {
    if (number instanceof Int small && bound instanceof Int other) {
      return small.value() <= other.value();
    }
    return bound instanceof Atom || StandardOrder.compare(number, bound) <= 0;
  }
}
