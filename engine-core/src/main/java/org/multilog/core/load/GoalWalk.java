package org.multilog.core.load;

import java.util.ArrayDeque;
import java.util.Deque;
import org.multilog.core.db.Goals;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Visits the goals of a body, and the closures that it gives to the usual meta-predicates. */
abstract class GoalWalk {
  private static final int DATA = -1;
  private static final Functor QUANTIFIED = Functor.of("^", 2);

  @SuppressWarnings("ArrayRecordComponent") // The array is meant by identity.
  private record Pending(Term[] holder, int index, int extra) {}

  /**
   * Visits a goal or a closure.
   *
   * @param called the predicate that it will call
   * @return what is to stand in its place
   */
  abstract Term visit(Term goal, Functor called);

  /** Whether a functor with the name of a meta-predicate is really that one. */
  abstract boolean isOurs(Functor functor);

  /** Walks a body, changing it in place where a visit says so. */
  final Term walk(Term body) {
    Term[] root = {body};
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(root, 0, 0));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      Term goal = next.holder()[next.index()].deref();
      if (!(goal instanceof Atom || goal instanceof Struct) || Goals.is(goal, Goals.QUALIFIED)) {
        continue;
      }
      Functor own = Goals.functor(goal);
      if (own == QUANTIFIED && next.extra() == 0) {
        pending.push(new Pending(Goals.arguments(goal), 1, 0));
        continue;
      }
      Term visited = visit(goal, Functor.of(own.name(), own.arity() + next.extra()));
      if (visited != goal) {
        next.holder()[next.index()] = visited;
      }
      if (next.extra() == 0 && isOurs(own)) {
        boolean same = Goals.arguments(visited) == Goals.arguments(goal);
        Functor shape = same ? own : Goals.functor(visited);
        for (int i = shape.arity() - 1; i >= 0; i--) {
          if (extraArguments(shape, i) != DATA) {
            pending.push(new Pending(Goals.arguments(visited), i, extraArguments(shape, i)));
          }
        }
      }
    }
    return root[0];
  }

  /** How many arguments a meta-predicate adds when it calls one of its own, or {@link #DATA}. */
  private static int extraArguments(Functor functor, int position) {
    int last = functor.arity() - 1;
    return switch (functor.name().name()) {
      case ",", ";", "->", "*->", "&", "\\+", "not", "once", "ignore", "disj", "time" -> 0;
      case "tnot" -> 0;
      case "call_delays" -> position == 0 ? 0 : DATA;
      case "forall", "foreach", "call_cleanup", "setup_call_cleanup" -> 0;
      case "catch" -> position == 1 ? DATA : 0;
      case "findall", "bagof", "setof", "freeze", "when" -> position == 1 ? 0 : DATA;
      case "aggregate", "aggregate_all" -> position == last - 1 ? 0 : DATA;
      case "limit", "offset", "order_by", "distinct", "with_output_to" ->
          position == last ? 0 : DATA;
      case "call_nth" -> position == 0 ? 0 : DATA;
      case "call", "maplist", "foldl", "convlist" -> position == 0 ? last : DATA;
      case "include", "exclude" -> position == 0 ? 1 : DATA;
      case "partition" -> position == 0 ? (last == 3 ? 1 : 2) : DATA;
      case "predsort" -> position == 0 ? 3 : DATA;
      default -> DATA;
    };
  }
}
