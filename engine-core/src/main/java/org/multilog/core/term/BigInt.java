package org.multilog.core.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit 64 bits. {@link Num#of} makes one. */
public final class BigInt extends Num {
  private final BigInteger value;

  BigInt(BigInteger value) {
    this.value = value;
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
    return value.toString();
  }
}
