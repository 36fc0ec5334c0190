package org.multilog.core.sld.jit;

import java.util.Objects;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.db.Clause;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Emits {@code is/2} and the comparisons. Each is tried on longs first, or on doubles where the
 * interpreter has met floats. Whatever that cannot do, errors included, is done again on terms by
 * the general functions.
 */
final class ArithmeticEmitter {
  private static final int DEEPEST = 32;

  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final PathState path;
  private final Variables variables;
  private final TermEmitter terms;

  /** Those of the goal that is being emitted. */
  private long floatSlots;

  ArithmeticEmitter(CompilationUnit unit, PathState path, Variables variables, TermEmitter terms) {
    this.unit = unit;
    this.code = unit.code;
    this.path = path;
    this.variables = variables;
    this.terms = terms;
  }

  void evaluate(Inline evaluation, Target failure) {
    Struct goal = (Struct) evaluation.goal;
    Term result = goal.arg(0);
    Term expression = goal.arg(1);
    floatSlots = evaluation.floatSlots;
    if (!isSmall(expression, 0)) {
      Target done = new Target();
      PathState before = path.copy();
      boolean tried = isFloat(expression, 0);
      if (tried) {
        Target notFinite = new Target();
        int value = finite(expression, notFinite);
        code.loadDouble(value).call(FloatArithmetic.class, "box").release(value);
        code.jump(Jump.ALWAYS, done).place(notFinite);
        path.become(before);
      }
      general(expression, goal.functor(), 0);
      code.place(done);
      if (tried) {
        path.become(before);
      }
      terms.match(result, failure);
      return;
    }
    int slot = variables.isUnset(result) ? Clause.slotOf((Var) result) : -1;
    if (slot >= 0) {
      variables.reserveNumber(slot);
    }
    Target notSmall = new Target();
    Target done = new Target();
    PathState before = path.copy();
    int value = small(expression, notSmall);
    code.loadLong(value).release(value);
    if (slot >= 0) {
      variables.defineSmall(slot);
    } else {
      code.call(Int.class, "of");
    }
    PathState after = path.copy();
    code.jump(Jump.ALWAYS, done).place(notSmall);
    path.become(before);
    general(expression, goal.functor(), 0);
    if (slot >= 0) {
      variables.defineNumber(slot);
    }
    code.place(done);
    path.become(after);
    if (slot < 0) {
      terms.match(result, failure);
    }
  }

  void compare(Inline.Compare test, Target failure) {
    Struct goal = (Struct) test.goal;
    Target done = new Target();
    PathState before = path.copy();
    boolean small = isSmall(test);
    boolean tried = small || (isUnboxed(goal.arg(0)) && isUnboxed(goal.arg(1)));
    if (tried) {
      Target boxed = new Target();
      if (small) {
        compareSmall(test, boxed, failure);
      } else {
        int left = finite(goal.arg(0), boxed);
        int right = finite(goal.arg(1), boxed);
        code.loadDouble(left).loadDouble(right).compareDoubles().jump(failingJump(test), failure);
        code.release(left);
      }
      code.jump(Jump.ALWAYS, done).place(boxed);
      path.become(before);
    }
    code.constant(test.comparison, Comparison.class);
    general(goal.arg(0), goal.functor(), 0);
    general(goal.arg(1), goal.functor(), 0);
    code.call(Comparison.class, "holds").jump(Jump.IF_ZERO, failure).place(done);
    if (tried) {
      path.become(before);
    }
  }

  /** Whether both sides of a comparison can be tried on longs. */
  boolean isSmall(Inline.Compare test) {
    Struct goal = (Struct) test.goal;
    floatSlots = test.floatSlots;
    return isSmall(goal.arg(0), 0) && isSmall(goal.arg(1), 0);
  }

  /** Compares on longs, falling through if the comparison holds. */
  void compareSmall(Inline.Compare test, Target notSmall, Target failure) {
    int left = small(((Struct) test.goal).arg(0), notSmall);
    int right = small(((Struct) test.goal).arg(1), notSmall);
    code.loadLong(left).loadLong(right).compareLongs().jump(failingJump(test), failure);
    code.release(left);
  }

  private static Jump failingJump(Inline.Compare test) {
    if (test.ifLess == test.ifGreater) {
      return test.ifEqual ? Jump.IF_NOT_ZERO : Jump.IF_ZERO;
    }
    if (test.ifLess) {
      return test.ifEqual ? Jump.IF_POSITIVE : Jump.IF_NOT_NEGATIVE;
    }
    return test.ifEqual ? Jump.IF_NEGATIVE : Jump.IF_NOT_POSITIVE;
  }

  private boolean isSmall(Term expression, int depth) {
    if (expression instanceof Struct operation) {
      return depth < DEEPEST
          && SmallArithmetic.method(operation.functor()) != null
          && isSmall(operation.arg(0), depth + 1)
          && (operation.arity() == 1 || isSmall(operation.arg(1), depth + 1));
    }
    return expression instanceof Int number
        ? number.value() != SmallArithmetic.NOT_SMALL
        : expression instanceof Var variable && !variables.isUnset(variable) && !wasFloat(variable);
  }

  private boolean isFloat(Term expression, int depth) {
    if (!(expression instanceof Struct operation)) {
      return expression instanceof Real
          || (expression instanceof Var variable && wasFloat(variable));
    }
    if (depth >= DEEPEST || FloatArithmetic.method(operation.functor()) == null) {
      return false;
    }
    boolean floats = FloatArithmetic.makesFloat(operation.functor());
    for (int i = 0; i < operation.arity(); i++) {
      if (isFloat(operation.arg(i), depth + 1)) {
        floats = true;
      } else if (!isSmall(operation.arg(i), depth + 1)) {
        return false;
      }
    }
    return floats;
  }

  private boolean isUnboxed(Term expression) {
    return isSmall(expression, 0) || isFloat(expression, 0);
  }

  private boolean wasFloat(Var variable) {
    int slot = Clause.slotOf(variable);
    return slot < Long.SIZE && (floatSlots >>> slot & 1) != 0;
  }

  /** Evaluates into a temporary register for a double, which the caller releases. */
  private int finite(Term expression, Target otherwise) {
    int result = real(expression, otherwise);
    code.loadDouble(result).call(FloatArithmetic.class, "isFinite").jump(Jump.IF_ZERO, otherwise);
    return result;
  }

  private int real(Term expression, Target otherwise) {
    int result;
    if (!isFloat(expression, 0)) {
      result = small(expression, otherwise);
      code.loadLong(result).call(FloatArithmetic.class, "ofLong");
    } else if (expression instanceof Struct operation) {
      result = real(operation.arg(0), otherwise);
      if (operation.arity() == 1) {
        code.loadDouble(result);
      } else {
        int second = real(operation.arg(1), otherwise);
        code.loadDouble(result).loadDouble(second).release(second);
      }
      code.call(
          FloatArithmetic.class,
          Objects.requireNonNull(FloatArithmetic.method(operation.functor())));
    } else {
      result = code.newLongRegister();
      if (expression instanceof Real constant) {
        code.real(constant.value());
      } else {
        terms.build(expression);
        code.call(FloatArithmetic.class, "ofTerm");
      }
    }
    code.storeDouble(result);
    return result;
  }

  /** Evaluates into a temporary register, which the caller releases. */
  private int small(Term expression, Target notSmall) {
    int result;
    if (expression instanceof Struct operation) {
      result = small(operation.arg(0), notSmall);
      if (operation.arity() == 1) {
        code.loadLong(result);
      } else if (operation.arg(1) instanceof Int number) {
        code.loadLong(result).longInteger(number.value());
      } else {
        int second = small(operation.arg(1), notSmall);
        code.loadLong(result).loadLong(second).release(second);
      }
      code.call(
          SmallArithmetic.class,
          Objects.requireNonNull(SmallArithmetic.method(operation.functor())));
    } else if (expression instanceof Int number) {
      result = code.newLongRegister();
      code.longInteger(number.value()).storeLong(result);
      return result;
    } else {
      result = code.newLongRegister();
      variables.loadSmall(Clause.slotOf((Var) expression));
    }
    code.duplicateLong().storeLong(result).longInteger(SmallArithmetic.NOT_SMALL);
    code.compareLongs().jump(Jump.IF_ZERO, notSmall);
    return result;
  }

  /** Pushes the value as a term. An error names the predicate that asked for it. */
  private void general(Term expression, Functor predicate, int depth) {
    if (expression instanceof Num number) {
      code.constant(number, Num.class);
      return;
    }
    Struct operation = expression instanceof Struct struct && depth < DEEPEST ? struct : null;
    BinaryFunction binary = operation == null ? null : BinaryFunction.of(operation.functor());
    UnaryFunction unary = operation == null ? null : UnaryFunction.of(operation.functor());
    if (operation != null && binary != null) {
      general(operation.arg(0), predicate, depth + 1);
      general(operation.arg(1), predicate, depth + 1);
      code.constant(binary, BinaryFunction.class).constant(predicate, Functor.class);
      unit.runtime("binary");
    } else if (operation != null && unary != null) {
      general(operation.arg(0), predicate, depth + 1);
      code.constant(unary, UnaryFunction.class).constant(predicate, Functor.class);
      unit.runtime("unary");
    } else {
      terms.build(expression);
      code.constant(predicate, Functor.class).load(CompilationUnit.MACHINE);
      unit.runtime("number");
    }
  }
}
