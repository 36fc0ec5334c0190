package org.multilog.core.builtin.term;

import static org.multilog.core.spi.PredicateProperties.ONCE;
import static org.multilog.core.spi.PredicateProperties.Stability.FAILURE_MAY_NOT_LAST;
import static org.multilog.core.spi.PredicateProperties.Stability.SUCCESS_MAY_NOT_LAST;

import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** Unification and comparison of terms. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum TermComparison implements PureBuiltin {
  UNIFY("=", 2, ONCE.inLanes(LaneForm.UNIFY)),
  NOT_UNIFIABLE("\\=", 2, ONCE.inLanes(LaneForm.NOT_UNIFIABLE).with(FAILURE_MAY_NOT_LAST)),
  UNIFY_WITH_OCCURS_CHECK("unify_with_occurs_check", 2),
  UNIFIABLE("unifiable", 3),
  DECIDED("?=", 2),
  SUBSUMES_TERM("subsumes_term", 2),
  IDENTICAL("==", 2, ONCE.inLanes(LaneForm.IDENTICAL).with(FAILURE_MAY_NOT_LAST)),
  NOT_IDENTICAL("\\==", 2, ONCE.inLanes(LaneForm.NOT_IDENTICAL).with(SUCCESS_MAY_NOT_LAST)),
  SAME_TERM("same_term", 2),
  VARIANT("=@=", 2, ONCE.with(SUCCESS_MAY_NOT_LAST)),
  NOT_VARIANT("\\=@=", 2, ONCE.with(SUCCESS_MAY_NOT_LAST)),
  BEFORE("@<", 2, ONCE.inLanes(LaneForm.BEFORE).with(SUCCESS_MAY_NOT_LAST)),
  NOT_AFTER("@=<", 2, ONCE.inLanes(LaneForm.NOT_AFTER).with(SUCCESS_MAY_NOT_LAST)),
  AFTER("@>", 2, ONCE.inLanes(LaneForm.AFTER).with(SUCCESS_MAY_NOT_LAST)),
  NOT_BEFORE("@>=", 2, ONCE.inLanes(LaneForm.NOT_BEFORE).with(SUCCESS_MAY_NOT_LAST)),
  COMPARE("compare", 3, ONCE.inLanes(LaneForm.COMPARE).with(SUCCESS_MAY_NOT_LAST).withModes("?++")),
  /** {@code '$rank'(Key, Best)} is true. It shows lanes where to compare a key with the best. */
  RANK("$rank", 2);

  private static final Atom LESS = Atom.of("<");
  private static final Atom EQUAL = Atom.of("=");
  private static final Atom GREATER = Atom.of(">");

  private final Functor functor;
  private final PredicateProperties properties;

  TermComparison(String name, int arity) {
    this(name, arity, ONCE);
  }

  TermComparison(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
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
  public boolean call(Context context, Term[] args) {
    Term left = args[0];
    Term right = args[1];
    return switch (this) {
      case UNIFY -> context.unify(left, right);
      case NOT_UNIFIABLE -> !context.unifiable(left, right);
      case UNIFY_WITH_OCCURS_CHECK -> Unification.withOccursCheck(context, left, right);
      case UNIFIABLE -> {
        Term unifier = Unification.unifier(left, right);
        yield unifier != null && context.unify(args[2], unifier);
      }
      case DECIDED -> StandardOrder.identical(left, right) || !context.unifiable(left, right);
      case SUBSUMES_TERM -> Terms.subsumes(left, right);
      case IDENTICAL -> StandardOrder.identical(left, right);
      case NOT_IDENTICAL -> !StandardOrder.identical(left, right);
      case SAME_TERM -> isSameTerm(context, left, right);
      case VARIANT -> Terms.isVariant(left, right);
      case NOT_VARIANT -> !Terms.isVariant(left, right);
      case BEFORE -> StandardOrder.compare(left, right) < 0;
      case NOT_AFTER -> StandardOrder.compare(left, right) <= 0;
      case AFTER -> StandardOrder.compare(left, right) > 0;
      case NOT_BEFORE -> StandardOrder.compare(left, right) >= 0;
      case COMPARE -> compare(context, args[0], args[1], args[2]);
      case RANK -> true;
    };
  }

  @Override
  public boolean dependsOnIdentity(Term[] args) {
    return switch (this) {
      case SAME_TERM -> args[0] instanceof Struct && StandardOrder.identical(args[0], args[1]);
      case BEFORE, NOT_AFTER, AFTER, NOT_BEFORE -> hasVariablesOnBothSides(args[0], args[1]);
      case COMPARE -> hasVariablesOnBothSides(args[1], args[2]);

      default -> false;
    };
  }

  private static boolean hasVariablesOnBothSides(Term left, Term right) {
    return !Terms.isGround(left) && !Terms.isGround(right);
  }

  private static boolean isSameTerm(Context context, Term left, Term right) {
    if (!(left instanceof Struct first && right instanceof Struct second)) {
      return left.equals(right);
    }
    if (first.isMirrored()
        && second.isMirrored()
        && !first.isSameTerm(second)
        && StandardOrder.identical(first, second)) {
      context.service(Machine.class).requireIdentity(first);
    }
    return first.isSameTerm(second);
  }

  private static boolean compare(Context context, Term symbol, Term left, Term right) {
    if (!(symbol instanceof Var) && symbol != LESS && symbol != EQUAL && symbol != GREATER) {
      throw PrologError.domain("order", Args.atom(symbol));
    }
    int order = StandardOrder.compare(left, right);
    if (order == 0) {
      return context.unify(symbol, EQUAL);
    }
    return context.unify(symbol, order < 0 ? LESS : GREATER);
  }
}
