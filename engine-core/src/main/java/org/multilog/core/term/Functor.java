package org.multilog.core.term;

import java.util.Arrays;

/** A name and an arity. Functors are interned, so identity is equality. */
public final class Functor {

  public static final Functor CONS = of("[|]", 2);
  public static final Functor COMMA = of(",", 2);
  public static final Functor SEMICOLON = of(";", 2);
  public static final Functor IF_THEN = of("->", 2);
  public static final Functor SOFT_IF_THEN = of("*->", 2);
  public static final Functor CLAUSE = of(":-", 2);
  public static final Functor EQUALS = of("=", 2);
  public static final Functor MINUS = of("-", 2);
  public static final Functor SLASH = of("/", 2);

  private final Atom name;
  private final int arity;

  private Functor(Atom name, int arity) {
    this.name = name;
    this.arity = arity;
  }

  public static Functor of(String name, int arity) {
    return of(Atom.of(name), arity);
  }

  public static Functor of(Atom name, int arity) {
    for (Functor known : name.functors) {
      if (known.arity == arity) {
        return known;
      }
    }
    return intern(name, arity);
  }

  private static synchronized Functor intern(Atom name, int arity) {
    Functor[] known = name.functors;
    for (Functor functor : known) {
      if (functor.arity == arity) {
        return functor;
      }
    }
    Functor[] grown = Arrays.copyOf(known, known.length + 1);
    grown[known.length] = new Functor(name, arity);
    name.functors = grown;
    return grown[known.length];
  }

  public Atom name() {
    return name;
  }

  public int arity() {
    return arity;
  }

  /** The predicate indicator {@code Name/Arity}. */
  public Term indicator() {
    return Struct.of(SLASH, name, Int.of(arity));
  }

  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
