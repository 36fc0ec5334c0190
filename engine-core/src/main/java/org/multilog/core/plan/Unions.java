package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Union;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;

/** Makes and takes apart the terms whose functor differs by lane. */
final class Unions {
  /** A union of more nodes than this would cost more in selecting than its paths do apart. */
  private static final int MOST_NODES = 200;

  private final Trace trace;
  private final Selections selections;
  private int nodes;

  Unions(Trace trace) {
    this(trace, new Selections(trace.relations));
  }

  Unions(Trace trace, Selections selections) {
    this.trace = trace;
    this.selections = selections;
  }

  /**
   * A closed term in the form that a union holds, or null if it has none.
   *
   * @param lanes those in which the term is real, and so must be checked to be made of cells
   */
  @Nullable Sym admit(Sym term, Mask lanes) {
    if (term instanceof Multi multi && !multi.value().isCell()) {
      if (multi.value().isWide() || trace.path.precision() != Precision.NARROW) {
        return null;
      }
      Mask before = trace.path.mask();
      trace.path.keep(lanes);
      Value cell = trace.math.storable(multi.value());
      trace.path.moveTo(before);
      return new Multi(cell);
    }
    if (term.functor() == null) {
      return term.isClosed() ? term : null;
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      Sym arg = ++nodes > MOST_NODES ? null : admit(args[i], lanes);
      if (arg == null) {
        return null;
      }
      args[i] = arg;
    }
    return term.isConstant() ? term : new Compound(((Compound) term).functor(), args);
  }

  /** One term that is the first under a mask and the second elsewhere. Both must be admitted. */
  Sym choose(Mask mask, Sym inside, Sym outside) {
    if (inside == outside || Syms.isSame(inside, outside)) {
      return inside;
    }
    Functor functor = inside.functor();
    if (functor != null && functor == outside.functor()) {
      Sym[] args = Syms.args(inside);
      for (int i = 0; i < args.length; i++) {
        args[i] = choose(mask, args[i], outside.arg(i));
      }
      return new Compound(functor, args);
    }
    if (isCell(inside, outside) && isCell(outside, inside)) {
      return trace.sym(selections.select(mask, cell(inside), cell(outside)));
    }
    Union first = asUnion(inside);
    Union second = asUnion(outside);
    Map<@Nullable Functor, Sym> cases = new LinkedHashMap<>();
    for (Sym each : first.cases()) {
      cases.put(each.functor(), each);
    }
    for (Sym each : second.cases()) {
      Sym partner = cases.get(each.functor());
      cases.put(each.functor(), partner == null ? each : choose(mask, partner, each));
    }
    Value tag = selections.select(mask, first.tag().value(), second.tag().value());
    trace.hasUnions = true;
    return new Union(new Multi(tag), List.copyOf(cases.values()));
  }

  /** A constant structure joins a column that refers to the heap in any case. */
  private static boolean isCell(Sym term, Sym other) {
    return term.functor() == null
        ? !(term instanceof Union)
        : term.isConstant() && other instanceof Multi multi && multi.value().mayRefer();
  }

  private Value cell(Sym leaf) {
    return leaf instanceof Multi multi
        ? multi.value()
        : Value.ofCell(trace.constants.put(Syms.toTerm(leaf, Map.of())));
  }

  /** A closed term as one that goes to the heap when it leaves the plan, as it must at once. */
  Sym forHeap(Sym term) {
    return term.functor() == null ? term : asUnion(term);
  }

  private Union asUnion(Sym term) {
    return term instanceof Union union
        ? union
        : new Union(new Multi(Value.of(tagOf(term))), List.of(term));
  }

  private int tagOf(Sym each) {
    Functor functor = each.functor();
    return functor == null ? 0 : trace.constants.header(functor);
  }

  /** The lanes in which a union is one of its cases. */
  Mask lanesOf(Union union, Sym each) {
    return trace.relations.equal(union.tag().value(), Value.of(tagOf(each)));
  }

  /** Keeps the lanes in which a union has a functor, and gives it there. Null if none is left. */
  @Nullable Sym narrow(Union union, Functor functor) {
    Sym found = null;
    Mask lanes = Mask.NONE;
    for (Sym each : union.cases()) {
      Sym structure = each.functor() == functor ? each : null;
      Mask here = lanesOf(union, each);
      if (each instanceof Multi multi && multi.value().mayRefer()) {
        structure = read(multi.value(), functor);
        here = trace.logic.and(here, trace.fields.hasFunctor(trace, multi.value(), functor));
      }
      if (structure != null) {
        found = found == null ? structure : choose(lanesOf(union, each), structure, found);
        lanes = trace.logic.or(lanes, here);
      }
    }
    return trace.path.keep(lanes) ? found : null;
  }

  private Sym read(Value cell, Functor functor) {
    Sym[] args = new Sym[functor.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = trace.fields.argument(trace, cell, functor, i);
    }
    return new Compound(functor, args);
  }

  /**
   * An alternative for each case of the first union that is an argument of a builtin, or ends a
   * list that is. Null if there is no such union.
   */
  @Nullable List<Goal> split(Goal goal, Sym call) {
    Sym[] args = Syms.args(call);
    for (int i = 0; i < args.length; i++) {
      if (!args[i].isConstant() && Syms.end(args[i]) instanceof Union union) {
        List<Goal> alternatives = new ArrayList<>();
        for (Sym each : union.cases()) {
          Sym[] narrowed = args.clone();
          narrowed[i] = endingIn(args[i], each);
          Goal rest = goal.call(new Compound(((Compound) call).functor(), narrowed), goal.next);
          alternatives.add(
              goal.call(Compound.of("==", union.tag(), Syms.integer(tagOf(each))), rest));
        }
        return alternatives;
      }
    }
    return null;
  }

  private static Sym endingIn(Sym list, Sym end) {
    return list.functor() == Functor.CONS
        ? new Compound(Functor.CONS, list.arg(0), endingIn(list.arg(1), end))
        : end;
  }
}
