package org.multilog.core.builtin.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Goals;
import org.multilog.core.db.MatchingRules;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.View;

/** The clauses that unify with a head and a body, as they were when the search began. */
final class MatchingClauses implements Solutions {
  private final Predicate predicate;
  private final ClauseStore store;
  private final Term head;
  private final Term body;
  private final boolean erasing;
  private @Nullable Term reference;
  private final View view;
  private final ClauseCursor cursor;

  MatchingClauses(
      View view, Predicate predicate, ClauseStore store, Term head, Term body, boolean erasing) {
    this.view = view;
    this.predicate = predicate;
    this.store = store;
    this.head =
        Goals.functor(head) == predicate.functor()
            ? head
            : Goals.renamed(head, predicate.functor().name());
    this.body = body;
    this.erasing = erasing;
    this.cursor = view.clauses(predicate, store, Goals.arguments(head));
  }

  /** These solutions, which also unify a term with a reference to each clause. */
  MatchingClauses referredToBy(Term term) {
    reference = term;
    return this;
  }

  /** The head and the body of a clause as it was written, as its own module would write them. */
  static Term[] written(Clause clause) {
    Term source = clause.written();
    Term[] parts =
        source == null ? new Term[] {clause.head(), clause.unlinkedBody()} : Clause.split(source);
    if (parts[1] == Atom.TRUE && source == null) {
      return parts;
    }
    Atom home = ModuleNames.moduleOf(Goals.functor(clause.head()));
    if (parts[0] instanceof Struct rule && rule.functor() == Clause.ONE_SIDED) {
      Term[] left = MatchingRules.headAndGuard(rule);
      Term guard = relative(left[1], home);
      Term body = relative(rule.arg(1), home);
      Term guarded = Struct.of(Functor.COMMA, guard, Struct.of(Functor.COMMA, Atom.CUT, body));
      return new Term[] {left[0], guard == Atom.TRUE ? body : guarded};
    }
    return new Term[] {parts[0], relative(parts[1], home)};
  }

  private static Term relative(Term body, Atom home) {
    ModuleNames.Scoped scoped = ModuleNames.strip(body, ModuleNames.USER);
    return scoped.module() == home || scoped.term() == Atom.TRUE
        ? scoped.term()
        : Struct.of(Goals.QUALIFIED, scoped.module(), scoped.term());
  }

  @Override
  public boolean hasNext() {
    return cursor.hasNext();
  }

  @Override
  public boolean tryNext(Context context) {
    Clause clause = cursor.next();
    if (MatchingRules.isLastResort(clause)) {
      return false;
    }
    Term[] parts = written(clause);
    Copier renaming =
        new Copier() {
          @Override
          protected Term replacement(Var original) {
            return context.fresh(new Var());
          }
        };
    return context.unify(head, usable(parts[0], renaming))
        && context.unify(body, renaming.copy(parts[1]))
        && (reference == null
            || context.unify(reference, new ClauseReference(predicate, store, clause)))
        && (!erasing || erase(context, clause));
  }

  /** Erases each clause whose head unifies, and binds nothing. */
  void eraseAll(Context context) {
    for (long tried = 0; hasNext(); tried++) {
      Watch.step(tried);
      Clause clause = cursor.next();
      if (!MatchingRules.isLastResort(clause)
          && context.unifiable(head, usable(written(clause)[0], new Copier()))) {
        erase(context, clause);
      }
    }
  }

  /**
   * A clause that this query has erased meanwhile is still a solution of {@code retract/1}. One
   * that another query has taken is not, so that no two take the same.
   */
  private boolean erase(Context context, Clause clause) {
    int query = context.service(Machine.class).query();
    if (view.erase(predicate, store, clause)) {
      clause.eraser = query;
    }
    return clause.eraser == query;
  }

  /** A stored head with only atomic arguments has nothing that unification could leak or bind. */
  private static Term usable(Term stored, Copier renaming) {
    for (Term argument : Goals.arguments(stored)) {
      if (!Terms.isAtomic(argument)) {
        return renaming.copy(stored);
      }
    }
    return stored;
  }
}
