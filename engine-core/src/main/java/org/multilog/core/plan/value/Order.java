package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;

/** The standard order of integers and atoms, as the order of integer keys. */
public final class Order {
  private final Path path;
  private final Constants constants;
  private final Relations relations;

  public Order(Path path, Constants constants) {
    this.path = path;
    this.constants = constants;
    relations = new Relations(path);
  }

  /** A key for each of some values. It can only be compared with the other keys of this call. */
  public Value[] keys(Value... values) {
    boolean integers = true;
    boolean immediates = true;
    for (Value value : values) {
      integers &= value.isInteger();
      immediates &= value.isCell() && !value.mayRefer();
    }
    if (!integers && !immediates) {
      throw new NoLaneForm();
    }
    Value[] keys = values.clone();
    int[] ranks = integers ? null : constants.atomRanks();
    for (int i = 0; ranks != null && i < keys.length; i++) {
      keys[i] = values[i].isInteger() ? values[i] : key(values[i], ranks);
    }
    return keys;
  }

  /** An atom that is made after the ranks has none, and fails a check. */
  private Value key(Value cell, int[] ranks) {
    Mask atom = relations.isAtom(cell);
    Value rank = path.graph.lookup(ranks, cell, -Cells.FIRST_ATOM, 0, ranks.length);
    path.forbid(path.logic.and(atom, relations.equal(rank, Value.of(0))));
    Value key = new IntegerMath(path).add(rank, Value.of(Cells.MAX_INTEGER));
    return relations.select(atom, key, cell.within(Cells.MIN_INTEGER, Cells.FIRST_CONSTANT));
  }
}
