package org.multilog.core.coalp.program;

import java.util.List;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.term.PrologError;

/** What a goal calls. Any thread may ask it. */
public sealed interface Callee permits ClauseTreeSet, BuiltinCall {
  /**
   * In the program's order, some clauses among which are all that unify with an atom.
   *
   * @throws PrologError if they cannot be told, which an instance of the atom may yet cure
   */
  List<ClauseTree> candidates(Form atom);
}
