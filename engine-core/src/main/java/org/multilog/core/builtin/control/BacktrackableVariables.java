package org.multilog.core.builtin.control;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** One query's values of {@code b_setval/2}, which hide those of its engine. */
public final class BacktrackableVariables implements Footprint.Holder {
  /** Fills the cell of a variable whose assignments have all been undone. */
  private static final Term UNSET = new Var();

  private static final int ENTRY_BYTES = 80;

  private final Map<Atom, Struct> cells = new HashMap<>();

  /** What the query last gave to {@code nb_setval/2}, which counts against its memory. */
  private final Map<Atom, Term> stored = new HashMap<>();

  /** The value of a global variable of either kind. */
  static @Nullable Term lookUp(Context context, Atom key) {
    Struct cell = context.service(BacktrackableVariables.class).cells.get(key);
    return cell != null && cell.rawArg(0) != UNSET
        ? cell.rawArg(0)
        : context.service(GlobalVariables.class).values.get(key);
  }

  Set<Atom> keys() {
    return cells.keySet();
  }

  void set(Atom key, Term value, Machine machine) {
    Struct cell = cells.get(key);
    if (cell == null) {
      cell = Struct.of("value", UNSET);
      cells.put(key, cell);
    }
    machine.assign(cell, 0, value);
  }

  /** Uncovers the engine's variable, which the query has just set or deleted. */
  void forget(Atom key, @Nullable Term lasting) {
    cells.remove(key);
    if (lasting == null) {
      stored.remove(key);
    } else {
      stored.put(key, lasting);
    }
  }

  @Override
  public void measure(Footprint footprint) {
    footprint.addBytes((long) ENTRY_BYTES * (cells.size() + stored.size()));
    for (Map.Entry<Atom, Struct> cell : cells.entrySet()) {
      footprint.add(cell.getKey());
      footprint.add(cell.getValue());
    }
    for (Map.Entry<Atom, Term> variable : stored.entrySet()) {
      footprint.add(variable.getKey());
      footprint.add(variable.getValue());
    }
  }
}
