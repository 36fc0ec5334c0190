package org.multilog.core.arith;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** Evaluates arithmetic expressions, arguments first and from left to right. */
public final class Arithmetic {
  /** What {@link #compare} gives when either side is a NaN. */
  public static final int UNORDERED = NumericOrder.UNORDERED;

  /** Below this depth an expression leaves the Java stack for one on the heap. */
  private static final int DEEPEST_RECURSION = 128;

  private Arithmetic() {}

  /** The value of an expression that has only pure functions; an impure one is an error. */
  public static Num evaluate(Term expression) {
    return evaluate(expression, null, 0);
  }

  /** The value of an expression. Only impure functions use the context, to ask for a service. */
  public static Num evaluate(Term expression, @Nullable Context context) {
    return evaluate(expression, context, 0);
  }

  private static Num evaluate(Term expression, @Nullable Context context, int depth) {
    Term term = expression.deref();
    if (term instanceof Num number) {
      return number;
    }
    if (!(term instanceof Struct struct) || Lists.isCons(term)) {
      return evaluateLeaf(term, context);
    }
    if (depth == DEEPEST_RECURSION) {
      return evaluateDeep(struct, context);
    }
    Num[] operands = new Num[struct.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = evaluate(struct.rawArg(i), context, depth + 1);
    }
    return apply(struct.functor(), operands, context);
  }

  /** -1, 0, 1 or {@link #UNORDERED}. Integers and floats are compared exactly. */
  public static int compare(Num left, Num right) {
    return NumericOrder.compare(left, right);
  }

  /** False for the functions that read the random state or the clock. */
  public static boolean isPure(Functor functor) {
    return ImpureFunction.of(functor) == null;
  }

  public static boolean isEvaluable(Functor functor) {
    return BinaryFunction.of(functor) != null
        || UnaryFunction.of(functor) != null
        || NumericConstants.of(functor) != null
        || functor == Powers.MODULAR
        || !isPure(functor);
  }

  private static Num apply(Functor functor, Num[] operands, @Nullable Context context) {
    BinaryFunction binary = operands.length == 2 ? BinaryFunction.of(functor) : null;
    if (binary != null) {
      return binary.apply(operands[0], operands[1]);
    }
    UnaryFunction unary = operands.length == 1 ? UnaryFunction.of(functor) : null;
    if (unary != null) {
      return unary.apply(operands[0]);
    }
    Num constant = NumericConstants.of(functor);
    if (constant != null) {
      return constant;
    }
    if (functor == Powers.MODULAR) {
      return Powers.modular(operands[0], operands[1], operands[2]);
    }
    ImpureFunction impure = ImpureFunction.of(functor);
    if (impure == null) {
      throw PrologError.type("evaluable", functor.indicator());
    }
    if (context == null) {
      throw PrologError.permission("evaluate", "impure_function", functor.indicator());
    }
    return impure.apply(operands, context);
  }

  private static Num evaluateLeaf(Term term, @Nullable Context context) {
    if (term instanceof Num number) {
      return number;
    }
    if (term instanceof Atom name && name != Atom.NIL) {
      return apply(Functor.of(name, 0), new Num[0], context);
    }
    if (term instanceof Struct cell) {
      if (cell.arg(1) != Atom.NIL) {
        throw PrologError.of(Struct.of("type_error", Atom.NIL, cell));
      }
      return characterCode(cell.arg(0));
    }
    if (term instanceof Str text) {
      if (!isOneCharacter(text.value())) {
        throw PrologError.of(Struct.of("type_error", Atom.NIL, text));
      }
      return Int.of(text.value().codePointAt(0));
    }
    throw Args.mismatch("evaluable", term);
  }

  private static Num characterCode(Term element) {
    if (element instanceof Int code && code.value() >= 0) {
      return code;
    }
    if (element instanceof Atom character && isOneCharacter(character.name())) {
      return Int.of(character.name().codePointAt(0));
    }
    throw Args.mismatch("character", element);
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  /** A function whose operands are still being evaluated. */
  private static final class Pending {
    final Struct call;
    final Num[] operands;
    int known;

    Pending(Struct call) {
      this.call = call;
      this.operands = new Num[call.arity()];
    }
  }

  private static Num evaluateDeep(Struct root, @Nullable Context context) {
    if (Terms.isCyclic(root)) {
      throw PrologError.type("expression", root);
    }
    Deque<Pending> stack = new ArrayDeque<>();
    Pending top = new Pending(root);
    while (true) {
      if (top.known == top.operands.length) {
        Num value = apply(top.call.functor(), top.operands, context);
        if (stack.isEmpty()) {
          return value;
        }
        top = stack.pop();
        top.operands[top.known++] = value;
      } else if (top.call.arg(top.known) instanceof Struct inner && !Lists.isCons(inner)) {
        stack.push(top);
        top = new Pending(inner);
      } else {
        top.operands[top.known] = evaluateLeaf(top.call.arg(top.known), context);
        top.known++;
      }
    }
  }
}
