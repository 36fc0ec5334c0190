package org.multilog.core.sld.code;

import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/** A goal that is run on the spot, without a call: it either succeeds once or fails. */
public abstract class Inline extends Instruction {
  /** For arithmetic, a bit for each of the first slots that it has found to hold a float. */
  public long floatSlots;

  public Inline() {
    super(INLINE);
  }

  public abstract boolean run(Term[] slots, Machine machine);

  /** Makes a variable that only the other branch of a construct would have made. */
  public static final class Initialise extends Inline {
    public final int slot;

    Initialise(int slot) {
      this.slot = slot;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      slots[slot] = machine.trail.newVariable();
      return true;
    }
  }

  /** {@code =/2}. */
  public static final class Unify extends Inline {
    private final Pattern built;
    private final Pattern matched;

    Unify(Pattern built, Pattern matched) {
      this.built = built;
      this.matched = matched;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      return matched.match(built.build(slots, machine.trail), slots, machine.trail);
    }
  }

  /** {@code is/2}. */
  public static final class Evaluate extends Inline {
    private final Functor functor;
    private final Expression expression;
    private final Pattern result;

    Evaluate(Functor functor, Expression expression, Pattern result) {
      this.functor = functor;
      this.expression = expression;
      this.result = result;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      long small = expression.small(slots);
      if (small != SmallArithmetic.NOT_SMALL) {
        return result.match(Int.of(small), slots, machine.trail);
      }
      Num value = expression.value(slots, machine, functor, origin);
      floatSlots |= expression.floatSlots(slots);
      return result.match(value, slots, machine.trail);
    }
  }

  /** An arithmetic comparison. */
  public static final class Compare extends Inline {
    private final Functor functor;
    public final Comparison comparison;
    private final Expression left;
    private final Expression right;
    public final boolean ifLess;
    public final boolean ifEqual;
    public final boolean ifGreater;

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
    public boolean run(Term[] slots, Machine machine) {
      long first = left.small(slots);
      long second = first == SmallArithmetic.NOT_SMALL ? first : right.small(slots);
      if (second != SmallArithmetic.NOT_SMALL) {
        return first < second ? ifLess : first == second ? ifEqual : ifGreater;
      }
      boolean holds =
          comparison.holds(
              left.value(slots, machine, functor, origin),
              right.value(slots, machine, functor, origin));
      floatSlots |= left.floatSlots(slots) | right.floatSlots(slots);
      return holds;
    }
  }

  /** {@code ==/2} or {@code \==/2}. */
  public static final class Identical extends Inline {
    private final Pattern left;
    private final Pattern right;
    public final boolean wanted;

    Identical(Pattern left, Pattern right, boolean wanted) {
      this.left = left;
      this.right = right;
      this.wanted = wanted;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      return wanted == holds(left.build(slots, machine.trail), right.build(slots, machine.trail));
    }

    public static boolean holds(Term left, Term right) {
      Term first = left.deref();
      return first instanceof Struct
          ? StandardOrder.identical(first, right)
          : first.equals(right.deref());
    }
  }

  /** {@code var/1} or {@code nonvar/1}. */
  public static final class Unbound extends Inline {
    private final Pattern argument;
    public final boolean wanted;

    Unbound(Pattern argument, boolean wanted) {
      this.argument = argument;
      this.wanted = wanted;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      return wanted == (argument.build(slots, machine.trail).deref() instanceof Var);
    }
  }

  /** Any other builtin that only looks at its arguments. */
  public static final class Check extends Inline {
    public final Builtin.Once builtin;
    private final Pattern[] arguments;

    Check(Builtin.Once builtin, Pattern[] arguments) {
      this.builtin = builtin;
      this.arguments = arguments;
    }

    @Override
    public boolean run(Term[] slots, Machine machine) {
      return machine.calls.once(builtin, Pattern.buildAll(arguments, slots, machine.trail));
    }
  }
}
