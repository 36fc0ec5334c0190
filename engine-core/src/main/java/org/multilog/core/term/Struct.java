package org.multilog.core.term;

/** A compound term. It owns its argument array, which only {@code setarg/3} and builders change. */
public final class Struct extends Term {
  private final Functor functor;
  private Term[] args;

  /** For {@link Footprint}. It and the next field lie where the JVM would otherwise pad. */
  char mark;

  private boolean mirrored;

  public Struct(Functor functor, Term... args) {
    this.functor = functor;
    this.args = args;
  }

  public static Struct of(String name, Term... args) {
    return new Struct(Functor.of(name, args.length), args);
  }

  public static Struct cons(Term head, Term tail) {
    return new Struct(Functor.CONS, head, tail);
  }

  public Functor functor() {
    return functor;
  }

  public int arity() {
    return args.length;
  }

  /** The argument at a position counted from 0, dereferenced. */
  public Term arg(int index) {
    return args[index].deref();
  }

  /** The arguments themselves: not a copy, and not dereferenced. */
  public Term[] args() {
    return args;
  }

  /** Whether it was ever copied into a region or out of one, so that another may stand for it. */
  public boolean isMirrored() {
    return mirrored;
  }

  public void setMirrored() {
    mirrored = true;
  }

  /** Makes this copy the term that it stands for: a change to either is a change to both. */
  public void identifyWith(Struct original) {
    args = original.args;
  }

  /** Whether two structures are one, as {@code same_term/2} means it. */
  public boolean isSameTerm(Struct other) {
    return this == other || (args == other.args && args.length > 0);
  }
}
