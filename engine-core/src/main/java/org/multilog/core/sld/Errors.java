package org.multilog.core.sld;

import org.multilog.core.db.Goals;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The finishing of error terms. */
final class Errors {
  private static final Functor ERROR = Functor.of("error", 2);

  private Errors() {}

  /** The error, naming a builtin as its context if it has none yet. */
  static PrologError inContext(PrologError error, Functor builtin) {
    if (!(error.ball().deref() instanceof Struct ball
        && ball.functor() == ERROR
        && ball.arg(1) instanceof Var)) {
      return error;
    }
    Term culprit = new Struct(Goals.QUALIFIED, Atom.of("system"), builtin.indicator());
    return new PrologError(
        new Struct(ERROR, ball.arg(0), Struct.of("context", culprit, new Var())));
  }
}
