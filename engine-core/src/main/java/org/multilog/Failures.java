package org.multilog;

import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.Stopped;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.Spelling;
import org.multilog.core.sld.Halt;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.term.internal.FromEngine;

/** Turns what the engine throws into the exceptions of the API. */
final class Failures {
  private Failures() {}

  /** The exception for the caller. One that the caller's own code threw passes unchanged. */
  static RuntimeException translate(RuntimeException thrown, Engine engine) {
    if (thrown instanceof PrologError error) {
      return uncaught(error.ball().deref(), error.origin(), engine);
    } else if (thrown instanceof LoadFailure failure) {
      return new LoadException(Diagnostic.from(failure.errors()));
    } else if (thrown instanceof Halt halt) {
      return new HaltException(halt.status());
    } else if (thrown instanceof org.multilog.core.lane.BackendFailure) {
      return new BackendException(String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof Stopped stopped) {
      return switch (stopped.reason()) {
        case TIMEOUT -> new TimeLimitException();
        case CANCELLED -> new CancelledException("the search was cancelled");
        case INTERRUPTED -> new CancelledException("the search was interrupted");
      };
    }
    return thrown;
  }

  /** The way back, for an exception that leaves a predicate in Java. */
  static PrologError ball(PrologException thrown) {
    Origin origin =
        thrown
            .diagnostic()
            .filter(place -> !place.source().isEmpty())
            .map(place -> new Origin(place.source(), place.line(), place.column()))
            .orElse(null);
    return new PrologError(thrown.term().as(EngineTerm.class).term(), origin);
  }

  private static PrologException uncaught(Term ball, @Nullable Origin origin, Engine engine) {
    String message = engine.describe(ball);
    if (has(ball, "error", 2)) {
      Term formal = ((Struct) ball).arg(0);
      if (has(formal, "resource_error", 1)) {
        return new ResourceException(message, new FromEngine().convert(ball), at(origin, message));
      }
      if (has(formal, "existence_error", 2)
          && ((Struct) formal).arg(0).equals(Atom.of("procedure"))) {
        message += suggestion(((Struct) formal).arg(1), engine);
      }
    }
    return new PrologException(message, new FromEngine().convert(ball), at(origin, message));
  }

  private static @Nullable Diagnostic at(@Nullable Origin origin, String message) {
    return origin == null || origin.line() == 0
        ? null
        : new Diagnostic(
            origin.file(), origin.line(), origin.column(), message, /* warning= */ false);
  }

  private static String suggestion(Term indicator, Engine engine) {
    if (indicator instanceof Struct slash
        && slash.functor() == Functor.SLASH
        && slash.arg(0) instanceof Atom name
        && slash.arg(1) instanceof Int arity) {
      return Spelling.suggest(name.name(), arity.value(), engine.visiblePredicates());
    }
    return "";
  }

  private static boolean has(Term term, String name, int arity) {
    return term instanceof Struct struct && struct.functor() == Functor.of(name, arity);
  }
}
