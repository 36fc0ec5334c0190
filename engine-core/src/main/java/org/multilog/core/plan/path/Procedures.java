package org.multilog.core.plan.path;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Profile;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.region.ReadSet;
import org.multilog.core.term.Functor;

/** The predicates that plans rest on, each prepared once. */
public final class Procedures {
  public final Sites sites;

  /** The program, for a look at goals that no lane may ever reach. */
  public final Program ahead;

  private final ReadSet program;
  private final Constants constants;
  private final Map<Functor, Procedure> procedures = new HashMap<>();

  public Procedures(
      ReadSet program, Program ahead, Constants constants, @Nullable Profile profile) {
    sites = new Sites(program, profile);
    this.program = program;
    this.ahead = ahead;
    this.constants = constants;
  }

  public Definition definition(Functor functor) {
    return program.definition(functor);
  }

  /** The procedure, or null if the predicate is not made of clauses. */
  public @Nullable Procedure procedure(Functor functor) {
    Procedure procedure = procedures.get(functor);
    if (procedure == null && definition(functor) instanceof Definition.Clauses clauses) {
      procedure = new Procedure(clauses.rules(), constants, clauses.library() ? null : sites);
      procedures.put(functor, procedure);
    }
    return procedure;
  }

  /** Why lanes cannot call what is neither pure nor a procedure. */
  public static Cause objection(Definition definition) {
    return definition instanceof Definition.Unknown ? Cause.UNKNOWN_PREDICATE : Cause.SIDE_EFFECT;
  }
}
