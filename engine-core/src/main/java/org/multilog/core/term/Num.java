package org.multilog.core.term;

import java.math.BigInteger;

/** A number. An integer is an {@link Int} whenever it fits 64 bits, and a {@link BigInt} if not. */
public abstract sealed class Num extends Term permits Int, BigInt, Real {
  /** The integer with this value, in its one proper form. */
  public static Num of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }
}
