package org.multilog.core.load;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Finds the hooks of term and goal expansion. The library {@code expansion} runs them. */
final class Expansion {
  private static final Functor TERM_EXPANSION = Functor.of("term_expansion", 2);
  private static final Functor GOAL_EXPANSION = Functor.of("goal_expansion", 2);

  private static final List<String> NECKS = List.of(":-", "-->", "=>", ":");

  private final Loader loader;

  Expansion(Loader loader) {
    this.loader = loader;
  }

  /** Whether any hook applies to a term that is read into a module. */
  boolean applies(Term term, Atom module) {
    boolean hasGoals =
        term instanceof Struct struct && NECKS.contains(struct.functor().name().name());
    return (!(term instanceof Var) && !hooks(module, TERM_EXPANSION).isEmpty())
        || (hasGoals && !hooks(module, GOAL_EXPANSION).isEmpty());
  }

  /** The clauses and directives that a term stands for. */
  Term[] of(Term term, Atom module, Context context) {
    Var expanded = new Var();
    context.service(Solver.class).once(Struct.of("system:$expand_term", module, term, expanded));
    return Lists.isList(expanded) ? Args.list(expanded) : new Term[] {Args.bound(expanded)};
  }

  /**
   * The hooks of a name that apply in a module, in order: its own, those of the modules that it
   * inherits from, and those of the bundled libraries that any of them has asked for.
   */
  List<Atom> hooks(Atom module, Functor hook) {
    Database database = loader.database;
    Modules modules = database.modulesInUse();
    if (modules == null) {
      boolean user = hasClauses(hook);
      boolean system = hasClauses(Database.systemAlias(hook));
      if (!user && !system) {
        return List.of();
      }
      modules = database.modules();
    }
    List<Atom> hooks = new ArrayList<>();
    Set<Atom> bundled = new LinkedHashSet<>();
    for (Atom each : modules.lineage(module)) {
      Functor own = ModuleNames.functor(each, hook);
      if (hasClauses(own)) {
        hooks.add(own.name());
      }
      for (String library : modules.libraries(each)) {
        boolean expands = loader.libraries.withSyntax(library).contains(library);
        Functor found = expands ? loader.libraries.findPrivate(library, hook, database) : null;
        if (found != null) {
          bundled.add(found.name());
        }
      }
    }
    hooks.addAll(bundled);
    return hooks;
  }

  private boolean hasClauses(Functor functor) {
    Predicate known = loader.database.predicateIfKnown(functor);
    ClauseStore store = known != null && known.isOwn() ? known.clauses() : null;
    return store != null && store.size() > 0;
  }
}
