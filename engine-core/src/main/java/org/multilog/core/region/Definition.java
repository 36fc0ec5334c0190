package org.multilog.core.region;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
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

  /**
   * Clauses in order.
   *
   * @param library whether they are ours and not the program's own
   * @param withBodies the rules, perhaps without the facts, which may be a great many
   */
  record Clauses(List<Rule> rules, boolean dynamic, boolean library, List<Rule> withBodies)
      implements Definition {
    public Clauses(List<Rule> rules, boolean dynamic, boolean library) {
      this(rules, dynamic, library, rules);
    }
  }

  /** A builtin that any {@link org.multilog.core.spi.Context} can run. */
  record Native(Builtin builtin) implements Definition {}

  /**
   * A control construct, or anything else that only the sequential machine can run. The effect is
   * its own, apart from that of the goals that it is given.
   */
  record Control(Effect effect) implements Definition {}

  /** Nothing: calling it is an existence error. */
  record Unknown() implements Definition {}
}
