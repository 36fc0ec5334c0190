package org.multilog.core.term;

import java.util.Arrays;

/** A structure of more than three arguments. Those after the sixth lie in an array. */
public final class WideStruct extends NamedStruct {
  /** The arguments that it has room for without an array. */
  public static final int WIDE_FIELDS = 6;

  private static final Term[] NONE = {};

  public Term fourth;
  public Term fifth;
  public Term sixth;
  private final Term[] rest;

  /** With four to six arguments, and {@code []} for those that it lacks. */
  public WideStruct(
      Functor functor, Term first, Term second, Term third, Term fourth, Term fifth, Term sixth) {
    super(functor, first, second, third);
    this.fourth = fourth;
    this.fifth = fifth;
    this.sixth = sixth;
    this.rest = NONE;
  }

  WideStruct(Functor functor, Term[] args) {
    super(functor, args[0], args[1], args[2]);
    fourth = args[3];
    fifth = args.length > 4 ? args[4] : Atom.NIL;
    sixth = args.length > 5 ? args[5] : Atom.NIL;
    rest = args.length > WIDE_FIELDS ? Arrays.copyOfRange(args, WIDE_FIELDS, args.length) : NONE;
  }

  WideStruct(Functor functor) {
    super(functor, Atom.NIL, Atom.NIL, Atom.NIL);
    fourth = Atom.NIL;
    fifth = Atom.NIL;
    sixth = Atom.NIL;
    rest = functor.arity() > WIDE_FIELDS ? new Term[functor.arity() - WIDE_FIELDS] : NONE;
  }

  WideStruct(WideStruct original) {
    super(original.functor, original.first, original.second, original.third);
    fourth = original.fourth;
    fifth = original.fifth;
    sixth = original.sixth;
    rest = original.rest.length == 0 ? NONE : original.rest.clone();
  }

  Term later(int index) {
    if (index >= WIDE_FIELDS) {
      return rest[index - WIDE_FIELDS];
    }
    return index == 3 ? fourth : index == 4 ? fifth : sixth;
  }

  void fillLater(int index, Term value) {
    switch (index) {
      case 3 -> fourth = value;
      case 4 -> fifth = value;
      case 5 -> sixth = value;
      default -> rest[index - WIDE_FIELDS] = value;
    }
  }
}
