package org.multilog.core.sld.regions;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.multilog.core.arith.Comparison;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/**
 * Makes a goal the body of a clause, which runs several times as fast as {@code call/1} of it. Its
 * data are passed in and not copied, so they keep their identity.
 *
 * <pre>
 * between(1, 9, X), X * X > 50, p(f(X))
 * '$goal'(X, A) :- between(1, 9, X), X * X > 50, p(A).    % called with A = f(X)
 * </pre>
 */
final class GoalClause {
  private static final int DEEPEST = 500;
  private static final int MOST_OPERATORS = 1000;
  private static final Functor IS = Functor.of("is", 2);

  private final IdentityHashMap<Term, Var> parameters = new IdentityHashMap<>();
  private int operators;

  private GoalClause() {}

  /** The state that runs a goal in this way. */
  static Frame enter(Term goal, Frame continuation) {
    GoalClause clause = new GoalClause();
    Term body = clause.goal(goal.deref(), 0);
    Term[] args = clause.parameters.keySet().toArray(new Term[0]);
    Term[] head = new Term[args.length];
    for (int i = 0; i < args.length; i++) {
      head[i] = Objects.requireNonNull(clause.parameters.get(args[i]));
    }
    return new Frame(new Instruction.Enter(define(head, body)), continuation, args);
  }

  /** A predicate of one clause, which no program can name. */
  static Predicate define(Term[] head, Term body) {
    Term name = Goals.of(Functor.of("$goal", head.length), head);
    return Predicate.anonymous(new Clause(Struct.of(Functor.CLAUSE, name, body), null));
  }

  private Term goal(Term goal, int depth) {
    if (!(goal instanceof Struct struct) || depth > DEEPEST) {
      return goal instanceof Atom ? goal : Struct.of(Goals.CALL, parameter(goal));
    }
    Functor functor = struct.functor();
    boolean control = Goals.isConnective(functor) || functor == Goals.NEGATION;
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
      return parameter(term);
    }
    Term[] args = new Term[struct.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = expression(struct.arg(i));
    }
    return Struct.of(struct.functor(), args);
  }

  private Term parameter(Term term) {
    return Terms.isAtomic(term) ? term : parameters.computeIfAbsent(term, unseen -> new Var());
  }
}
