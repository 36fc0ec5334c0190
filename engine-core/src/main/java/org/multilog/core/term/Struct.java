package org.multilog.core.term;

/**
 * A compound term. Up to six arguments lie in the object itself, so a list cell takes 24 bytes.
 * Only {@code setarg/3} and the builder of a structure change them.
 */
public abstract sealed class Struct extends Term permits Cons, NamedStruct {
  /** Compiled code reads the arguments from their fields. */
  public Term first;

  public Term second;

  /** For {@link Footprint}. It and the next two fields lie where the JVM would otherwise pad. */
  char mark;

  private boolean mirrored;
  private boolean aliased;

  Struct(Term first, Term second) {
    this.first = first;
    this.second = second;
  }

  /** The array is not kept. */
  public static Struct of(Functor functor, Term... args) {
    return switch (args.length) {
      case 0 -> of(functor, Atom.NIL);
      case 1 -> of(functor, args[0]);
      case 2 -> of(functor, args[0], args[1]);
      case 3 -> new NamedStruct(functor, args[0], args[1], args[2]);
      default -> new WideStruct(functor, args);
    };
  }

  public static Struct of(Functor functor, Term only) {
    return new NamedStruct(functor, only, Atom.NIL, Atom.NIL);
  }

  public static Struct of(Functor functor, Term first, Term second) {
    return functor == Functor.CONS
        ? new Cons(first, second)
        : new NamedStruct(functor, first, second, Atom.NIL);
  }

  public static Struct of(String name, Term... args) {
    return of(Functor.of(name, args.length), args);
  }

  public static Struct cons(Term head, Term tail) {
    return new Cons(head, tail);
  }

  /** A structure whose builder has yet to {@link #fill} each argument. */
  public static Struct unfilled(Functor functor) {
    return functor.arity() <= NamedStruct.FIELDS
        ? of(functor, Atom.NIL, Atom.NIL)
        : new WideStruct(functor);
  }

  public final Functor functor() {
    return this instanceof NamedStruct named ? named.functor : Functor.CONS;
  }

  public final int arity() {
    return this instanceof NamedStruct named ? named.functor.arity() : 2;
  }

  /** The argument at a position counted from 0, dereferenced. */
  public final Term arg(int index) {
    return rawArg(index).deref();
  }

  /** The same as it is stored, which may be a bound variable. */
  public final Term rawArg(int index) {
    if (index < 2) {
      return index == 0 ? first : second;
    }
    return index == 2 ? ((NamedStruct) this).third : ((WideStruct) this).later(index);
  }

  /** A new array of the arguments, not dereferenced. */
  public final Term[] args() {
    Term[] args = new Term[arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = rawArg(i);
    }
    return args;
  }

  /** Sets an argument of a structure that no program has seen yet. */
  public final void fill(int index, Term value) {
    switch (index) {
      case 0 -> first = value;
      case 1 -> second = value;
      case 2 -> ((NamedStruct) this).third = value;
      default -> ((WideStruct) this).fillLater(index, value);
    }
  }

  /** Changes an argument, as {@code nb_setarg/3} does. */
  public final void assign(int index, Term value) {
    if (aliased) {
      Aliases.fillAll(this, index, value);
    } else {
      fill(index, value);
    }
  }

  /** A new structure with the same functor and the very same arguments. */
  public final Struct shallowCopy() {
    if (!(this instanceof NamedStruct named)) {
      return new Cons(first, second);
    }
    return named instanceof WideStruct wide
        ? new WideStruct(wide)
        : new NamedStruct(named.functor, first, second, named.third);
  }

  /** Whether it was ever copied into a region or out of one, so that another may stand for it. */
  public final boolean isMirrored() {
    return mirrored;
  }

  public final void setMirrored() {
    mirrored = true;
  }

  /** Makes this copy the term that it stands for: a change to either is a change to both. */
  public final void identifyWith(Struct original) {
    for (int i = 0; i < arity(); i++) {
      fill(i, original.rawArg(i));
    }
    Aliases.join(this, original);
    aliased = true;
    original.aliased = true;
  }

  /** Whether two structures are one, as {@code same_term/2} means it. */
  public final boolean isSameTerm(Struct other) {
    return this == other || (aliased && other.aliased && Aliases.areJoined(this, other));
  }
}
