package org.multilog.term;

import java.util.Objects;

/** An atom. The empty list is not one: it is a {@link ListTerm}. */
public final class AtomTerm implements Term {
  private final String name;

  AtomTerm(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  @Override
  public String asString() {
    return name;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AtomTerm that && name.equals(that.name);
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
