package org.multilog.core.spi;

import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Checks of arguments. Each gives the dereferenced value, or throws the ISO error term. */
public final class Args {
  private Args() {}

  /** The error for a term that is not of a type: an instantiation error if it is unbound. */
  public static PrologError mismatch(String type, Term term) {
    Term culprit = term.deref();
    return culprit instanceof Var ? PrologError.instantiation() : PrologError.type(type, culprit);
  }

  public static Term bound(Term term) {
    Term value = term.deref();
    if (value instanceof Var) {
      throw PrologError.instantiation();
    }
    return value;
  }

  public static Atom atom(Term term) {
    if (term.deref() instanceof Atom atom) {
      return atom;
    }
    throw mismatch("atom", term);
  }

  public static Term atomic(Term term) {
    if (Terms.isAtomic(term.deref())) {
      return term.deref();
    }
    throw mismatch("atomic", term);
  }

  public static Struct compound(Term term) {
    if (term.deref() instanceof Struct struct) {
      return struct;
    }
    throw mismatch("compound", term);
  }

  public static Term callable(Term term) {
    Term value = term.deref();
    if (value instanceof Atom || value instanceof Struct) {
      return value;
    }
    throw mismatch("callable", term);
  }

  public static Num number(Term term) {
    if (term.deref() instanceof Num number) {
      return number;
    }
    throw mismatch("number", term);
  }

  /** An integer of any size. */
  public static Num unboundedInteger(Term term) {
    if (Terms.isInteger(term.deref())) {
      return (Num) term.deref();
    }
    throw mismatch("integer", term);
  }

  /** An integer that fits 64 bits. */
  public static long integer(Term term) {
    if (unboundedInteger(term) instanceof Int small) {
      return small.value();
    }
    throw PrologError.representation("int64_t");
  }

  /** A count or a position. One beyond 64 bits is given as {@link Long#MAX_VALUE}. */
  public static long natural(Term term) {
    Num number = unboundedInteger(term);
    if (number instanceof Int small && small.value() >= 0) {
      return small.value();
    }
    if (number instanceof BigInt big && big.value().signum() > 0) {
      return Long.MAX_VALUE;
    }
    throw PrologError.domain("not_less_than_zero", number);
  }

  /** {@code true} or {@code on}, {@code false} or {@code off}. */
  public static boolean bool(Term term) {
    Term value = term.deref();
    if (value == Atom.TRUE || value == Atom.of("on")) {
      return true;
    }
    if (value == Atom.FALSE || value == Atom.of("off")) {
      return false;
    }
    throw mismatch("bool", term);
  }

  /** A term {@code Key-Value}. */
  public static Struct pair(Term term) {
    if (term.deref() instanceof Struct pair && pair.functor() == Functor.MINUS) {
      return pair;
    }
    throw mismatch("pair", term);
  }

  /** The elements of a proper list, dereferenced, in a new array. */
  public static Term[] list(Term term) {
    Lists.Spine spine = listOrPartial(term);
    if (spine.end() instanceof Var) {
      throw PrologError.instantiation();
    }
    return Lists.take(term, spine.length());
  }

  /** The spine of a term that is a list or can still become one. */
  public static Lists.Spine listOrPartial(Term term) {
    Lists.Spine spine = Lists.spine(term);
    if (spine.end() != Atom.NIL && !(spine.end() instanceof Var)) {
      throw PrologError.type("list", term.deref());
    }
    return spine;
  }
}
