package org.multilog.core.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit 64 bits. {@link Num#of} makes one. */
public final class BigInt extends Num {
  /** Work on an integer of more bits than this counts as a long operation. */
  private static final int LARGE_BITS = 1 << 11;

  /** With more than this, one multiplication can take longer than a query may take to stop. */
  private static final int GIANT_BITS = 1 << 17;

  private final BigInteger value;

  BigInt(BigInteger value) {
    if (value.bitLength() > LARGE_BITS) {
      Watch.poll();
    }
    this.value = value;
  }

  /** Whether work on so many bits that is more than linear must be done {@link Watch#aside}. */
  public static boolean isGiant(double bits) {
    return bits > GIANT_BITS;
  }

  public BigInteger value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return isGiant(value.bitLength()) ? Watch.aside(value::toString) : value.toString();
  }
}
