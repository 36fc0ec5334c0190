package org.multilog.core.load;

import java.util.ArrayDeque;
import java.util.Deque;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Visits the goals of a body, and the closures that it gives to our meta-predicates. */
abstract class GoalWalk {

  private static final Functor QUANTIFIED = Functor.of("^", 2);

  private record Pending(Struct holder, int index, int extra) {}

  /**
   * Visits a goal or a closure.
   *
   * @param called the predicate that it will call
   * @return what is to stand in its place
   */
  abstract Term visit(Term goal, Functor called);

  abstract PredicateProperties properties(Functor functor);

  /** What is to stand in the place of a closure or a grammar body, which is not walked. */
  Term closure(Term closure) {
    return closure;
  }

  /** Walks a body, changing it in place where a visit says so. */
  final Term walk(Term body) {
    Struct root = Struct.of(Goals.CALL, body);
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(root, 0, 0));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      Term goal = next.holder().arg(next.index());
      if (!(goal instanceof Atom || goal instanceof Struct) || Goals.is(goal, Goals.QUALIFIED)) {
        continue;
      }
      Functor own = Goals.functor(goal);
      if (own == QUANTIFIED && next.extra() == 0) {
        pending.push(new Pending((Struct) goal, 1, 0));
        continue;
      }
      Term visited = visit(goal, Functor.of(own.name(), own.arity() + next.extra()));
      if (visited != goal) {
        next.holder().fill(next.index(), visited);
      }
      if (next.extra() == 0 && visited instanceof Struct call && hasCallableArgument(call)) {
        PredicateProperties properties =
            properties(call.arity() == own.arity() ? own : call.functor());
        for (int i = call.arity() - 1; i >= 0; i--) {
          switch (properties.argument(i)) {
            case GOAL -> pending.push(new Pending(call, i, properties.added(i)));
            case QUANTIFIED_GOAL -> pending.push(new Pending(call, i, 0));
            case CLOSURE, GRAMMAR_BODY -> call.fill(i, closure(call.arg(i)));
            default -> {}
          }
        }
      }
    }
    return root.rawArg(0);
  }

  /** Asking about a builtin loads its topic, which most programs need not wait for. */
  private static boolean hasCallableArgument(Struct goal) {
    for (int i = 0; i < goal.arity(); i++) {
      if (goal.arg(i) instanceof Atom || goal.arg(i) instanceof Struct) {
        return true;
      }
    }
    return false;
  }
}
