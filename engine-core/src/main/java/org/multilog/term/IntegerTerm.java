package org.multilog.term;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. */
public final class IntegerTerm implements Term {
  private final long small;
  private final @Nullable BigInteger large;

  private IntegerTerm(long small, @Nullable BigInteger large) {
    this.small = small;
    this.large = large;
  }

  /** The integer with this value. */
  public static IntegerTerm of(long value) {
    return new IntegerTerm(value, null);
  }

  /** The integer with this value. */
  public static IntegerTerm of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : new IntegerTerm(0, value);
  }

  /** Whether {@link #asLong} can give the value. */
  public boolean fitsLong() {
    return large == null;
  }

  @Override
  public int asInt() {
    if (large != null || small != (int) small) {
      throw JavaValues.mismatch("an integer that fits an int", this);
    }
    return (int) small;
  }

  @Override
  public long asLong() {
    if (large != null) {
      throw JavaValues.mismatch("an integer that fits a long", this);
    }
    return small;
  }

  @Override
  public BigInteger asBigInteger() {
    return large == null ? BigInteger.valueOf(small) : large;
  }

  @Override
  public double asDouble() {
    return large == null ? (double) small : large.doubleValue();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof IntegerTerm that
        && small == that.small
        && Objects.equals(large, that.large);
  }

  @Override
  public int hashCode() {
    return large == null ? Long.hashCode(small) : large.hashCode();
  }

  @Override
  public String toString() {
    return large == null ? Long.toString(small) : large.toString();
  }
}
