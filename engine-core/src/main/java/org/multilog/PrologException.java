package org.multilog;

import org.multilog.term.Term;

/** A Prolog exception that no {@code catch/3} caught. */
public class PrologException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  private final transient Term term;

  PrologException(String message, Term term) {
    super(message);
    this.term = term;
  }

  /** The term that was thrown, such as {@code error(type_error(evaluable,a/0),Context)}. */
  public Term term() {
    return term;
  }
}
