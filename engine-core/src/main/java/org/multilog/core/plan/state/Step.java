package org.multilog.core.plan.state;

import org.jspecify.annotations.Nullable;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Program;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;

/**
 * A goal of a state.
 *
 * <p>A <em>scope</em> is a construct that one lane entered and that still has to be decided among
 * its descendants: the reach of a cut, a catch, a findall. The scopes that a lane is in nest, and
 * are numbered from 1, outermost first. The lanes of a scope are neighbours in Prolog's order.
 *
 * @param scope the scope that the goal acts on, and 0 for none
 * @param detail a number whose meaning the kind gives
 * @param site where it stands in the program, if an error or a profile may name that
 */
public record Step(Kind kind, Sym term, int scope, int detail, @Nullable Site site) {
  /** What a goal does. */
  public enum Kind {
    /** Calls the term. A cut in it cuts the scope. */
    CALL,
    /** Tries the clause whose index is the detail. Only a choice holds one, never a state. */
    CLAUSE,
    /** Tries the clauses from the detail on. */
    CLAUSES,
    /** Continues a {@code between/3}, with as many values at once as the detail says. */
    RANGE,
    /** Reads a row of facts, in the index whose key arguments are the bits of the detail. */
    ROW,
    /** Ends the goal of a catch. Before it, a ball goes to the scope's handler. */
    LEAVE,
    /** Does nothing: it keeps the place of a goal that will never run, for its scope's sake. */
    HOLD,
    /** Calls a builtin lane by lane, skipping as many solutions as the detail says. */
    EACH,
    /** Reads the closure of a {@code call/N} that differs by lane. */
    CLOSURE,
    /** Once first in its scope, discards the rest of the scope. */
    CUT,
    /** Goes on once first in its scope. */
    WAIT,
    /** Once first in its scope, discards the lanes up to the handler and passes it the term. */
    THROW,
    /** The last lane of a catch. It lives only if a ball reaches it. */
    HANDLER,
    /** Adds the term to the scope's reduction, and ends. */
    COLLECT,
    /** The last lane of a reduction, which receives the result. */
    RESULTS,
    /** An answer of the region. */
    ANSWER,
    /** What lanes cannot do, for the cause in the detail. If Prolog reaches it, they fall back. */
    GIVE_UP;

    /** Whether a lane here can do nothing until the lanes before it are decided. */
    public boolean waits() {
      return compareTo(CUT) >= 0;
    }

    /** Those of the predicate that a step of this kind calls, if its term is a call. */
    public PredicateProperties propertiesOf(Sym term, Program program) {
      return switch (this) {
        case CALL, CLAUSES, EACH, CLOSURE, ROW, HANDLER -> Step.propertiesOf(term, 0, program);
        default -> PredicateProperties.MANY;
      };
    }
  }

  /**
   * The properties of a goal's predicate. Nothing is asked about a closure that lacks arguments.
   */
  public static PredicateProperties propertiesOf(Sym goal, int lacking, Program program) {
    Functor functor = goal.functor();
    return functor == null || lacking > 0
        ? PredicateProperties.MANY
        : program.definition(functor).properties();
  }

  /** Whether a ball for a scope stops here. A handler that could not be a state has given up. */
  public boolean stopsBallOf(int catcher) {
    return kind == Kind.GIVE_UP || (kind == Kind.HANDLER && scope == catcher);
  }

  /**
   * Whether the term of a {@link Kind#ROW} ends in the position of the first clause that counts.
   */
  public static boolean skipsClauses(Sym row) {
    return Syms.args(row).length > 4;
  }

  /** The same goal over another term. */
  public Step with(Sym other) {
    return new Step(kind, other, scope, detail, site);
  }
}
