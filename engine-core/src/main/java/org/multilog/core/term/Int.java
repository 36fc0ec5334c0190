package org.multilog.core.term;

import org.jspecify.annotations.Nullable;

/** An integer that fits 64 bits. */
public final class Int extends Num {
  private static final int LOWEST_SHARED = -128;
  private static final Int[] SHARED = new Int[1152];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = new Int(i + LOWEST_SHARED);
    }
  }

  private final long value;

  private Int(long value) {
    this.value = value;
  }

  public static Int of(long value) {
    long index = value - LOWEST_SHARED;
    return index >= 0 && index < SHARED.length ? SHARED[(int) index] : new Int(value);
  }

  /** Whether it is the only object with its value. */
  public boolean isShared() {
    return value >= LOWEST_SHARED && value < LOWEST_SHARED + SHARED.length;
  }

  public long value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
