package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Finds the calls in a program that nothing defines and that nothing asserts. */
public final class UndefinedPredicates extends GoalWalk {
  private static final Set<String> DEFINING =
      Set.of(
          "assert/1",
          "asserta/1",
          "assertz/1",
          "assert/2",
          "asserta/2",
          "assertz/2",
          "retractall/1");

  private final Database database;
  private final Syntax syntax;
  private final Set<Functor> asserted = new HashSet<>();
  private final Set<Functor> missingInClause = new LinkedHashSet<>();

  private record Call(Functor callee, String caller, Origin origin) {}

  private UndefinedPredicates(Database database, Syntax syntax) {
    this.database = database;
    this.syntax = syntax;
  }

  /**
   * An error for each clause or skipped directive of a source text, and each undefined predicate
   * that it calls. It is a warning if another module has the predicate.
   */
  public static List<SourceMessage> of(Loader loader, List<Functor> visible) {
    return new UndefinedPredicates(loader.database, loader.syntax).find(loader.skipped(), visible);
  }

  @Override
  Term visit(Term goal, Functor called) {
    if (!database.predicate(called).isDefined()) {
      missingInClause.add(called);
    } else if (DEFINING.contains(called.toString()) && Goals.is(goal, called)) {
      ModuleNames.Scoped clause = ModuleNames.strip(((Struct) goal).arg(0), ModuleNames.USER);
      Term written =
          Goals.is(clause.term(), Functor.CLAUSE) ? ((Struct) clause.term()).arg(0) : clause.term();
      Term head = Goals.unqualified(ModuleNames.qualified(clause.module(), written));
      if (head instanceof Atom || head instanceof Struct) {
        asserted.add(ModuleNames.plain(Goals.functor(head)));
      }
    }
    return goal;
  }

  @Override
  PredicateProperties properties(Functor functor) {
    return database.properties(functor);
  }

  private List<SourceMessage> find(Map<Term, Origin> directives, List<Functor> visible) {
    List<Call> calls = new ArrayList<>();
    for (Predicate predicate : database.ownPredicates()) {
      ClauseStore store = predicate.clauses();
      for (Clause clause : store == null ? List.<Clause>of() : store.clauses()) {
        Origin origin = clause.origin();
        if (origin != null) {
          addCalls(clause.body(), show(predicate.functor()), origin, calls);
        }
      }
    }
    Modules modules = database.modulesInUse();
    for (Map.Entry<Term, Origin> directive : directives.entrySet()) {
      Term goal = modules == null ? directive.getKey() : modules.link(directive.getKey());
      addCalls(goal, "a directive", directive.getValue(), calls);
    }
    List<SourceMessage> found = new ArrayList<>();
    for (Call call : calls) {
      Functor name = ModuleNames.plain(call.callee());
      if (asserted.contains(name)) {
        continue;
      }
      Functor elsewhere = modules == null ? null : modules.onlyDefinition(name);
      String message = "unknown procedure " + show(call.callee()) + ", called by " + call.caller();
      found.add(
          elsewhere == null
              ? SourceMessage.at(
                  call.origin(),
                  SourceMessage.Severity.ERROR,
                  message + Spelling.suggest(name.name().name(), name.arity(), visible))
              : SourceMessage.at(
                  call.origin(),
                  SourceMessage.Severity.WARNING,
                  message + ": " + show(elsewhere) + " will be used, but is not imported"));
    }
    return found;
  }

  private void addCalls(Term body, String caller, Origin origin, List<Call> calls) {
    walk(body);
    for (Functor callee : missingInClause) {
      calls.add(new Call(callee, caller, origin));
    }
    missingInClause.clear();
  }

  private String show(Functor functor) {
    return TermWriter.writeq(ModuleNames.indicator(functor), syntax);
  }
}
