package org.multilog.term;

/** A float. */
public final class FloatTerm implements Term {
  private final double value;

  private FloatTerm(double value) {
    this.value = value;
  }

  /** The float with this value. */
  public static FloatTerm of(double value) {
    return new FloatTerm(value);
  }

  @Override
  public double asDouble() {
    return value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FloatTerm that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return ToEngine.of(this).toString();
  }
}
