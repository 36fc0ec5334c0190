package org.multilog.core.db;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PredicateProperties.Argument;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Resolves the goals of a body to the predicates that they mean, so that running it involves no
 * module. What cannot be resolved yet is qualified. In module {@code m}, which imports {@code q/1}
 * from {@code n}:
 *
 * <pre>
 * p(X), q(X), maplist(p, L), call(G), assertz(r(X))
 *
 * 'm:p'(X), 'n:q'(X), maplist('m:p', L), call(m:G), assertz(m:r(X))
 * </pre>
 */
final class Linker {
  private static final Functor QUANTIFIED = Functor.of("^", 2);

  /** An argument that is a goal once so many arguments are added. */
  private record Pending(Struct holder, int index, Atom module, int added) {}

  private final Database database;
  private final Modules modules;
  private final @Nullable Predicate caller;
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** A linker for a predicate's clauses, which are linked again when a name in them changes. */
  Linker(Database database, Modules modules, @Nullable Predicate caller) {
    this.database = database;
    this.modules = modules;
    this.caller = caller;
  }

  /** A new body with the same variables. */
  Term link(Term body) {
    Struct root = Struct.of(Goals.CALL, body);
    pending.push(new Pending(root, 0, ModuleNames.USER, 0));
    for (Pending next = pending.poll(); next != null; next = pending.poll()) {
      Term written = next.holder.arg(next.index);
      ModuleNames.Scoped scoped = ModuleNames.strip(written, next.module);
      Term goal = next.added == 0 ? ModuleNames.goal(scoped.term(), written) : scoped.term();
      next.holder.fill(next.index, link(goal, scoped.module(), next.added));
    }
    return Goals.toBody(root.rawArg(0), false);
  }

  private Term link(Term goal, Atom module, int added) {
    if (goal instanceof Var || ModuleNames.isQualified(goal)) {
      return ModuleNames.qualified(module, goal);
    }
    if (!(goal instanceof Atom || goal instanceof Struct)) {
      return goal;
    }
    Functor own = Goals.functor(goal);
    if (added == 0 && own == QUANTIFIED) {
      Struct copy = ((Struct) goal).shallowCopy();
      pending.push(new Pending(copy, 1, module, 0));
      return copy;
    }
    Functor target = modules.use(module, Functor.of(own.name(), own.arity() + added), caller);
    Term call = Goals.renamed(goal, target.name());
    PredicateProperties properties = database.metaArguments(target);
    boolean ours = database.predicate(target).system;
    // A predicate of user takes an argument without a module to be user's.
    boolean bare =
        module == ModuleNames.USER && (ours || ModuleNames.moduleOf(target) == ModuleNames.USER);
    for (int i = own.arity(); i < target.arity(); i++) {
      if (properties.argument(i).dependsOnModule() && !bare) {
        return ModuleNames.qualified(module, goal);
      }
    }
    for (int i = 0; i < own.arity(); i++) {
      Struct holder = (Struct) call;
      Argument kind = properties.argument(i);
      if (ours && (kind == Argument.GOAL || kind == Argument.QUANTIFIED_GOAL)) {
        pending.push(
            new Pending(holder, i, module, kind == Argument.GOAL ? properties.added(i) : 0));
      } else if (kind.dependsOnModule() && !bare) {
        holder.fill(i, Struct.of(Goals.QUALIFIED, module, holder.arg(i)));
      }
    }
    return call;
  }
}
