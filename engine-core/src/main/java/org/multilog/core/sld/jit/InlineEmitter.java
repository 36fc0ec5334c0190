package org.multilog.core.sld.jit;

import java.util.BitSet;
import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.db.Goals;
import org.multilog.core.jvm.Bytecode;
import org.multilog.core.jvm.Opcodes;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Emits the code of the inline goals of one clause. The rare cases are left to the interpreter. */
final class InlineEmitter {
  private static final int DEEPEST_EXPRESSION = 16;

  private final Bytecode code;
  private final TermEmitter terms;
  private final int slots;

  InlineEmitter(Bytecode code, TermEmitter terms, int slots) {
    this.code = code;
    this.terms = terms;
    this.slots = slots;
  }

  void emit(Inline inline, Bytecode.Label failure) {
    if (inline instanceof Inline.Initialise initialise) {
      code.load(Registers.TRAIL).call("variable");
      terms.define(initialise.slot);
      return;
    }
    Struct goal = (Struct) inline.goal;
    if (inline instanceof Inline.Unify) {
      int built = (terms.isUnset(goal.arg(0)) || goal.arg(0) instanceof Struct) ? 1 : 0;
      terms.build(goal.arg(built));
      terms.match(goal.arg(1 - built), failure);
    } else if (inline instanceof Inline.Identical test) {
      terms.build(goal.arg(0));
      terms.build(goal.arg(1));
      code.call("identical").jump(test.wanted ? Opcodes.IF_ZERO : Opcodes.IF_NOT_ZERO, failure);
    } else if (inline instanceof Inline.Unbound test) {
      terms.build(goal.arg(0));
      code.call("deref").call("isVariable");
      code.jump(test.wanted ? Opcodes.IF_ZERO : Opcodes.IF_NOT_ZERO, failure);
    } else if (inline instanceof Inline.Check check) {
      builtin(check.builtin, check, failure);
    } else if (inline instanceof Inline.Compare ? isSmall(goal) : isSmall(goal.arg(1), 0)) {
      arithmetic(inline, goal, failure);
    } else {
      interpret(inline, failure);
    }
  }

  void builtin(Builtin.Once builtin, Instruction at, Bytecode.Label failure) {
    terms.buildAll(Goals.arguments(at.goal), builtin.functor().arity());
    code.constant(builtin, Builtin.Once.class).constant(at, Instruction.class);
    code.load(Registers.MACHINE).call("builtin").jump(Opcodes.IF_ZERO, failure);
  }

  /** Whether both sides of a comparison can be tried on longs. */
  boolean isSmall(Struct comparison) {
    return isSmall(comparison.arg(0), 0) && isSmall(comparison.arg(1), 0);
  }

  /** Compares on longs, falling through if the comparison holds. */
  void compare(Inline.Compare test, Bytecode.Label notSmall, Bytecode.Label failure) {
    int left = small(((Struct) test.goal).arg(0), notSmall);
    int right = small(((Struct) test.goal).arg(1), notSmall);
    code.local(Opcodes.LOAD_LONG, left).local(Opcodes.LOAD_LONG, right);
    code.op(Opcodes.COMPARE_LONGS).jump(failingJump(test), failure);
    terms.release(left);
  }

  private static int failingJump(Inline.Compare test) {
    if (test.ifLess == test.ifGreater) {
      return test.ifEqual ? Opcodes.IF_NOT_ZERO : Opcodes.IF_ZERO;
    }
    if (test.ifLess) {
      return test.ifEqual ? Opcodes.IF_POSITIVE : Opcodes.IF_NOT_NEGATIVE;
    }
    return test.ifEqual ? Opcodes.IF_NEGATIVE : Opcodes.IF_NOT_POSITIVE;
  }

  private void arithmetic(Inline inline, Struct goal, Bytecode.Label failure) {
    Bytecode.Label notSmall = new Bytecode.Label();
    Bytecode.Label done = new Bytecode.Label();
    BitSet unset = (BitSet) terms.unset.clone();
    BitSet loaded = (BitSet) terms.loaded.clone();
    if (inline instanceof Inline.Compare test) {
      compare(test, notSmall, failure);
    } else {
      int value = small(goal.arg(1), notSmall);
      code.local(Opcodes.LOAD_LONG, value).call("integer");
      terms.release(value);
      terms.match(goal.arg(0), failure);
    }
    code.jump(Opcodes.GO_TO, done).place(notSmall);
    terms.unset = unset;
    terms.loaded = loaded;
    interpret(inline, failure);
    code.place(done);
  }

  private boolean isSmall(Term expression, int depth) {
    if (!(expression instanceof Struct operation)) {
      return expression instanceof Int || (expression instanceof Var && !terms.isUnset(expression));
    }
    return depth < DEEPEST_EXPRESSION
        && SmallArithmetic.code(operation.functor()) != SmallArithmetic.NONE
        && isSmall(operation.arg(0), depth + 1)
        && isSmall(operation.arg(operation.arity() - 1), depth + 1);
  }

  /** Evaluates into a temporary register, which the caller releases. */
  private int small(Term expression, Bytecode.Label notSmall) {
    int result;
    if (expression instanceof Struct operation) {
      result = small(operation.arg(0), notSmall);
      int second = small(operation.arity() == 2 ? operation.arg(1) : Int.of(0), notSmall);
      code.local(Opcodes.LOAD_LONG, result).local(Opcodes.LOAD_LONG, second);
      code.integer(SmallArithmetic.code(operation.functor())).call("operate");
      terms.release(second);
    } else if (expression instanceof Int number && CompiledRuntime.isSmall(number.value())) {
      result = terms.temporary();
      code.longInteger(number.value()).local(Opcodes.STORE_LONG, result);
      return result;
    } else {
      result = terms.temporary();
      terms.build(expression);
      code.call("small");
    }
    code.local(Opcodes.STORE_LONG, result).local(Opcodes.LOAD_LONG, result);
    code.call("isSmall").jump(Opcodes.IF_ZERO, notSmall);
    return result;
  }

  /** Lends the interpreter a frame with just the variables of the goal. */
  private void interpret(Inline inline, Bytecode.Label failure) {
    BitSet known = Liveness.variables(inline.goal);
    BitSet fresh = (BitSet) known.clone();
    known.andNot(terms.unset);
    fresh.and(terms.unset);
    int frame = terms.temporary();
    code.newArray(Term.class, slots);
    terms.fill(known);
    code.op(Opcodes.DUPLICATE).store(frame).constant(inline, Inline.class);
    code.load(Registers.MACHINE).call("interpret").jump(Opcodes.IF_ZERO, failure);
    for (int slot = fresh.nextSetBit(0); slot >= 0; slot = fresh.nextSetBit(slot + 1)) {
      code.load(frame).integer(slot).op(Opcodes.LOAD_ELEMENT);
      terms.define(slot);
    }
    terms.release(frame);
  }
}
