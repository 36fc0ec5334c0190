package org.multilog.core.term;

import org.jspecify.annotations.Nullable;

/** A Prolog exception on its way to a {@code catch/3}. It has no Java stack trace. */
public final class PrologError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Term ball;
  private final transient @Nullable Origin origin;

  public PrologError(Term ball) {
    this(ball, null);
  }

  public PrologError(Term ball, @Nullable Origin origin) {
    super(null, null, false, false);
    this.ball = ball;
    this.origin = origin;
  }

  /** The innermost clause of the program that was running, or null if there was none. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** This error, with an origin if it has none yet. */
  public PrologError raisedAt(@Nullable Origin clause) {
    return origin != null || clause == null ? this : new PrologError(ball, clause);
  }

  public Term ball() {
    return ball;
  }

  /** This error, naming a builtin as its context if it has none yet. */
  public PrologError raisedBy(Functor builtin) {
    if (!(ball.deref() instanceof Struct error
        && error.functor() == Functor.of("error", 2)
        && error.arg(1) instanceof Var)) {
      return this;
    }
    Term culprit = Struct.of(":", Atom.of("system"), builtin.indicator());
    return new PrologError(
        Struct.of("error", error.arg(0), Struct.of("context", culprit, new Var())), origin);
  }

  /** {@code error(Formal, _)}. The machine fills in the context of the builtin that raised it. */
  public static PrologError of(Term formal) {
    return new PrologError(Struct.of("error", formal, new Var()));
  }

  public static PrologError instantiation() {
    return of(Atom.of("instantiation_error"));
  }

  public static PrologError type(String type, Term culprit) {
    return of(Struct.of("type_error", Atom.of(type), culprit));
  }

  public static PrologError domain(String domain, Term culprit) {
    return of(Struct.of("domain_error", Atom.of(domain), culprit));
  }

  public static PrologError existence(String kind, Term culprit) {
    return of(Struct.of("existence_error", Atom.of(kind), culprit));
  }

  public static PrologError permission(String action, String kind, Term culprit) {
    return of(Struct.of("permission_error", Atom.of(action), Atom.of(kind), culprit));
  }

  public static PrologError representation(String limit) {
    return of(Struct.of("representation_error", Atom.of(limit)));
  }

  public static PrologError evaluation(String cause) {
    return of(Struct.of("evaluation_error", Atom.of(cause)));
  }

  public static PrologError resource(String resource) {
    return of(Struct.of("resource_error", Atom.of(resource)));
  }
}
