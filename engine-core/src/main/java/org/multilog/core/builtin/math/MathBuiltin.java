package org.multilog.core.builtin.math;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.RandomState;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Evaluation, comparison and the relations on integers. Evaluation counts as pure: only an
 * expression with a function for which {@link Arithmetic#isPure} is false asks for a service.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum MathBuiltin implements Builtin.Once {
  IS("is", 2, ONCE.taking("?e").inLanes(LaneForm.ARITHMETIC).withModes("?+")),
  EQUAL("=:=", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  NOT_EQUAL("=\\=", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  LESS("<", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  LESS_OR_EQUAL("=<", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  GREATER(">", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  GREATER_OR_EQUAL(">=", 2, ONCE.taking("ee").inLanes(LaneForm.ARITHMETIC)),
  SUCC(
      "succ",
      2,
      ONCE.withModes("+?", "?+")
          .inLanes(
"""
succ(A, B) :-
  ( var(B) -> integer(A), A >= 0 ; integer(B), B >= 0, ( var(A) -> true ; integer(A), A >= 0 ) )
  -> ( var(B) -> B is A + 1 ; B > 0, A is B - 1 )\
""")),
  PLUS(
      "plus",
      3,
      ONCE.withModes("++?", "+?+", "?++")
          .inLanes(
"""
plus(A, B, Sum) :-
  ( var(Sum) -> integer(A), integer(B)
  ; integer(Sum), ( var(A) -> integer(B) ; integer(A), ( var(B) -> true ; integer(B) ) ) )
  -> ( var(A) -> A is Sum - B ; var(B) -> B is Sum - A ; Sum is A + B )\
""")),
  RATIONAL("rational", 3, ONCE),
  RANDOM_PROPERTY("random_property", 1, PredicateProperties.of(Effect.STATE, true)),
  SET_RANDOM("set_random", 1, PredicateProperties.of(Effect.STATE, true));

  private final Functor functor;
  private final PredicateProperties properties;
  private final @Nullable Comparison comparison;

  MathBuiltin(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
    comparison = Comparison.of(functor);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return properties.effect();
  }

  @Override
  public boolean call(Context context, Term[] args) {
    if (comparison != null) {
      return comparison.holds(
          Arithmetic.evaluate(args[0], context), Arithmetic.evaluate(args[1], context));
    }
    return switch (this) {
      case IS -> context.unify(args[0], Arithmetic.evaluate(args[1], context));
      case SUCC -> successor(context, args[0], args[1]);
      case PLUS -> plus(context, args[0], args[1], args[2]);
      case RATIONAL ->
          args[0] instanceof Num exact
              && !(exact instanceof Real)
              && context.unify(args[1], Num.of(Rational.numerator(exact)))
              && context.unify(args[2], Num.of(Rational.denominator(exact)));
      case RANDOM_PROPERTY ->
          context.unify(
              args[0], Struct.of("state", Int.of(context.service(RandomState.class).restart())));
      case SET_RANDOM -> setRandom(context, args[0]);
      default -> throw new AssertionError(this);
    };
  }

  private static boolean successor(Context context, Term before, Term after) {
    if (before instanceof Var) {
      return Args.natural(after) > 0 && plus(context, before, Int.of(1), after);
    }
    Args.natural(before);
    if (!(after instanceof Var)) {
      Args.natural(after);
    }
    return plus(context, before, Int.of(1), after);
  }

  private static boolean plus(Context context, Term left, Term right, Term sum) {
    if (left instanceof Var) {
      return context.unify(left, onIntegers(BinaryFunction.SUBTRACT, sum, right));
    }
    if (right instanceof Var) {
      return context.unify(right, onIntegers(BinaryFunction.SUBTRACT, sum, left));
    }
    Num result = onIntegers(BinaryFunction.ADD, left, right);
    return context.unify(sum instanceof Var ? sum : Args.unboundedInteger(sum), result);
  }

  private static Num onIntegers(BinaryFunction function, Term left, Term right) {
    return function.apply(Args.unboundedInteger(left), Args.unboundedInteger(right));
  }

  private static boolean setRandom(Context context, Term option) {
    if (!(option instanceof Struct setting) || setting.arity() != 1) {
      throw Args.mismatch("random_option", option);
    }
    if (setting.functor() != Functor.of("seed", 1) && setting.functor() != Functor.of("state", 1)) {
      throw PrologError.domain("random_option", option);
    }
    context.service(RandomState.class).seed(seedFrom(setting.arg(0)));
    return true;
  }

  private static long seedFrom(Term seed) {
    if (seed instanceof Int small) {
      return small.value();
    }
    if (seed == Atom.of("random")) {
      return new Random().nextLong();
    }
    if (seed instanceof Num) {
      return seed.hashCode();
    }
    throw Args.mismatch("seed", seed);
  }
}
