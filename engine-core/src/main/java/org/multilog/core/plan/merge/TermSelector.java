package org.multilog.core.plan.merge;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Selections;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.StandardOrder;

/** Makes one term of two, which chooses between them lane by lane. */
public final class TermSelector {
  private final PlanningContext context;

  /** The birth of the first variable that only one of the two terms can hold. */
  private final int firstOwn;

  private final Map<EngineVariable, EngineVariable> partners = new HashMap<>();
  private final Selections selections;

  public TermSelector(PlanningContext context) {
    this(context, 0, new Selections(context.relations));
  }

  TermSelector(PlanningContext context, int firstOwn, Selections selections) {
    this.context = context;
    this.firstOwn = firstOwn;
    this.selections = selections;
  }

  /** One term that is the first under a mask and the second elsewhere, or null if there is none. */
  public @Nullable Sym choose(Mask mask, Sym inside, Sym outside) {
    return choose(mask, inside, outside, 0);
  }

  private @Nullable Sym choose(Mask mask, Sym inside, Sym outside, int depth) {
    if (inside instanceof EngineVariable a && outside instanceof EngineVariable b) {
      return pair(a, b) ? a : null;
    }
    if (inside instanceof EngineVariable || outside instanceof EngineVariable) {
      return null;
    }
    Watch.poll();
    if (inside == outside
        || (inside instanceof Ground a
            && outside instanceof Ground b
            && StandardOrder.identical(a.term(), b.term()))) {
      return inside;
    }
    Functor functor = inside.functor();
    if (functor != null && functor == outside.functor()) {
      Sym[] args = new Sym[functor.arity()];
      for (int i = 0; i < args.length; i++) {
        Sym arg = choose(mask, inside.arg(i), outside.arg(i), Syms.deeper(depth));
        if (arg == null) {
          return null;
        }
        args[i] = arg;
      }
      return new Compound(functor, args);
    }
    if (!fitsColumn(inside) || !fitsColumn(outside)) {
      return null;
    }
    Value first = context.value(inside);
    Value second = context.value(outside);
    return Relations.shareColumn(first, second)
        ? context.sym(selections.select(mask, first, second))
        : null;
  }

  /**
   * What a variable becomes that some lanes had bound already, and that two paths may each have
   * bound further. Null if no such variable can stand for both.
   */
  @Nullable Sym chooseCells(Mask mask, Sym inside, Sym outside) {
    Value first = cells(inside);
    Value second = cells(outside);
    return first == null || second == null
        ? null
        : context.variable(selections.select(mask, first, second));
  }

  private @Nullable Value cells(Sym term) {
    Value cells =
        term instanceof EngineVariable free
            ? free.maybe()
            : term.functor() != null ? null : context.value(term);
    return cells != null && cells.isCell() ? cells : null;
  }

  /** A list is worth more as an engine term than the merge would gain. */
  private static boolean fitsColumn(Sym term) {
    return term instanceof MultiVariable || (term.isConstant() && term.functor() != Functor.CONS);
  }

  /**
   * Whether two variables can be one: they are, or each is its path's own and has no other partner.
   */
  private boolean pair(EngineVariable a, EngineVariable b) {
    if (a.birth() < firstOwn || b.birth() < firstOwn || a.maybe() != null || b.maybe() != null) {
      return a == b;
    }
    partners.putIfAbsent(a, b);
    partners.putIfAbsent(b, a);
    return partners.get(a) == b && partners.get(b) == a;
  }
}
