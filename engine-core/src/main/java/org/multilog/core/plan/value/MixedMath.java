package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;

/** What can be done with numbers whichever of their lanes are integers, and whichever floats. */
public final class MixedMath {
  /** The kinds of number that a cell may be, as bits. */
  public static final int SMALL = 1;

  public static final int LONG = 1 << Cells.LONG;
  public static final int FLOAT = 1 << Cells.FLOAT;

  private final Path path;
  private final Logic logic;
  private final Relations relations;
  private final FloatMath floats;

  public MixedMath(Path path) {
    this.path = path;
    logic = path.logic;
    relations = new Relations(path);
    floats = new FloatMath(path);
  }

  /** A cell, checked to be one of some kinds of number. */
  public Quantity read(Value cell, int kinds) {
    if (kinds == SMALL || !cell.mayRefer()) {
      return Quantity.of(new IntegerMath(path).number(cell));
    }
    Mask small = (kinds & SMALL) == 0 ? Mask.NONE : relations.isSmall(cell);
    Mask large = (kinds & LONG) == 0 ? Mask.NONE : relations.isKind(cell, Cells.LONG);
    Mask real = (kinds & FLOAT) == 0 ? Mask.NONE : relations.isKind(cell, Cells.FLOAT);
    Mask whole = logic.or(small, large);
    path.forbid(logic.not(logic.or(whole, real)));
    Value integer =
        relations.select(
            large,
            path.graph.unbox(cell, Type.LONG),
            cell.within(Cells.MIN_INTEGER, Cells.MAX_INTEGER));
    return new Quantity(
        real == Mask.NONE ? Mask.ALL : whole, integer, path.graph.unbox(cell, Type.FLOAT));
  }

  /** One number under a mask and another elsewhere. Neither may be mixed. */
  public Quantity choose(Mask mask, Value inside, Value outside) {
    if (inside.isInteger() == outside.isInteger()) {
      return Quantity.of(relations.select(mask, inside, outside));
    }
    return inside.isInteger()
        ? new Quantity(mask, inside, outside)
        : new Quantity(logic.not(mask), outside, inside);
  }

  /** A number, checked to be an integer. */
  public Value integer(Quantity a) {
    if (a.whole() == Mask.NONE) {
      throw new NoLaneForm();
    }
    path.forbid(logic.not(a.whole()));
    return a.integer();
  }

  /**
   * The lanes of the path that meet a condition, as floats. An integer is checked to lose nothing.
   */
  public Value real(Quantity a, Mask condition) {
    if (a.whole() == Mask.NONE) {
      return a.real();
    }
    Mask lanes = path.mask();
    try {
      path.keep(logic.and(condition, a.whole()));
      return relations.select(a.whole(), floats.toFloat(a.integer()), a.real());
    } finally {
      path.moveTo(lanes);
    }
  }

  public Mask less(Quantity a, Quantity b) {
    return compare(a, b, true);
  }

  public Mask equal(Quantity a, Quantity b) {
    return compare(a, b, false);
  }

  private Mask compare(Quantity a, Quantity b, boolean less) {
    Mask whole = logic.and(a.whole(), b.whole());
    Mask others = logic.not(whole);
    Mask holds = Mask.NONE;
    if (whole != Mask.NONE) {
      Value x = a.integer();
      Value y = b.integer();
      holds = logic.and(whole, less ? relations.less(x, y) : relations.equal(x, y));
    }
    if (others != Mask.NONE) {
      Value x = real(a, others);
      Value y = real(b, others);
      holds = logic.or(holds, logic.and(others, less ? floats.less(x, y) : floats.equal(x, y)));
    }
    return holds;
  }

  /**
   * The lesser or the greater of two numbers, where at least one may be a float. A float wins a
   * tie.
   */
  public Quantity extreme(Quantity a, Quantity b, boolean least) {
    Mask first = least ? less(a, b) : less(b, a);
    Mask second = least ? less(b, a) : less(a, b);
    Mask both = logic.and(a.whole(), b.whole());
    Mask others = logic.not(both);
    Value x = real(a, others);
    Value y = real(b, others);
    // Zeros of unlike sign, and what is not a number, have rules of their own.
    Mask tie = logic.and(others, logic.not(logic.or(first, second)));
    path.forbid(logic.and(tie, logic.not(relations.equal(x, y))));
    Mask whole =
        logic.or(both, logic.or(logic.and(first, a.whole()), logic.and(second, b.whole())));
    Value integer =
        a.whole() == Mask.NONE
            ? b.integer()
            : b.whole() == Mask.NONE
                ? a.integer()
                : relations.select(first, a.integer(), b.integer());
    return new Quantity(whole, integer, relations.select(first, x, y));
  }
}
