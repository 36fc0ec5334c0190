package org.multilog.core.coalp.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;

/** The clause trees of a predicate, or those of the branches of a disjunction. */
public final class ClauseTreeSet implements Callee {
  private static final int MOST_UNINDEXED = 8;

  /** The position of the index on the whole atom. */
  private static final int WHOLE = -1;

  private final Functor functor;
  private final boolean exists;
  private final List<ClauseTree> clauses = new ArrayList<>();
  private final Map<Integer, ClauseIndex> indexes = new ConcurrentHashMap<>();

  ClauseTreeSet(Functor functor, boolean exists) {
    this.functor = functor;
    this.exists = exists;
  }

  public Functor functor() {
    return functor;
  }

  public List<ClauseTree> clauses() {
    return clauses;
  }

  /** False for a predicate that is called but neither defined nor declared. */
  public boolean exists() {
    return exists;
  }

  @Override
  public List<ClauseTree> candidates(Form atom) {
    if (!exists) {
      throw PrologError.existence("procedure", functor.indicator());
    }
    List<ClauseTree> fewest = clauses;
    for (int position = WHOLE; position < atom.arity(); position++) {
      if (fewest.size() > MOST_UNINDEXED && key(atom, position) != null) {
        fewest = indexes.computeIfAbsent(position, this::index).narrow(atom, fewest);
      }
    }
    return fewest;
  }

  private ClauseIndex index(int position) {
    return new ClauseIndex(clauses, atom -> key(atom, position));
  }

  /** Two atoms that both have a key can unify only if the keys are equal. */
  private static @Nullable Object key(Form atom, int position) {
    if (position == WHOLE) {
      return atom.isGround() ? atom : null;
    }
    return atom.arg(position).isVariable() ? null : atom.arg(position).symbol();
  }
}
