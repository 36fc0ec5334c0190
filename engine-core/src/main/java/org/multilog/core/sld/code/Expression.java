package org.multilog.core.sld.code;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.db.Clause;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Compiled arithmetic. It is first tried on plain {@code long}s, which allocates nothing; whatever
 * that cannot do, errors included, is done again by the general functions.
 */
final class Expression {

  private static final int DEEPEST = 32;

  private static final int SLOT = 0;
  private static final int INTEGER = 1;
  private static final int OTHER = 2;
  private static final int OPERATION = 3;

  private final int kind;

  /** The number of a slot, or the value of an integer. */
  private final long operand;

  private final @Nullable Pattern leaf;
  private final @Nullable UnaryFunction unary;
  private final @Nullable BinaryFunction binary;
  private final Expression left;
  private final Expression right;

  private Expression(int kind, long operand, Pattern leaf) {
    this.kind = kind;
    this.operand = operand;
    this.leaf = leaf;
    this.unary = null;
    this.binary = null;
    this.left = this;
    this.right = this;
  }

  private Expression(Functor functor, Expression left, Expression right) {
    this.operand = 0;
    this.kind = BinaryFunction.of(functor) == null ? OTHER : OPERATION;
    this.leaf = null;
    this.unary = UnaryFunction.of(functor);
    this.binary = BinaryFunction.of(functor);
    this.left = left;
    this.right = right;
  }

  static Expression of(Term term, PatternCompiler terms) {
    return of(term, terms, 0);
  }

  private static Expression of(Term term, PatternCompiler terms, int depth) {
    if (term instanceof Struct struct && depth < DEEPEST && !terms.isLive()) {
      Functor functor = struct.functor();
      if (UnaryFunction.of(functor) != null) {
        return new Expression(functor, of(struct.arg(0), terms, depth + 1), of(Int.of(0), terms));
      }
      if (BinaryFunction.of(functor) != null) {
        Expression left = of(struct.arg(0), terms, depth + 1);
        return new Expression(functor, left, of(struct.arg(1), terms, depth + 1));
      }
    }
    if (term instanceof Int small) {
      return new Expression(INTEGER, small.value(), terms.compile(term));
    }
    if (term instanceof Var variable && !terms.isLive() && !terms.isUnset(term)) {
      return new Expression(SLOT, Clause.slotOf(variable), terms.compile(term));
    }
    return new Expression(OTHER, 0, terms.compile(term));
  }

  /**
   * The value, if all that leads to it fits a {@code long}; otherwise {@link
   * SmallArithmetic#NOT_SMALL}.
   */
  long small(Term[] slots) {
    if (kind == SLOT) {
      return slots[(int) operand].deref() instanceof Int small
          ? small.value()
          : SmallArithmetic.NOT_SMALL;
    }
    if (kind == INTEGER) {
      return operand;
    }
    return kind == OPERATION ? operate(slots) : SmallArithmetic.NOT_SMALL;
  }

  /** The value, or an error in the context of the predicate and the clause that asked for it. */
  Num value(Term[] slots, Machine machine, Functor predicate, @Nullable Origin origin) {
    try {
      return value(slots, machine);
    } catch (PrologError error) {
      throw error.raisedBy(predicate).raisedAt(origin);
    }
  }

  /** A bit for each of the first slots that it reads and that holds a float. */
  long floatSlots(Term[] slots) {
    if (leaf == null) {
      return left.floatSlots(slots) | right.floatSlots(slots);
    }
    return kind == SLOT && operand < Long.SIZE && slots[(int) operand].deref() instanceof Real
        ? 1L << operand
        : 0;
  }

  private Num value(Term[] slots, Machine machine) {
    if (binary != null) {
      return binary.apply(left.value(slots, machine), right.value(slots, machine));
    }
    if (unary != null) {
      return unary.apply(left.value(slots, machine));
    }
    Term term = Objects.requireNonNull(leaf).build(slots, machine.trail).deref();
    return term instanceof Num number ? number : Arithmetic.evaluate(term, machine);
  }

  private long operate(Term[] slots) {
    long first = left.small(slots);
    // The right side may read a slot that only the general evaluation of the left side sets.
    long second =
        first == SmallArithmetic.NOT_SMALL ? SmallArithmetic.NOT_SMALL : right.small(slots);
    return second == SmallArithmetic.NOT_SMALL
        ? SmallArithmetic.NOT_SMALL
        : SmallArithmetic.apply(Objects.requireNonNull(binary), first, second);
  }
}
