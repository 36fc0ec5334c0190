package org.multilog.core.plan.value;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Op;

/**
 * A set of lanes, as a formula. {@link Logic} makes each formula once, so identity is equality.
 *
 * <p>The mask of a path is a chain of {@link Both} that leans to the left, with the newest test on
 * the right. A mask therefore shows which masks it was narrowed from.
 */
public abstract sealed class Mask {
  public static final Mask ALL = new Constant(Node.ONES);
  public static final Mask NONE = new Constant(Node.ZERO);

  /** The lanes, once something has needed them. */
  @Nullable Node node;

  @Nullable Mask negation;

  /** The number of tests along the chain. */
  public int depth() {
    return 1;
  }

  /** All lanes or none. */
  private static final class Constant extends Mask {
    Constant(Node lanes) {
      node = lanes;
    }

    @Override
    public int depth() {
      return 0;
    }
  }

  /** How a difference stands to a constant. */
  enum Relation {
    EQUAL,
    DIFFERENT,
    BELOW,
    AT_LEAST;

    Relation opposite() {
      return switch (this) {
        case EQUAL -> DIFFERENT;
        case DIFFERENT -> EQUAL;
        case BELOW -> AT_LEAST;
        case AT_LEAST -> BELOW;
      };
    }
  }

  /** The lanes where {@code left - right} stands in a relation to {@code k}. */
  static final class Test extends Mask {
    final Relation relation;
    final Node left;
    final Node right;
    final long k;

    Test(Relation relation, Node left, Node right, long k) {
      this.relation = relation;
      this.left = left;
      this.right = right;
      this.k = k;
    }

    /** Whether no lane can pass both this test and another. */
    boolean excludes(Test other) {
      if (!left.is(other.left) || !right.is(other.right)) {
        return isAtomicWhereRead(other) || other.isAtomicWhereRead(this);
      }
      return switch (relation) {
        case EQUAL -> !other.holdsAt(k);
        case DIFFERENT -> other.relation == Relation.EQUAL && other.k == k;
        case BELOW ->
            other.relation != relation && other.relation != Relation.DIFFERENT && other.k >= k;
        case AT_LEAST -> other.relation != relation && other.excludes(this);
      };
    }

    /**
     * Whether this asks a cell to be an integer or an atom, and the other test finds its header.
     */
    private boolean isAtomicWhereRead(Test header) {
      return header.left.op == Op.FETCH
          && header.left.operands[0].is(left)
          && isConstant()
          && header.isConstant()
          && header.k != 0
          && !Cells.isReference(k);
    }

    private boolean isConstant() {
      return relation == Relation.EQUAL && right.is(Node.ZERO);
    }

    private boolean holdsAt(long difference) {
      return switch (relation) {
        case EQUAL -> difference == k;
        case DIFFERENT -> difference != k;
        case BELOW -> difference < k;
        case AT_LEAST -> difference >= k;
      };
    }
  }

  /** The lanes in both of two masks. */
  static final class Both extends Mask {
    final Mask left;
    final Mask right;
    private final int depth;

    Both(Mask left, Mask right) {
      this.left = left;
      this.right = right;
      depth = left.depth() + right.depth();
    }

    @Override
    public int depth() {
      return depth;
    }
  }

  /** The lanes outside a {@link Both}. */
  static final class Outside extends Mask {
    final Both inside;

    Outside(Both inside) {
      this.inside = inside;
      negation = inside;
    }
  }
}
