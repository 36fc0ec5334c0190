package org.multilog.core.plan;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Union;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.tuning.Pass;

/** Makes one term of two, which chooses between them lane by lane. */
final class Blender {
  private final Trace trace;

  /** The birth of the first variable that only one of the two terms can hold. */
  private final int firstOwn;

  private final Map<Free, Free> partners = new HashMap<>();
  private Selections selections;
  private boolean unitesLists;

  Blender(Trace trace, int firstOwn) {
    this.trace = trace;
    this.firstOwn = firstOwn;
    selections = new Selections(trace.relations);
  }

  /**
   * Lets it make unions, for two paths whose lanes are known.
   *
   * @param merge what the merge of the two selects
   * @param lists whether lists of unlike length may share a path
   */
  Blender uniting(Selections merge, boolean lists) {
    selections = merge;
    unitesLists = lists;
    return this;
  }

  /** One term that is the first under a mask and the second elsewhere, or null if there is none. */
  @Nullable Sym choose(Mask mask, Sym inside, Sym outside) {
    if (inside instanceof Free a && outside instanceof Free b) {
      return pair(a, b) ? a : null;
    }
    if (inside instanceof Free || outside instanceof Free) {
      return null;
    }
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
        Sym arg = choose(mask, inside.arg(i), outside.arg(i));
        if (arg == null) {
          return null;
        }
        args[i] = arg;
      }
      return new Compound(functor, args);
    }
    if (!fitsColumn(inside) || !fitsColumn(outside)) {
      return unite(mask, inside, outside);
    }
    Value first = trace.value(inside);
    Value second = trace.value(outside);
    return Relations.shareColumn(first, second)
        ? trace.sym(selections.select(mask, first, second))
        : unite(mask, inside, outside);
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
        : trace.variable(selections.select(mask, first, second));
  }

  private @Nullable Value cells(Sym term) {
    Value cells =
        term instanceof Free free
            ? free.maybe()
            : term instanceof Union || term.functor() != null ? null : trace.value(term);
    return cells != null && cells.isCell() ? cells : null;
  }

  private @Nullable Sym unite(Mask mask, Sym inside, Sym outside) {
    boolean lists = unitesLists || isShapeless(inside) || isShapeless(outside);
    Mask otherLanes = selections.joining();
    if (otherLanes == null || !trace.passes.isOn(Pass.UNIONS)) {
      return null;
    }
    if (!lists && (Syms.holdsList(inside) || Syms.holdsList(outside))) {
      trace.partedLists |= inside.isClosed() && outside.isClosed();
      return null;
    }
    Unions unions = new Unions(trace, selections);
    Sym first = unions.admit(inside, mask);
    Sym second = first == null ? null : unions.admit(outside, otherLanes);

    return first == null || second == null || !trace.passes.apply(Pass.UNIONS) ? null : unions.choose(mask, first, second);
  }

  /** Whether it is no engine term already, so that nothing is lost if another joins it. */
  private static boolean isShapeless(Sym term) {
    return term instanceof Union || (term instanceof Multi multi && multi.value().mayRefer());
  }

  /** A list is worth more as an engine term than the merge would gain. */
  private static boolean fitsColumn(Sym term) {
    return term instanceof Multi || (term.isConstant() && term.functor() != Functor.CONS);
  }

  /**
   * Whether two variables can be one: they are, or each is its path's own and has no other partner.
   */
  private boolean pair(Free a, Free b) {
    if (a.birth() < firstOwn || b.birth() < firstOwn || a.maybe() != null || b.maybe() != null) {
      return a == b;
    }
    partners.putIfAbsent(a, b);
    partners.putIfAbsent(b, a);
    return partners.get(a) == b && partners.get(b) == a;
  }
}
