package org.multilog.core.term;

import org.jspecify.annotations.Nullable;

/** A logic variable. Only the machine that owns it may bind it. */
public non-sealed class Var extends Term {
  @Nullable Term value;

  /** Binds without trailing: the caller trails, or knows that nothing older can see this. */
  public final void bind(Term term) {
    value = term;
  }

  public final void unbind() {
    value = null;
  }
}
