package org.multilog.core.strategy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.sld.Control;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.tabling.TabledPredicate;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Tells which goals keep their meaning when clauses are not tried in Prolog's order. */
public final class Purity {
  private final Database database;

  public Purity(Database database) {
    this.database = database;
  }

  /**
   * Why a goal has no meaning outside SLD, in words for {@link Refusals#refuse}, or else null. The
   * caller takes apart the connectives that it understands, and asks about each goal in them.
   *
   * <p>A call of the program's predicates has a meaning unless a mode drops some of its answers,
   * and an undefined one is the caller's concern. So has whatever is <em>closed</em>: a builtin, a
   * library predicate or a control construct that has no side effect and calls nothing of the
   * program's. A sequential machine can run a closed goal at any time.
   */
  public @Nullable String objection(Term goal) {
    if (!(goal.deref() instanceof Atom || goal.deref() instanceof Struct)) {
      return "a goal that is not known before it runs";
    }
    Functor functor = Goals.functor(goal);
    Predicate predicate = database.predicate(functor);
    if (!predicate.isSystem()) {
      return predicate.tabling() instanceof TabledPredicate tabled && tabled.isModed()
          ? functor + ", whose table has an answer mode"
          : null;
    }
    if (hasCut(goal)) {
      return "a cut";
    }
    return new Walk(functor).objection(goal);
  }

  /** Whether a goal would cut the clause in which it stands. */
  private static boolean hasCut(Term root) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term goal = pending.pop().deref();
      if (goal == Control.CUT.functor().name()) {
        return true;
      }
      if (goal instanceof Struct struct && Goals.isConnective(struct.functor())) {
        pending.addAll(Arrays.asList(struct.args()));
      }
    }
    return false;
  }

  /** A search through everything that one of our predicates may call. */
  private final class Walk {
    private final Functor root;
    private final Deque<Term> pending = new ArrayDeque<>();
    private final Set<Functor> entered = new HashSet<>();

    Walk(Functor root) {
      this.root = root;
    }

    @Nullable String objection(Term goal) {
      String objection = visit(goal.deref());
      while (objection == null && !pending.isEmpty()) {
        objection = visit(Goals.unqualified(pending.pop()));
      }
      return objection;
    }

    private @Nullable String visit(Term goal) {
      if (!(goal instanceof Atom || goal instanceof Struct)) {
        return root + ", which calls a goal that is not known before it runs";
      }
      Functor functor = Goals.functor(goal);
      if (!database.predicate(functor).isSystem()) {
        return functor + " inside " + root;
      }
      Definition definition = database.definition(functor);
      if (!(definition instanceof Definition.Clauses library)) {
        pending.addAll(MetaCalls.of(goal, definition.properties()));
      } else if (entered.add(functor)) {
        library.rules().forEach(rule -> pending.add(rule.body()));
      }
      return definition.properties().isPure() ? null : root + ", which has a side effect";
    }
  }
}
