package org.multilog.core.plan.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing run of numbers. It serves as the key of a map once nothing more is added. */
public final class IntKey {
  private int[] tokens = new int[32];
  private int size;
  private int hash;

  public void add(int token) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * size);
    }
    tokens[size++] = token;
    hash = hash * 31 + token;
  }

  public int get(int index) {
    return tokens[index];
  }

  /** The numbers, and after them anything. It is valid until the next is added. */
  public int[] array() {
    return tokens;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
    hash = 0;
  }

  public IntKey copy() {
    IntKey copy = new IntKey();
    for (int i = 0; i < size; i++) {
      copy.add(tokens[i]);
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntKey that
        && Arrays.equals(tokens, 0, size, that.tokens, 0, that.size);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
