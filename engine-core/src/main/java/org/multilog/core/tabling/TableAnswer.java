package org.multilog.core.tabling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** The values of a subgoal's variables in one solution. */
final class TableAnswer extends Variant {
  /**
   * Final once the table is complete. Until then an undefined answer may become either of the
   * others, so a reader that sees a stale value only delays a goal that simplification removes.
   */
  Truth truth;

  /** Whether an answer mode has replaced it by a better one. */
  boolean superseded;

  /** While it is undefined and its table incomplete, the delays of each of its derivations. */
  @Nullable List<Delay> conditions;

  TableAnswer(Term[] values, int hash) {
    super(values, hash);
    truth = Truth.UNDEFINED;
  }

  boolean stands() {
    return truth != Truth.FALSE && !superseded;
  }

  /** Notes a derivation, given its delays, and says whether that has made this true. */
  boolean derive(Term delays) {
    if (truth == Truth.TRUE) {
      return false;
    }
    if (delays instanceof Delay condition) {
      conditions = conditions == null ? new ArrayList<>(1) : conditions;
      conditions.add(condition);
      return false;
    }
    truth = Truth.TRUE;
    conditions = null;
    return true;
  }

  /** Binds the variables of a call. */
  boolean unify(Context context, Term[] targets) {
    Term[] own = values;
    for (int i = 0; i < targets.length; i++) {
      if (own == values && !Terms.isAtomic(own[i])) {
        own = copy(values);
      }
      if (!context.unify(targets[i], own[i])) {
        return false;
      }
    }
    return true;
  }
}
