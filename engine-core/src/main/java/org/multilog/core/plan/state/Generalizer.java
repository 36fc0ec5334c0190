package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;

/**
 * Makes the most specific state that holds an old state and a resolvent of the same skeleton. What
 * they agree on stays an engine term, and each pair of leaves that differ becomes a column. A
 * variable that meets a value becomes one that only some lanes have bound.
 */
final class Generalizer {
  private final Map<List<Object>, MultiVariable> columns = new HashMap<>();
  private final List<Boolean> refers = new ArrayList<>();
  private final Map<List<Object>, Slot> slots = new HashMap<>();
  private final Set<Object> oldVariables = new HashSet<>();
  private final Set<Object> arrivingVariables = new HashSet<>();
  private final boolean first;
  private boolean fails;

  private Generalizer(boolean first) {
    this.first = first;
  }

  /**
   * The state, or null if a variable of one stands where the other has two different leaves, or
   * within what has to be a column.
   */
  static @Nullable State join(@Nullable State old, Resolvent arrival) {
    Generalizer generalizer = new Generalizer(old == null);
    List<Step> before = old == null ? arrival.steps() : old.steps();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      Step step = arrival.steps().get(i);
      steps.add(step.with(generalizer.join(before.get(i).term(), step.term(), false)));
    }
    boolean[] refers = new boolean[generalizer.refers.size()];
    for (int i = 0; i < refers.length; i++) {
      refers[i] = generalizer.refers.get(i);
    }
    Resolvent general =
        new Resolvent(steps, generalizer.slots.size(), arrival.depth(), arrival.lineage());
    return generalizer.fails ? null : new State(general, refers);
  }

  private Sym join(Sym old, Sym arrival, boolean tail) {
    if (old instanceof Slot || arrival instanceof Slot) {
      return variable(old, arrival);
    }
    if (old instanceof Compound before
        && arrival instanceof Compound now
        && agree(before, now, tail)) {
      Sym[] args = new Sym[now.arity()];
      for (int i = 0; i < args.length; i++) {
        args[i] = join(before.arg(i), now.arg(i), i == 1 && now.functor() == Functor.CONS);
      }
      return new Compound(now.functor(), args);
    }
    return Syms.isSame(old, arrival) ? old : column(old, arrival);
  }

  /** Whether two structures stay one. Lists of unlike length do not, or no state would ever fit. */
  private static boolean agree(Compound old, Compound arrival, boolean tail) {
    if (old.functor() != arrival.functor() || AnswerHistory.isRecord(old)) {
      return false;
    }
    return tail || !old.isClosed() || Syms.spine(old) == Syms.spine(arrival);
  }

  private Slot variable(Sym old, Sym arrival) {
    List<Object> pair = List.of(Syms.identity(old), Syms.identity(arrival));
    Slot slot = slots.get(pair);
    if (slot == null) {
      fails |= old instanceof Slot && !oldVariables.add(pair.get(0));
      fails |= arrival instanceof Slot && !arrivingVariables.add(pair.get(1));
      boolean plain = Syms.isPlainSlot(old) && Syms.isPlainSlot(arrival);
      MultiVariable maybe =
          plain ? null : new MultiVariable(newColumn(Syms.cells(old), Syms.cells(arrival)));
      slot = new Slot(slots.size(), maybe);
      slots.put(pair, slot);
    }
    return slot;
  }

  private MultiVariable column(Sym old, Sym arrival) {
    List<Object> pair = List.of(Syms.identity(old), Syms.identity(arrival));
    MultiVariable column = columns.get(pair);
    if (column == null) {
      column = new MultiVariable(newColumn(old, arrival));
      columns.put(pair, column);
    }
    return column;
  }

  private Value newColumn(Sym old, Sym arrival) {
    fails |= !old.isClosed() || !arrival.isClosed();
    int index = refers.size();
    Type storage = Syms.storage(old);
    if (storage != Type.CELL && storage == Syms.storage(arrival)) {
      refers.addAll(List.of(false, false));
      return Value.wideColumn(index, storage);
    }
    CellRange span =
        CellRange.of(old).join(CellRange.of(arrival), !first && old instanceof MultiVariable);
    Value value = Value.column(index, span.low(), span.high());
    refers.add(value.mayRefer());
    return value;
  }
}
