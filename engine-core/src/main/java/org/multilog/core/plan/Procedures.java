package org.multilog.core.plan;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Profile;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.term.Functor;

/** The definitions that plans rest on, each read once. */
final class Procedures {
  final Sites sites;
  final Gates gates = new Gates();

  private final Program program;
  private final Constants constants;
  private final boolean readsDatabase;

  private final Map<Functor, Definition> definitions = new HashMap<>();
  private final Map<Functor, Procedure> procedures = new HashMap<>();
  private long version;

  Procedures(
      Program program, Constants constants, boolean readsDatabase, @Nullable Profile profile) {
    sites = new Sites(program, profile);
    this.program = program;
    this.constants = constants;
    this.readsDatabase = readsDatabase;
    version = program.version();
  }

  Definition definition(Functor functor) {
    Definition definition = definitions.get(functor);
    if (definition == null) {
      definition = program.definition(functor);
      definitions.put(functor, definition);
    }
    return definition;
  }

  /** The procedure, or null if there are no clauses that lanes may read. */
  @Nullable Procedure procedure(Functor functor) {
    Procedure procedure = procedures.get(functor);
    if (procedure == null
        && definition(functor) instanceof Definition.Clauses clauses
        && (readsDatabase || !clauses.dynamic())) {
      procedure = new Procedure(clauses.rules(), constants, clauses.library() ? null : sites);
      procedures.put(functor, procedure);
    }
    return procedure;
  }

  /** Why lanes cannot call what is neither pure nor a procedure. */
  static Cause objection(Definition definition) {
    if (definition instanceof Definition.Clauses) {
      return Cause.CHANGING_PREDICATE;
    }
    return definition instanceof Definition.Unknown ? Cause.UNKNOWN_PREDICATE : Cause.SIDE_EFFECT;
  }

  /** Whether every definition that was read still stands. */
  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  boolean areCurrent() {
    long now = program.version();
    if (now != version) {
      for (Map.Entry<Functor, Definition> entry : definitions.entrySet()) {
        Definition definition = program.definition(entry.getKey());
        if (definition != entry.getValue()
            && (definition instanceof Definition.Clauses || !definition.equals(entry.getValue()))) {
          return false;
        }
      }
      version = now;
    }
    return true;
  }
}
