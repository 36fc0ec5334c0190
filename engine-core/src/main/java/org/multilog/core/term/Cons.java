package org.multilog.core.term;

/** A list cell. Its class stands for its functor. */
public final class Cons extends Struct {
  public Cons(Term head, Term tail) {
    super(head, tail);
  }
}
