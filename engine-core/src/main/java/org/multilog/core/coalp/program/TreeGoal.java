package org.multilog.core.coalp.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;

/** An and-node of a clause tree. */
public final class TreeGoal {
  /** More references than these are not worth keeping: the index finds fewer for each instance. */
  private static final int MOST_REFERENCES = 8;

  private final Form atom;
  private final Callee procedure;
  private final @Nullable Origin place;
  private @Nullable List<ClauseTree> references;

  TreeGoal(Form atom, Callee procedure, @Nullable Origin place) {
    this.place = place;
    this.atom = atom;
    this.procedure = procedure;
  }

  public Form atom() {
    return atom;
  }

  public Callee procedure() {
    return procedure;
  }

  /** Some clauses among which are all that unify with an instance of this goal. */
  public List<ClauseTree> candidates(Form instance) {
    try {
      return references != null ? references : procedure.candidates(instance);
    } catch (PrologError error) {
      throw error.raisedAt(place);
    }
  }

  /** Finds the references, once all clause trees exist. */
  void link() {
    if (procedure instanceof ClauseTreeSet definition && definition.exists()) {
      List<ClauseTree> candidates = definition.candidates(atom);
      if (candidates.size() <= MOST_REFERENCES) {
        references = new ArrayList<>(candidates);
        references.removeIf(clause -> clause.unifier(atom) == null);
      }
    }
  }
}
