package org.multilog.core.term;

import java.util.concurrent.ConcurrentHashMap;

/** An atom. Atoms are interned, so identity is equality. */
public final class Atom extends Term {
  private static final ConcurrentHashMap<String, Atom> TABLE = new ConcurrentHashMap<>();

  /** The empty list. As in SWI-Prolog it is a reserved symbol, distinct from {@code '[]'}. */
  public static final Atom NIL = new Atom("[]");

  public static final Atom TRUE = of("true");
  public static final Atom FALSE = of("false");
  public static final Atom FAIL = of("fail");
  public static final Atom CUT = of("!");

  private final String name;

  private Atom(String name) {
    this.name = name;
  }

  /** The atom with this text. */
  public static Atom of(String name) {
    Atom known = TABLE.get(name);
    if (known != null) {
      return known;
    }
    Atom fresh = new Atom(name);
    Atom raced = TABLE.putIfAbsent(name, fresh);
    return raced == null ? fresh : raced;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
