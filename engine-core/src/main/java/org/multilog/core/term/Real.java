package org.multilog.core.term;

import org.jspecify.annotations.Nullable;

/** A float. Two are equal when they unify, so 0.0 and -0.0 differ. */
public final class Real extends Num {
  private final double value;

  public Real(double value) {
    this.value = value;
  }

  public double value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
