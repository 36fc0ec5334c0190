package org.multilog.core.sld.code;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The source of the goal that starts at an instruction, kept so that it can be offered. */
public final class GoalSource {
  /** The goal, or null where the instruction only sets slots. */
  public final @Nullable Term goal;

  /** Whether it cuts, and so means something else when given to {@code call/1}. */
  public final boolean cuts;

  /**
   * The slots that are not yet set here, or null if the goal is a live term and not a stored one.
   */
  private final @Nullable BitSet unset;

  /** The instruction after the whole goal. */
  public Instruction after;

  public GoalSource(@Nullable Term goal, boolean cuts, @Nullable BitSet unset, Instruction after) {
    this.goal = goal;
    this.cuts = cuts;
    this.unset = unset;
    this.after = after;
  }

  /** Whether the code refers to terms only through slots, and so serves for copies of them. */
  public boolean isStored() {
    return unset != null;
  }

  /** Whether a slot holds a term of this call here, and not one that was left behind. */
  public boolean isSet(int slot) {
    return unset == null || !unset.get(slot);
  }

  /** The slots of a stored clause that are not yet set here, in a copy. */
  public BitSet unset() {
    return (BitSet) Objects.requireNonNull(unset).clone();
  }

  /** A copy of the slots with a fresh variable in each that the clause has yet to set. */
  public Term[] complete(Term[] slots) {
    Term[] complete = slots.clone();
    if (unset != null) {
      for (int slot = unset.nextSetBit(0); slot >= 0; slot = unset.nextSetBit(slot + 1)) {
        complete[slot] = Var.placeholder();
      }
    }
    return complete;
  }

  /** A part of the source over the live variables in slots that are {@link #complete}. */
  public Term instantiate(Term part, Term[] slots) {
    return unset == null ? part : Clause.instantiate(part, slots);
  }
}
