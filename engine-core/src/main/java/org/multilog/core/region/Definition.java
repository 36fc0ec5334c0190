package org.multilog.core.region;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** What a goal's functor stands for at one moment. */
public sealed interface Definition {
  /**
   * A clause as it was written. Its terms are shared, so nobody may bind their variables.
   *
   * @param origin null if it comes from no source text of the program
   */
  record Rule(Term head, Term body, @Nullable Origin origin) {
    public Rule(Term head, Term body) {
      this(head, body, null);
    }
  }

  /** What is declared of it, which is nothing unless it is ours. */
  default PredicateProperties properties() {
    return PredicateProperties.MANY;
  }

  /**
   * Clauses in order.
   *
   * @param library whether they are ours and not the program's own
   * @param withBodies the rules, perhaps without the facts, which may be a great many
   */
  record Clauses(
      List<Rule> rules,
      boolean dynamic,
      boolean library,
      List<Rule> withBodies,
      PredicateProperties properties)
      implements Definition {
    /** Clauses of the program's own. */
    public Clauses(List<Rule> rules, boolean dynamic) {
      this(rules, dynamic, false, rules, PredicateProperties.MANY);
    }
  }

  /**
   * A builtin that any {@link org.multilog.core.spi.Context} can run.
   *
   * @param laneRule the lane rule of its properties, as a clause
   */
  record Native(Builtin builtin, @Nullable Rule laneRule) implements Definition {
    @Override
    public PredicateProperties properties() {
      return builtin.properties();
    }
  }

  /** A control construct, or anything else that only the sequential machine can run. */
  record Control(PredicateProperties properties) implements Definition {
    /** Something of which only the effect is known. */
    public Control(Effect effect) {
      this(PredicateProperties.of(effect, false));
    }
  }

  /** Nothing: calling it is an existence error. */
  record Unknown() implements Definition {}
}
