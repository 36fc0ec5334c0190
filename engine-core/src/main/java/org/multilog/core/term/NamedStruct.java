package org.multilog.core.term;

/** A structure other than a list cell. The fields beyond its arity hold {@code []}. */
public sealed class NamedStruct extends Struct permits WideStruct {
  /** The arguments that it has room for. */
  public static final int FIELDS = 3;

  public final Functor functor;
  public Term third;

  public NamedStruct(Functor functor, Term first, Term second, Term third) {
    super(first, second);
    this.functor = functor;
    this.third = third;
  }
}
