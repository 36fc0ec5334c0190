package org.multilog.core.term;

/** An atom. Atoms are interned, so identity is equality. */
public final class Atom extends Term {
  private static final AtomTable TABLE = new AtomTable();
  private static final Functor[] NO_FUNCTORS = {};

  /** The empty list. As in SWI-Prolog it is a reserved symbol, distinct from {@code '[]'}. */
  public static final Atom NIL = new Atom("[]");

  public static final Atom TRUE = of("true");
  public static final Atom FALSE = of("false");
  public static final Atom FAIL = of("fail");
  public static final Atom CUT = of("!");

  private final String name;

  /** The functors of this name, which live as long as it does. Replaced, never changed. */
  volatile Functor[] functors = NO_FUNCTORS;

  /** For {@link Footprint}. */
  int mark;

  Atom(String name) {
    this.name = name;
  }

  /** The atom with this text. */
  public static Atom of(String name) {
    Watch.require(name.length());
    return TABLE.intern(name);
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
