package org.multilog.core.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A logic variable. Only the machine that owns it may bind it.
 *
 * <p>A machine numbers the variables that it makes from {@link #FIRST_DATED} up, and so can tell
 * those that are younger than a choice point. Any other variable counts as older than them all.
 */
public non-sealed class Var extends Term {
  /** The lowest number that a machine gives to a variable. */
  public static final long FIRST_DATED = 1L << 62;

  private static final long PLACEHOLDER = -1;

  private static final AtomicLong UNDATED = new AtomicLong();

  @Nullable Term value;
  private long serial;

  /** A variable of unknown age, whose bindings are always trailed. */
  public Var() {}

  /** A variable with a number that its maker keeps distinct from those of the others it meets. */
  public Var(long serial) {
    this.serial = serial;
  }

  /** Stands for a variable of a clause that has not been reached, and so has no age yet. */
  public static Var placeholder() {
    return new Var(PLACEHOLDER);
  }

  public final boolean isPlaceholder() {
    return serial == PLACEHOLDER;
  }

  /** Binds without trailing: the caller trails, or knows that nothing older can see this. */
  public final void bind(Term term) {
    value = term;
  }

  /** What it is bound to, which may be another bound variable, or else itself. */
  public final Term binding() {
    return value == null ? this : value;
  }

  public final void unbind() {
    value = null;
  }

  /** The place of this variable in the standard order. It never changes. */
  public final long serial() {
    if (serial == 0) {
      serial = UNDATED.incrementAndGet();
    }
    return serial;
  }

  /** Dates a variable that a builtin has just made, before any program can have seen its order. */
  public final void date(long dated) {
    if (serial < FIRST_DATED) {
      serial = dated;
    }
  }

  /** Whether this was made before the variable that a machine gave, or will give, this number. */
  public final boolean predates(long dated) {
    return serial < dated;
  }

  /** Whether this is known to be younger than another variable. */
  public final boolean isYoungerThan(Var other) {
    return serial > other.serial;
  }

  /** The name under which this is written. */
  @Override
  public final String toString() {
    long number = serial();
    return number >= FIRST_DATED ? "_" + (number - FIRST_DATED) : "_G" + number;
  }
}
