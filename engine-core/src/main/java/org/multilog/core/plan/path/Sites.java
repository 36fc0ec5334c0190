package org.multilog.core.plan.path;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.profile.Profile;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;

/** Says where goals stand in the program, for their errors and for a profile. */
public final class Sites {
  private final Program program;
  private final @Nullable Profile profile;
  private final IdentityHashMap<Origin, Site> unprofiled = new IdentityHashMap<>();

  Sites(Program program, @Nullable Profile profile) {
    this.program = program;
    this.profile = profile;
  }

  public boolean areProfiled() {
    return profile != null;
  }

  /** The site of a clause, or of the query if there is none. */
  public @Nullable Site of(@Nullable Origin clause) {
    if (profile != null) {
      return profile.site(clause, 0);
    }
    if (clause != null && !unprofiled.containsKey(clause)) {
      unprofiled.put(clause, Site.unprofiled(unprofiled.size() + 1, clause));
    }
    return unprofiled.get(clause);
  }

  /**
   * The site that a state keeps. Without a profile, only one that an error or a fallback could name
   * may tell states apart.
   */
  public @Nullable Site keptBy(Goal goal) {
    return profile != null || (goal.site != null && mayRaise(goal)) ? goal.site : null;
  }

  private boolean mayRaise(Goal goal) {
    return switch (goal.kind) {
      case CALL, CLAUSE, CLAUSES -> !goal.isCut() && !callsProgram(goal.term.deref());
      case RANGE, EACH, CLOSURE, THROW, HANDLER, GIVE_UP -> true;
      case ROW, LEAVE, HOLD, CUT, WAIT, COLLECT, RESULTS, ANSWER -> false;
    };
  }

  private boolean callsProgram(Sym goal) {
    Functor functor = Syms.predicate(goal);
    return functor != null
        && program.definition(functor) instanceof Definition.Clauses clauses
        && !clauses.library();
  }
}
