package org.multilog.core.sld;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The source of the goal that starts at an instruction, kept so that it can be offered. */
final class Site {
  /** The goal, or null where the instruction only sets slots. */
  final @Nullable Term goal;

  /** Whether it cuts, and so means something else when given to {@code call/1}. */
  final boolean cuts;

  /**
   * The slots that are not yet set here, or null if the goal is a live term and not a stored one.
   */
  private final @Nullable BitSet unset;

  /** The instruction after the whole goal. */
  Instruction after;

  Site(@Nullable Term goal, boolean cuts, @Nullable BitSet unset, Instruction after) {
    this.goal = goal;
    this.cuts = cuts;
    this.unset = unset;
    this.after = after;
  }

  /** Whether the code refers to terms only through slots, and so serves for copies of them. */
  boolean isStored() {
    return unset != null;
  }

  /** Whether a slot holds a term of this call here, and not one that was left behind. */
  boolean isSet(int slot) {
    return unset == null || !unset.get(slot);
  }

  /** The slots of a stored clause that are not yet set here, in a copy. */
  BitSet unset() {
    return (BitSet) Objects.requireNonNull(unset).clone();
  }

  /** A copy of the slots with a fresh variable in each that the clause has yet to set. */
  Term[] complete(Term[] slots) {
    Term[] complete = slots.clone();
    if (unset != null) {
      for (int slot = unset.nextSetBit(0); slot >= 0; slot = unset.nextSetBit(slot + 1)) {
        complete[slot] = Var.placeholder();
      }
    }
    return complete;
  }

  /** A part of the source over the live variables in slots that are {@link #complete}. */
  Term instantiate(Term part, Term[] slots) {
    return unset == null ? part : Clause.instantiate(part, slots);
  }
}
