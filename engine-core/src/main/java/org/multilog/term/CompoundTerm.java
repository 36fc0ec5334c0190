package org.multilog.term;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A name with arguments, other than a proper list. */
public final class CompoundTerm implements Term {
  private final String name;
  private final Term[] arguments;
  private final int hash;

  CompoundTerm(String name, Term[] arguments) {
    this.name = name;
    this.arguments = arguments;
    this.hash = 31 * name.hashCode() + Arrays.hashCode(arguments);
  }

  /** The name of the functor. */
  public String name() {
    return name;
  }

  /** The arguments, unmodifiable. */
  public List<Term> arguments() {
    return Collections.unmodifiableList(Arrays.asList(arguments));
  }

  /** The argument at a position counted from 0. */
  public Term argument(int index) {
    return arguments[index];
  }

  @Override
  public CompoundTerm asCompound() {
    return this;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CompoundTerm that && Equality.holds(this, that);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return ToEngine.of(this).toString();
  }
}
