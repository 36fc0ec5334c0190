package org.multilog.core.plan.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The ordinary terms that a state's terms are in one lane. */
public final class Instance {
  private final @Nullable Term[] slots;
  private final int[][] columns;
  private final int lane;
  private final @Nullable Heap heap;

  /** An instance of terms that have no columns. */
  Instance(int slots) {
    this(slots, new int[0][], 0, null);
  }

  public Instance(int slots, int[][] columns, int lane, @Nullable Heap heap) {
    this.slots = new Term[slots];
    this.columns = columns;
    this.lane = lane;
    this.heap = heap;
  }

  void set(int slot, Term value) {
    slots[slot] = value;
  }

  /** What the slots have become that the terms so far held, which are the first ones. */
  public Term[] slotsSoFar() {
    int count = 0;
    while (count < slots.length && slots[count] != null) {
      count++;
    }
    Term[] terms = new Term[count];
    System.arraycopy(slots, 0, terms, 0, count);
    return terms;
  }

  /** The term of a pattern. Its structures are new, so the receiver may change them. */
  public Term term(Sym pattern) {
    if (pattern instanceof Compound compound) {
      Term[] args = new Term[compound.arity()];
      for (int i = 0; i < args.length; i++) {
        args[i] = term(compound.arg(i));
      }
      return Struct.of(compound.functor(), args);
    }
    if (pattern instanceof Slot slot) {
      Term known = slots[slot.index()];
      if (known == null) {
        MultiVariable maybe = slot.maybe();
        boolean bound = maybe != null && columns[maybe.value().column()][lane] != Cells.HOLE;
        known = maybe != null && bound ? value(maybe.value()) : new Var();
        slots[slot.index()] = known;
      }
      return known;
    }
    return pattern instanceof MultiVariable multi
        ? value(multi.value())
        : ((Ground) pattern).term();
  }

  private Term value(Value value) {
    int column = value.column();
    int cell = columns[column][lane];
    return switch (value.type()) {
      case INT -> Int.of(cell);
      case CELL -> Objects.requireNonNull(heap).get(cell);
      case LONG -> Int.of(Cells.join(cell, columns[column + 1][lane]));
      case FLOAT -> new Real(Double.longBitsToDouble(Cells.join(cell, columns[column + 1][lane])));
    };
  }
}
