package org.multilog.term;

import java.util.Objects;

/** An unbound variable. Those of an answer are named {@code _A}, {@code _B} and so on. */
public final class VariableTerm implements Term {
  private final String name;

  VariableTerm(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  /** The name, which identifies the variable. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof VariableTerm that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return ToEngine.of(this).toString();
  }
}
