package org.multilog.core.sld;

import org.multilog.core.arith.Comparison;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A goal that is run on the spot, without a call: it either succeeds once or fails. */
abstract class Inline extends Instruction {
  Inline() {
    super(INLINE);
  }

  abstract boolean run(Term[] slots, Machine machine);

  /** Makes a variable that only the other branch of a construct would have made. */
  static final class Initialise extends Inline {
    private final int slot;

    Initialise(int slot) {
      this.slot = slot;
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      slots[slot] = machine.trail.newVariable();
      return true;
    }
  }

  /** {@code =/2}. */
  static final class Unify extends Inline {
    private final Pattern built;
    private final Pattern matched;

    Unify(Pattern built, Pattern matched) {
      this.built = built;
      this.matched = matched;
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      return matched.match(built.build(slots, machine.trail), slots, machine.trail);
    }
  }

  /** {@code is/2}. */
  static final class Evaluate extends Inline {
    private final Functor functor;
    private final Expression expression;
    private final Pattern result;

    Evaluate(Functor functor, Expression expression, Pattern result) {
      this.functor = functor;
      this.expression = expression;
      this.result = result;
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      long small = expression.small(slots);
      Num value =
          small != Expression.NOT_SMALL ? Int.of(small) : expression.value(slots, machine, functor);
      return result.match(value, slots, machine.trail);
    }
  }

  /** An arithmetic comparison. */
  static final class Compare extends Inline {
    private final Functor functor;
    private final Comparison comparison;
    private final Expression left;
    private final Expression right;
    private final boolean ifLess;
    private final boolean ifEqual;
    private final boolean ifGreater;

    Compare(Functor functor, Comparison comparison, Expression left, Expression right) {
      this.functor = functor;
      this.comparison = comparison;
      this.left = left;
      this.right = right;
      this.ifLess = comparison.holds(Int.of(0), Int.of(1));
      this.ifEqual = comparison.holds(Int.of(0), Int.of(0));
      this.ifGreater = comparison.holds(Int.of(1), Int.of(0));
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      long first = left.small(slots);
      long second = right.small(slots);
      if (first != Expression.NOT_SMALL && second != Expression.NOT_SMALL) {
        return first < second ? ifLess : first == second ? ifEqual : ifGreater;
      }
      return comparison.holds(
          left.value(slots, machine, functor), right.value(slots, machine, functor));
    }
  }

  /** {@code ==/2} or {@code \==/2}. */
  static final class Identical extends Inline {
    private final Pattern left;
    private final Pattern right;
    private final boolean wanted;

    Identical(Pattern left, Pattern right, boolean wanted) {
      this.left = left;
      this.right = right;
      this.wanted = wanted;
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      Term first = left.build(slots, machine.trail).deref();
      Term second = right.build(slots, machine.trail).deref();
      return wanted
          == (first instanceof Struct
              ? StandardOrder.identical(first, second)
              : first.equals(second));
    }
  }

  /** A test of whether a term is of a class. */
  static final class TypeTest extends Inline {
    private final Pattern argument;
    private final Class<? extends Term> type;
    private final boolean wanted;

    TypeTest(Pattern argument, Class<? extends Term> type, boolean wanted) {
      this.argument = argument;
      this.type = type;
      this.wanted = wanted;
    }

    @Override
    boolean run(Term[] slots, Machine machine) {
      return wanted == type.isInstance(argument.build(slots, machine.trail).deref());
    }
  }
}
