package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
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
public final class PlanningContext {
  public final Path path;
  public final Logic logic;
  public final Relations relations;
  public final IntegerMath math;
  public final MultiUnifier unifier;
  public final Constants constants;
  public final TableFields fields;
  public final ProfileProbes probes;
  public final PassManager passes;
  private final List<EngineVariable> trail = new ArrayList<>();
  private int births;

  public PlanningContext(Precision precision, TableFields fields, PassManager passes) {
    this.passes = passes;
    this.fields = fields;
    constants = fields.constants;
    path = new Path(precision);
    logic = path.logic();
    relations = new Relations(path);
    math = new IntegerMath(path);
    unifier = new MultiUnifier(this);
    probes = new ProfileProbes(this);
  }

  public EngineVariable variable(@Nullable Value maybe) {
    return new EngineVariable(births++, maybe);
  }

  /** The birth of the next variable. */
  public int births() {
    return births;
  }

  public void bind(EngineVariable variable, Sym value) {
    variable.set(value);
    trail.add(variable);
  }

  public int mark() {
    return trail.size();
  }

  /** The variables that were bound since a mark. */
  public List<EngineVariable> boundSince(int mark) {
    return trail.subList(mark, trail.size());
  }

  public void undo(int mark) {
    for (int i = trail.size() - 1; i >= mark; i--) {
      trail.remove(i).set(null);
    }
  }

  /** A pattern with a variable for each slot. Slots that are null in the array get new ones. */
  public Sym instantiate(Sym pattern, @Nullable Sym[] slots) {
    if (pattern instanceof Slot slot) {
      Sym known = slots[slot.index()];
      if (known == null) {
        MultiVariable maybe = slot.maybe();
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
  public Value value(Sym leaf) {
    if (leaf instanceof MultiVariable multi) {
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
  public Sym sym(Value value) {
    if (!value.isConstant()) {
      return new MultiVariable(value);
    }
    return value.isInteger()
        ? Syms.integer(value.low())
        : new Ground(new Heap(constants).get((int) value.low()));
  }

  /** The lanes that have not bound a variable. */
  public Mask unbound(EngineVariable variable) {
    Value maybe = variable.maybe();
    return maybe == null ? Mask.ALL : relations.equal(maybe, Value.ofCell(Cells.HOLE));
  }
}
