package org.multilog;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.term.Term;

/** A Prolog exception that no {@code catch/3} caught, or that a predicate in Java throws. */
public class PrologException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Term term;
  private final transient @Nullable Diagnostic diagnostic;

  /** An exception by which a predicate in Java throws a ball, as {@code throw/1} does. */
  public PrologException(Term ball) {
    this(
        "uncaught exception: "
            + Objects.requireNonNull(ball, "ball").as(EngineTerm.class).glimpse(),
        ball,
        null);
  }

  PrologException(String message, Term term, @Nullable Diagnostic diagnostic) {
    super(message);
    this.diagnostic = diagnostic;
    this.term = term;
  }

  /**
   * The term that was thrown, such as {@code error(type_error(evaluable,a/0),Context)}. Terms are
   * not serialized, so a deserialized exception gives its message as a string.
   */
  public Term term() {
    return term != null ? term : Term.string(String.valueOf(getMessage()));
  }

  /**
   * The message with its place: that of the innermost clause of the program that was running, also
   * if the error arose in a library. For a syntax error in a query, the source is empty and the
   * place lies within the query. There is none if the query itself or an asserted clause raised the
   * error.
   */
  public Optional<Diagnostic> diagnostic() {
    return Optional.ofNullable(diagnostic);
  }

  /** The class and the message, with the place if there is one, as a stack trace shows them. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // The message itself has no place.
  public String toString() {
    return diagnostic == null ? super.toString() : getClass().getName() + ": " + diagnostic;
  }
}
