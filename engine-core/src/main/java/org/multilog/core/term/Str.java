package org.multilog.core.term;

import org.jspecify.annotations.Nullable;

/** A string. */
public final class Str extends Term {
  private final String value;

  public Str(String value) {
    Watch.require(value.length());
    this.value = value;
  }

  public String value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Str that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value;
  }
}
