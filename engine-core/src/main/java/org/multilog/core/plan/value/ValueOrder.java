package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Op;

/** The standard order of two values. That of integers and atoms is the order of integer keys. */
public final class ValueOrder {
  private final Path path;
  private final Constants constants;
  private final Relations relations;

  public ValueOrder(Path path, Constants constants) {
    this.path = path;
    this.constants = constants;
    relations = new Relations(path);
  }

  /** The lanes where one value comes before another, and those where the two are identical. */
  public record Verdict(Mask less, Mask equal) {}

  public Verdict compare(Value left, Value right) {
    if (left.isInteger() && right.isInteger()) {
      return byKeys(left, right);
    }
    if (!left.isCell() || !right.isCell()) {
      throw new NoLaneForm();
    }
    if (left.mayRefer() || right.mayRefer()) {
      Graph graph = path.graph;
      Node sign =
          graph.node(
              Op.ORDER, path.logic.lanes(path.mask()), graph.narrow(left), graph.narrow(right));
      return byKeys(new Value(sign, 0, Type.INT, -1, 1), Value.of(0));
    }
    int[] ranks = constants.atomRanks();
    return byKeys(key(left, ranks), key(right, ranks));
  }

  private Verdict byKeys(Value left, Value right) {
    return new Verdict(relations.less(left, right), relations.equal(left, right));
  }

  /** An atom that is made after the ranks has none, and fails a check. */
  private Value key(Value cell, int[] ranks) {
    if (cell.isInteger()) {
      return cell;
    }
    Mask atom = relations.isAtom(cell);
    Value rank = path.graph.lookup(ranks, cell, -Cells.FIRST_ATOM, 0, ranks.length);
    path.forbid(path.logic.and(atom, relations.equal(rank, Value.of(0))));
    Value key = new IntegerMath(path).add(rank, Value.of(Cells.MAX_INTEGER));
    return relations.select(atom, key, cell.within(Cells.MIN_INTEGER, Cells.FIRST_CONSTANT));
  }
}
