package org.multilog.core.sld.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Finds the slots that the rest of a clause still needs. */
public final class Liveness {
  private Liveness() {}

  /** The slots of the variables of a part of a stored clause. */
  public static BitSet variables(Term part) {
    BitSet slots = new BitSet();
    for (Var variable : Terms.variables(part)) {
      slots.set(Clause.slotOf(variable));
    }
    return slots;
  }

  /** The slots that are named by an instruction or by any that can follow it. */
  public static BitSet from(Instruction start) {
    BitSet live = new BitSet();
    Set<Instruction> seen = new HashSet<>();
    Deque<Instruction> pending = new ArrayDeque<>();
    pending.push(start);
    while (!pending.isEmpty()) {
      Instruction instruction = pending.pop();
      if (seen.add(instruction)) {
        live.or(variables(instruction.goal));
        pending.push(instruction.next);
        pending.push(instruction.otherwise);
      }
    }
    return live;
  }
}
