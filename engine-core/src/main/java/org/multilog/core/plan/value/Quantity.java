package org.multilog.core.plan.value;

/**
 * A number that may be an integer in some lanes and a float in the others, as {@code A / B} is.
 *
 * @param whole the lanes of the path in which it is an integer
 * @param integer its value in those lanes
 * @param real its value in the others
 */
public record Quantity(Mask whole, Value integer, Value real) {

  /** A number that is of one type in all lanes. */
  public static Quantity of(Value number) {
    return new Quantity(number.isInteger() ? Mask.ALL : Mask.NONE, number, number);
  }

  public boolean isMixed() {
    return whole != Mask.ALL && whole != Mask.NONE;
  }

  /** The value of one that is not mixed. */
  public Value value() {
    if (isMixed()) {
      throw new NoLaneForm();
    }
    return whole == Mask.ALL ? integer : real;
  }
}
