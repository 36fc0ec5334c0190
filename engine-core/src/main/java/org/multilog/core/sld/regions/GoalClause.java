package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.code.Code;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * Makes a goal the body of a clause, which runs several times as fast as {@code call/1} of it. Its
 * data are passed in and not copied, so they keep their identity.
 *
 * <pre>
 * between(1, 9, X), X * X > 50, p(f(X))
 * '$goal'(L, H, X, A) :- between(L, H, X), X * X > 50, p(A).    % called with 1, 9, X, f(X)
 * </pre>
 */
final class GoalClause {
  private static final int DEEPEST = 500;
  private static final int MOST_OPERATORS = 1000;
  private static final Functor IS = Functor.of("is", 2);

  private final IdentityHashMap<Term, Var> parameters = new IdentityHashMap<>();
  private final Database database;
  private int operators;

  /** The data, in the order in which the goal has them, and the variables that stand for them. */
  final List<Term> arguments = new ArrayList<>();

  final List<Term> head = new ArrayList<>();
  final Term body;

  GoalClause(Term goal, Database database) {
    this.database = database;
    body = goal(goal.deref(), 0);
  }

  /** Whether {@code call/1} would find a goal wherever a control construct has one. */
  static boolean isWellFormed(Term goal) {
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    for (int seen = 0; seen < DEEPEST && !pending.isEmpty(); seen++) {
      Term next = pending.pop();
      if (next instanceof Struct struct) {
        boolean control =
            Goals.isConnective(struct.functor()) || struct.functor() == Goals.NEGATION;
        for (int i = 0; control && i < struct.arity(); i++) {
          pending.push(struct.arg(i));
        }
      } else if (!(next instanceof Atom || next instanceof Var)) {
        return false;
      }
    }
    return pending.isEmpty();
  }

  /** A predicate of one clause, which no program can name. */
  static Predicate define(Term[] head, Term body, @Nullable Origin origin, Database database) {
    Term name = Goals.of(Functor.of("$goal", head.length), head);
    Clause clause = new Clause(Struct.of(Functor.CLAUSE, name, body), origin);
    Predicate predicate = Predicate.anonymous(clause);
    if (origin == null) {
      // Otherwise it would count as asserted.
      clause.setCompiled(Code.ofGoal(clause, predicate, database));
    }
    return predicate;
  }

  private Term goal(Term goal, int depth) {
    if (!(goal instanceof Struct struct) || depth > DEEPEST) {
      return goal instanceof Atom ? goal : Struct.of(Goals.CALL, parameter(goal));
    }
    Functor functor = struct.functor();
    boolean control =
        Goals.isConnective(functor)
            || functor == Goals.NEGATION
            || (Goals.earlyExpansion(struct) != null
                && database.predicate(functor).primitive() != null);
    boolean arithmetic = functor == IS || Comparison.of(functor) != null;
    Term[] args = new Term[struct.arity()];
    for (int i = 0; i < args.length; i++) {
      Term arg = struct.arg(i);
      boolean evaluated = arithmetic && (i > 0 || functor != IS);
      args[i] = control ? goal(arg, depth + 1) : evaluated ? expression(arg) : parameter(arg);
    }
    return Struct.of(functor, args);
  }

  private Term expression(Term term) {
    if (!(term instanceof Struct struct) || ++operators > MOST_OPERATORS) {
      return Terms.isAtomic(term) ? term : parameter(term);
    }
    Term[] args = new Term[struct.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = expression(struct.arg(i));
    }
    return Struct.of(struct.functor(), args);
  }

  private Term parameter(Term term) {
    Var parameter = term instanceof Var ? parameters.get(term) : null;
    if (parameter == null) {
      parameter = new Var();
      parameters.put(term, parameter);
      arguments.add(term);
      head.add(parameter);
    }
    return parameter;
  }
}
