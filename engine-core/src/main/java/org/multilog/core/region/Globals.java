package org.multilog.core.region;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/** The global variables of a query. Any thread may read them, and may then see a stale value. */
public interface Globals {
  /** The value that {@code nb_getval/2} would give, or null if there is none. */
  @Nullable Term valueOf(Atom key);
}
