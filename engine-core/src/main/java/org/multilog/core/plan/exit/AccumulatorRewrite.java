package org.multilog.core.plan.exit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Keeps the list that a walk along the heap is building out of the walk's state.
 *
 * <p>Such a list ends in a variable, so it cannot go to the heap, and each length of it would be a
 * state of its own. Its elements can: they go there in reverse, and {@code '$onto'(Reversed, Tail,
 * List)} puts the list together just before the first goal that needs it.
 */
public final class AccumulatorRewrite {
  public static final Functor ONTO = Functor.of("system:$onto", 3);

  private final PlanningContext context;
  private final Set<EngineVariable> tails = new HashSet<>();

  /** The variable that stands for each list, by the identity of its first cell. */
  private final Map<Sym, Sym> lists = new HashMap<>();

  /** The goals that must precede the one in hand. */
  private final List<Sym> joins = new ArrayList<>();

  private AccumulatorRewrite(PlanningContext context) {
    this.context = context;
  }

  /**
   * Goals that do the same as some others, and hold no long prefix of what a walk among the first
   * builds.
   */
  static Goal detach(PlanningContext context, Goal goals) {
    Goal walk = goals;
    for (int ahead = 0; !isWalk(walk); ahead++, walk = walk.next) {
      if (ahead == PlannerTuning.MOST_JOINED_GOALS) {
        return goals;
      }
    }
    return new AccumulatorRewrite(context).rewriteAfter(goals, walk);
  }

  private static boolean isWalk(Goal goal) {
    boolean reads = false;
    boolean writes = false;
    for (Sym arg : Syms.args(goal.term.deref())) {
      reads |= arg instanceof MultiVariable multi && multi.value().mayRefer();
      writes |= Syms.isUnbound(arg);
    }
    return reads && writes && goal.kind == Kind.CALL;
  }

  /** The goals up to the walk are the rest of its turn. Any of their variables may be the tail. */
  private Goal rewriteAfter(Goal goal, Goal walk) {
    Syms.addVariables(goal.term.deref(), tails);
    return goal.before(goal == walk ? rewrite(goal.next, 0) : rewriteAfter(goal.next, walk));
  }

  private Goal rewrite(Goal goal, int depth) {
    if (goal == Goal.END || goal.kind == Kind.ANSWER) {
      return goal;
    }
    Sym term = goal.term.deref();
    Sym shorter =
        term.functor() == ONTO ? absorb(term.arg(0), term.arg(1), term.arg(2)) : replace(term, 0);
    List<Sym> before = List.copyOf(joins);
    joins.clear();
    Goal rewritten = goal.with(shorter).before(rewrite(goal.next, Syms.deeper(depth)));
    for (Sym join : before) {
      rewritten = goal.call(join, null, rewritten);
    }
    return rewritten;
  }

  private Sym replace(Sym term, int depth) {
    if (term.isClosed() || !(term instanceof Compound compound)) {
      return term;
    }
    if (lists.containsKey(term)) {
      return Objects.requireNonNull(lists.get(term));
    }
    Sym end = term;
    int length = 0;
    for (; startsClosed(end); end = end.arg(1)) {
      Syms.checkLength(length++);
    }
    if (length > PlannerTuning.MOST_PREFIX
        && end instanceof EngineVariable tail
        && tails.contains(tail)
        && context.passes.apply(Pass.ACCUMULATORS)) {
      Sym list = context.variable(null);
      lists.put(term, list);
      joins.add(absorb(Syms.NIL, term, list));
      return list;
    }
    Sym[] args = Syms.args(compound);
    for (int i = 0; i < args.length; i++) {
      args[i] = replace(args[i], Syms.deeper(depth));
    }
    return new Compound(compound.functor(), args);
  }

  /** The goal that reverses one list onto another, with the closed elements of that moved over. */
  private Sym absorb(Sym reversed, Sym tail, Sym list) {
    Sym front = reversed;
    Sym rest = tail;
    for (int length = 0; !rest.isClosed() && startsClosed(rest); rest = rest.arg(1)) {
      Syms.checkLength(length++);
      front = new Compound(Functor.CONS, Syms.resolve(rest.arg(0)), front);
    }
    return new Compound(ONTO, Sym.OnHeap.of(front), rest, list);
  }

  private static boolean startsClosed(Sym list) {
    return list.functor() == Functor.CONS && Syms.resolve(list.arg(0)).isClosed();
  }
}
