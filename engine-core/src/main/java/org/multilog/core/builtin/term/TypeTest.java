package org.multilog.core.builtin.term;

import static org.multilog.core.spi.PredicateProperties.ONCE;
import static org.multilog.core.spi.PredicateProperties.Stability.FAILURE_MAY_NOT_LAST;
import static org.multilog.core.spi.PredicateProperties.Stability.SUCCESS_MAY_NOT_LAST;

import org.multilog.core.spi.Context;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** The tests of what kind a term is. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum TypeTest implements PureBuiltin {
  VAR("var", ONCE.inLanes(LaneForm.VAR).with(SUCCESS_MAY_NOT_LAST)),
  NONVAR("nonvar", ONCE.inLanes(LaneForm.NONVAR).with(FAILURE_MAY_NOT_LAST)),
  ATOM("atom", ONCE.inLanes(LaneForm.ATOM).with(FAILURE_MAY_NOT_LAST)),
  NUMBER("number", ONCE.inLanes(LaneForm.NUMBER).with(FAILURE_MAY_NOT_LAST)),
  INTEGER("integer", ONCE.inLanes(LaneForm.INTEGER).with(FAILURE_MAY_NOT_LAST)),
  RATIONAL(
      "rational", ONCE.inLanes("rational(X) :- integer(X) -> true").with(FAILURE_MAY_NOT_LAST)),
  FLOAT("float", ONCE.inLanes(LaneForm.FLOAT).with(FAILURE_MAY_NOT_LAST)),
  STRING("string", ONCE.with(FAILURE_MAY_NOT_LAST)),
  ATOMIC("atomic", ONCE.inLanes(LaneForm.ATOMIC).with(FAILURE_MAY_NOT_LAST)),
  COMPOUND("compound", ONCE.inLanes(LaneForm.COMPOUND).with(FAILURE_MAY_NOT_LAST)),
  CALLABLE("callable", ONCE.with(FAILURE_MAY_NOT_LAST)),
  IS_LIST("is_list", ONCE.inLanes(LaneForm.IS_LIST).with(FAILURE_MAY_NOT_LAST)),
  GROUND("ground", ONCE.inLanes(LaneForm.GROUND).with(FAILURE_MAY_NOT_LAST)),
  CYCLIC_TERM("cyclic_term"),
  ACYCLIC_TERM("acyclic_term");

  private final Functor functor;
  private final PredicateProperties properties;

  TypeTest(String name) {
    this(name, ONCE);
  }

  TypeTest(String name, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, 1);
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
    return holds(args[0]);
  }

  /** Whether a dereferenced term passes the test. */
  public boolean holds(Term term) {
    return switch (this) {
      case VAR -> term instanceof Var;
      case NONVAR -> !(term instanceof Var);
      case ATOM -> term instanceof Atom && term != Atom.NIL;
      case NUMBER -> term instanceof Num;
      case INTEGER -> Terms.isInteger(term);
      case RATIONAL -> term instanceof Num && !(term instanceof Real);
      case FLOAT -> term instanceof Real;
      case STRING -> term instanceof Str;
      case ATOMIC -> Terms.isAtomic(term);
      case COMPOUND -> term instanceof Struct;
      case CALLABLE -> term instanceof Struct || ATOM.holds(term);
      case IS_LIST -> Lists.isList(term);
      case GROUND -> Terms.isGround(term);
      case CYCLIC_TERM -> Terms.isCyclic(term);
      case ACYCLIC_TERM -> !Terms.isCyclic(term);
    };
  }
}
