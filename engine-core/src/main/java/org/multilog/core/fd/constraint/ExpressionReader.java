package org.multilog.core.fd.constraint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.Operation;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/**
 * Turns expressions into linear forms. Each part that is not linear gets a variable of its own:
 *
 * <pre>X #= 2*(A*B + 1)    A*B #= T, X - 2*T - 2 #= 0</pre>
 *
 * <p>A relation whose truth is open must not fail where a function is undefined, but be false. So
 * the function gets a harmless argument there, and the relation a further condition:
 *
 * <pre>T #&lt;==&gt; X//Y #= 2    D #&lt;==&gt; Y #\= 0, T #&lt;==&gt; D #/\ X//(Y+1-D) #= 2</pre>
 */
final class ExpressionReader {
  /** A term that takes so many steps is checked for cycles. */
  static final int STEPS_BEFORE_CYCLE_CHECK = 1 << 12;

  /** The truth values of the conditions under which all that was read is defined. */
  final List<Term> conditions = new ArrayList<>();

  private final ConstraintStore store;
  private final boolean reified;

  /** Stands in the work list for a structure whose arguments have been read. */
  private record Combine(Struct struct) {}

  ExpressionReader(ConstraintStore store, boolean reified) {
    this.store = store;
    this.reified = reified;
  }

  LinearForm read(Term expression) {
    Deque<Object> work = new ArrayDeque<>();
    Deque<LinearForm> forms = new ArrayDeque<>();
    work.push(expression.deref());
    for (long steps = 0; !work.isEmpty(); steps++) {
      Watch.step(steps);
      if (steps == STEPS_BEFORE_CYCLE_CHECK && Terms.isCyclic(expression)) {
        throw invalid(expression);
      }
      Object next = work.pop();
      if (next instanceof Combine ready) {
        LinearForm second = ready.struct().arity() == 2 ? forms.pop() : new LinearForm();
        forms.push(combine(ready.struct().functor(), forms.pop(), second));
      } else if (next instanceof Struct struct && isMarker(struct)) {
        forms.push(LinearForm.of(struct.arg(0)));
      } else if (next instanceof Struct struct && isFunction(struct.functor())) {
        work.push(new Combine(struct));
        for (int i = struct.arity() - 1; i >= 0; i--) {
          work.push(struct.arg(i));
        }
      } else if (next instanceof Var || Terms.isInteger((Term) next)) {
        forms.push(LinearForm.of((Term) next));
      } else {
        throw invalid((Term) next);
      }
    }
    return forms.pop();
  }

  /** {@code #(X)} and {@code ?(X)} say that X is an integer. */
  static boolean isMarker(Struct struct) {
    String name = struct.functor().name().name();
    return struct.arity() == 1 && (name.equals("#") || name.equals("?"));
  }

  private static boolean isFunction(Functor functor) {
    return switch (functor.name().name()) {
      case "-" -> functor.arity() <= 2;
      case "\\" -> functor.arity() == 1;
      case "+", ">>", "rdiv" -> functor.arity() == 2;
      default -> Operation.of(functor) != null;
    };
  }

  private static PrologError invalid(Term culprit) {
    return PrologError.domain("clpfd_expression", culprit);
  }

  private LinearForm combine(Functor functor, LinearForm x, LinearForm y) {
    return switch (functor.name().name()) {
      case "+" -> x.plus(y);
      case "-" -> functor.arity() == 2 ? x.minus(y) : y.minus(x);
      case "\\" -> y.minus(x).add(Bound.MINUS_ONE);
      case ">>" -> shift(x, y.times(Bound.MINUS_ONE));
      case "<<" -> shift(x, y);
      case "rdiv" -> exactQuotient(x.toTerm(store), y.toTerm(store));
      default -> apply(Objects.requireNonNull(Operation.of(functor)), x, y);
    };
  }

  private LinearForm shift(LinearForm x, LinearForm distance) {
    if (!distance.isConstant() || x.isConstant()) {
      return apply(Operation.SHIFT_LEFT, x, distance);
    }
    Bound scale = Operation.SHIFT_LEFT.evaluate(Bound.ONE, distance.constant().abs());
    Operation scaling =
        distance.constant().signum() < 0 ? Operation.FLOOR_QUOTIENT : Operation.TIMES;
    return apply(scaling, x, new LinearForm().add(Objects.requireNonNull(scale)));
  }

  private LinearForm exactQuotient(Term x, Term y) {
    LinearForm remainder = apply(Operation.REMAINDER, LinearForm.of(x), LinearForm.of(y));
    Term exact = truthOf(remainder, Relator.EQUAL);
    if (reified) {
      conditions.add(exact);
    } else {
      store.post(new Membership(Domain.of(Bound.ONE)), exact, Linear.TRUE);
    }
    return apply(Operation.QUOTIENT, LinearForm.of(x), LinearForm.of(y));
  }

  private LinearForm apply(Operation operation, LinearForm x, LinearForm y) {
    if (operation == Operation.TIMES && (x.isConstant() || y.isConstant())) {
      return x.isConstant() ? y.times(x.constant()) : x.times(y.constant());
    }
    Bound value =
        x.isConstant() && y.isConstant() ? operation.evaluate(x.constant(), y.constant()) : null;
    if (value != null) {
      return new LinearForm().add(value);
    }
    Term first = x.toTerm(store);
    Term second = y.toTerm(store);
    if (reified && operation.divides() && FdAttribute.domain(second).contains(Bound.ZERO)) {
      second = harmlessDivisor(second);
    } else if (reified
        && operation == Operation.POWER
        && FdAttribute.domain(second).min().signum() < 0) {
      second = harmlessExponent(first, second);
    }
    return LinearForm.of(function(operation, first, second));
  }

  private Term harmlessDivisor(Term divisor) {
    Term defined = truthOf(LinearForm.of(divisor), Relator.UNEQUAL);
    conditions.add(defined);
    return LinearForm.of(divisor).add(Bound.ONE).add(Bound.MINUS_ONE, defined).toTerm(store);
  }

  /** A power is an integer if the exponent is not negative, or if the base is 1 or -1. */
  private Term harmlessExponent(Term base, Term exponent) {
    Term natural = truthOf(new LinearForm().add(Bound.MINUS_ONE, exponent), Relator.AT_MOST);
    Term magnitude = function(Operation.ABS, base, Int.of(0));
    Term unit = truthOf(LinearForm.of(magnitude).add(Bound.MINUS_ONE), Relator.EQUAL);
    Term defined = function(Operation.MAX, natural, unit);
    conditions.add(defined);
    return function(Operation.TIMES, exponent, defined);
  }

  private Term function(Operation operation, Term x, Term y) {
    Var result = new Var();
    store.post(new Nonlinear(operation), x, y, result);
    return result;
  }

  /** A new variable that says whether a form compares so with 0. Posting that cannot fail. */
  private Term truthOf(LinearForm form, Relator relator) {
    Var truth = new Var();
    store.narrow(truth, Domain.BOOLEAN);
    form.post(store, relator, truth);
    return truth;
  }
}
