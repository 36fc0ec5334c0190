package org.multilog.core.builtin.term;

import org.multilog.core.spi.Context;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/** The tests of what kind a term is. */
public enum TypeTest implements PureBuiltin {
  VAR("var"),
  NONVAR("nonvar"),
  ATOM("atom"),
  NUMBER("number"),
  INTEGER("integer"),
  RATIONAL("rational"),
  FLOAT("float"),
  STRING("string"),
  ATOMIC("atomic"),
  COMPOUND("compound"),
  CALLABLE("callable"),
  IS_LIST("is_list"),
  GROUND("ground"),
  CYCLIC_TERM("cyclic_term"),
  ACYCLIC_TERM("acyclic_term");

  private final Functor functor;

  TypeTest(String name) {
    functor = Functor.of(name, 1);
  }

  @Override
  public Functor functor() {
    return functor;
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
      case INTEGER, RATIONAL -> Terms.isInteger(term);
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
