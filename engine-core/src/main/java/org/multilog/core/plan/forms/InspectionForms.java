package org.multilog.core.plan.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.HeapQueries;
import org.multilog.core.plan.value.Logic;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;

/**
 * The lane forms of type tests, and of the builtins that look only at a term's engine structure.
 */
final class InspectionForms {
  private final PlanningContext context;
  private final Logic logic;
  private final Relations relations;

  InspectionForms(PlanningContext context) {
    this.context = context;
    logic = context.logic;
    relations = context.relations;
  }

  /** Plans a call that has columns in it, and says whether any lane is left. */
  boolean call(LaneForm form, Sym call) {
    Sym first = call.arg(0);
    return switch (form) {
      case VAR, NONVAR, INTEGER, FLOAT, NUMBER, ATOM, ATOMIC, COMPOUND ->
          context.path.keep(hasType(form, first));
      case IS_LIST -> isList(Syms.end(first));
      case GROUND -> context.path.keep(ground(first, 0));
      case COPY_TERM -> unify(call.arg(1), copy(first, new HashMap<>(), 0));
      case LENGTH -> length(first, call.arg(1));
      case FUNCTOR -> functor(structure(first), call);
      case UNIV ->
          first instanceof EngineVariable
              ? assemble(first, call.arg(1))
              : takeApart(first, call.arg(1));
      case ARG -> argument(call);
      default -> throw new NoLaneForm();
    };
  }

  private Mask hasType(LaneForm type, Sym term) {
    if (term instanceof EngineVariable variable) {
      Mask unbound = context.unbound(variable);
      Value cells = variable.maybe();
      if (type == LaneForm.VAR) {
        return unbound;
      }
      return cells == null ? Mask.NONE : logic.and(logic.not(unbound), hasType(type, cells));
    }
    if (term instanceof MultiVariable multi) {
      return hasType(type, multi.value());
    }
    return type == LaneForm.NONVAR || type == LaneForm.COMPOUND ? Mask.ALL : Mask.NONE;
  }

  private Mask hasType(LaneForm type, Value value) {
    boolean cell = value.type() == Type.CELL;
    return switch (type) {
      case NONVAR -> Mask.ALL;
      case ATOM -> cell ? isAtomCell(value) : Mask.NONE;
      case COMPOUND -> relations.isKind(value, Cells.STRUCTURE);
      case ATOMIC -> logic.not(hasType(LaneForm.COMPOUND, value));
      case NUMBER ->
          logic.or(
              logic.or(hasType(LaneForm.INTEGER, value), hasType(LaneForm.FLOAT, value)),
              relations.isKind(value, Cells.RATIONAL));
      case FLOAT -> value.type() == Type.FLOAT ? Mask.ALL : relations.isKind(value, Cells.FLOAT);
      case INTEGER -> cell ? isIntegerCell(value) : value.isInteger() ? Mask.ALL : Mask.NONE;
      default -> Mask.NONE;
    };
  }

  /** The empty list is held like an atom, but is none. */
  private Mask isAtomCell(Value cell) {
    return logic.and(
        relations.isAtom(cell), logic.not(relations.equal(cell, context.value(Syms.NIL))));
  }

  private Mask isIntegerCell(Value cell) {
    Mask boxed = logic.or(relations.isKind(cell, Cells.LONG), relations.isKind(cell, Cells.BIG));
    return logic.or(relations.isSmall(cell), boxed);
  }

  private Mask ground(Sym term, int depth) {
    if (term instanceof EngineVariable variable) {
      return logic.not(context.unbound(variable));
    }
    Mask ground = Mask.ALL;
    for (Sym arg : term.isClosed() ? new Sym[0] : Syms.args(term)) {
      ground = logic.and(ground, ground(arg, Syms.deeper(depth)));
    }
    return ground;
  }

  private Sym copy(Sym term, Map<EngineVariable, EngineVariable> copies, int depth) {
    if (term instanceof EngineVariable variable) {
      copies.putIfAbsent(variable, context.variable(variable.maybe()));
      return Objects.requireNonNull(copies.get(variable));
    }
    if (term.isClosed()) {
      return term;
    }
    Sym[] args = Syms.args(term);
    for (int i = 0; i < args.length; i++) {
      args[i] = copy(args[i], copies, Syms.deeper(depth));
    }
    return new Compound(Objects.requireNonNull(term.functor()), args);
  }

  private boolean isList(Sym end) {
    return end instanceof MultiVariable multi
        ? context.path.keep(
            relations.less(Value.of(Heap.NO_LIST), structures().length(multi.value())))
        : Syms.is(known(end), Atom.NIL);
  }

  private boolean length(Sym list, Sym length) {
    Sym end = Syms.end(list);
    if (!(Syms.is(end, Atom.NIL) || end instanceof MultiVariable)
        || !(Syms.isUnbound(length) || Syms.isInteger(length))) {
      throw new NoLaneForm();
    }
    if (Syms.isInteger(length)) {
      // A negative length is an error.
      context.math.limit(context.value(length), 0, Integer.MAX_VALUE);
    }
    Value rest =
        end instanceof MultiVariable multi
            ? context.math.natural(structures().length(multi.value()))
            : Value.of(0);
    return unify(length, context.sym(context.math.add(rest, Value.of(Syms.spine(list)))));
  }

  private HeapQueries structures() {
    return new HeapQueries(context.path, context.constants);
  }

  private boolean functor(Functor functor, Sym call) {
    return unify(call.arg(1), new Ground(functor.name()))
        && unify(call.arg(2), Syms.integer(functor.arity()));
  }

  private boolean takeApart(Sym term, Sym list) {
    Functor functor = structure(term);
    Sym end = known(Syms.end(list));
    if (!(end instanceof EngineVariable) && !Syms.is(end, Atom.NIL)) {
      throw new NoLaneForm();
    }
    Sym parts = Syms.list(List.of(Syms.args(term)));
    return unify(list, new Compound(Functor.CONS, new Ground(functor.name()), parts));
  }

  private boolean assemble(Sym variable, Sym list) {
    Sym[] args = new Sym[Math.max(0, Syms.spine(list) - 1)];
    Functor name = args.length == 0 ? null : Syms.predicate(list.arg(0));
    if (name == null || name.arity() > 0 || !Syms.is(Syms.end(list), Atom.NIL)) {
      throw new NoLaneForm();
    }
    Sym rest = list.arg(1);
    for (int i = 0; i < args.length; i++, rest = rest.arg(1)) {
      args[i] = rest.arg(0);
    }
    return unify(known(variable), new Compound(Functor.of(name.name(), args.length), args));
  }

  private boolean argument(Sym call) {
    if (call.arg(0) instanceof MultiVariable index && call.arg(1).isConstant()) {
      return lookUp(index.value(), call.arg(1), call.arg(2));
    }
    Int index = Syms.asInt(call.arg(0));
    if (index == null || index.value() < 1) {
      throw new NoLaneForm();
    }
    Sym term = call.arg(1);
    if (term instanceof MultiVariable multi && index.value() <= Cells.MAX_INTEGER) {
      int position = (int) index.value() - 1;
      Functor sole = context.fields.soleFunctor(multi.value());
      return sole != null
          ? position < sole.arity()
              && unify(call.arg(2), context.fields.argument(context, multi.value(), sole, position))
          : context.path.keep(relations.less(Value.of(position), structures().arity(multi.value())))
              && unify(
                  call.arg(2),
                  new MultiVariable(context.path.graph().argument(multi.value(), position)));
    }
    return index.value() <= structure(term).arity()
        && unify(call.arg(2), term.arg((int) index.value() - 1));
  }

  /** A constant that lanes index is a table. */
  private boolean lookUp(Value index, Sym constant, Sym argument) {
    int[] table = new int[structure(constant).arity()];
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int i = 0; i < table.length; i++) {
      table[i] = context.constants.put(Syms.toTerm(constant.arg(i), Map.of()));
      low = Math.min(low, table[i]);
      high = Math.max(high, table[i]);
    }
    Value position = context.math.limit(context.math.number(index), 0, Cells.MAX_INTEGER);
    return context.path.keep(relations.less(Value.of(0), position))
        && context.path.keep(relations.less(position, Value.of(table.length + 1)))
        && unify(
            argument,
            context.sym(
                context
                    .path
                    .graph()
                    .entry(table, context.math.add(position, Value.of(-1)), low, high)));
  }

  private boolean unify(Sym left, Sym right) {
    return context.unifier.unify(left, right);
  }

  private static Functor structure(Sym term) {
    Functor functor = term.functor();
    if (functor == null || functor.arity() == 0) {
      throw new NoLaneForm();
    }
    return functor;
  }

  /** A term whose root is the same in all lanes. */
  private static Sym known(Sym term) {
    if (Syms.differsByLane(term)) {
      throw new NoLaneForm();
    }
    return term;
  }
}
