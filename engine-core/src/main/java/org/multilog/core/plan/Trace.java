package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.IntegerMath;
import org.multilog.core.plan.value.Logic;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Path;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.PassManager;

/**
 * The bindings and the lanes of the path that is being planned, and the tools that work on them.
 */
final class Trace {
  final Path path;
  final Logic logic;
  final Relations relations;
  final IntegerMath math;
  final Unifier unifier;
  final Constants constants;
  final Fields fields;
  final Probes probes;
  final PassManager passes;
  private final List<Free> trail = new ArrayList<>();
  private int births;

  Trace(Precision precision, Fields fields, PassManager passes) {
    this.passes = passes;
    this.fields = fields;
    constants = fields.constants;
    path = new Path(precision);
    logic = path.logic();
    relations = new Relations(path);
    math = new IntegerMath(path);
    unifier = new Unifier(this);
    probes = new Probes(this);
  }

  Free variable(@Nullable Value maybe) {
    return new Free(births++, maybe);
  }

  /** The birth of the next variable. */
  int births() {
    return births;
  }

  void bind(Free variable, Sym value) {
    variable.set(value);
    trail.add(variable);
  }

  int mark() {
    return trail.size();
  }

  /** The variables that were bound since a mark. */
  List<Free> boundSince(int mark) {
    return trail.subList(mark, trail.size());
  }

  void undo(int mark) {
    for (int i = trail.size() - 1; i >= mark; i--) {
      trail.remove(i).set(null);
    }
  }

  /** A pattern with a variable for each slot. Slots that are null in the array get new ones. */
  Sym instantiate(Sym pattern, @Nullable Sym[] slots) {
    if (pattern instanceof Slot slot) {
      Sym known = slots[slot.index()];
      if (known == null) {
        Multi maybe = slot.maybe();
        known = variable(maybe == null ? null : maybe.value());
        slots[slot.index()] = known;
      }
      return known.deref();
    }
    if (pattern.isClosed() || !(pattern instanceof Compound compound)) {
      return pattern;
    }
    Sym[] args = new Sym[compound.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = instantiate(compound.arg(i), slots);
    }
    return new Compound(compound.functor(), args);
  }

  /** A constant or a multi variable as a value. */
  Value value(Sym leaf) {
    if (leaf instanceof Multi multi) {
      return multi.value();
    }

    Term term = Syms.toTerm(leaf, Map.of());
    if (term instanceof Int integer) {
      return path.graph().constant(integer.value());
    }
    return term instanceof Real real
        ? path.graph().constant(real.value())
        : Value.ofCell(constants.put(term));
  }

  /** A value as a term, which is an engine term if all lanes agree. */
  Sym sym(Value value) {
    if (!value.isConstant()) {
      return new Multi(value);
    }
    return value.isInteger()
        ? Syms.integer(value.low())
        : new Ground(new Heap(constants).get((int) value.low()));
  }

  /** The lanes that have not bound a variable. */
  Mask unbound(Free variable) {
    Value maybe = variable.maybe();
    return maybe == null ? Mask.ALL : relations.equal(maybe, Value.ofCell(Cells.HOLE));
  }
}
