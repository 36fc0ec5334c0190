package org.multilog.core.term;

/** A compound term. It owns its argument array, which only {@code setarg/3} and builders change. */
public final class Struct extends Term {
  private final Functor functor;
  private final Term[] args;

  /** For {@link Footprint}. It lies where the JVM would otherwise pad. */
  int mark;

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
}
