package org.multilog.core.load;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;

/** What one query is loading. */
public final class LoadState {
  /** The innermost load. */
  @Nullable Load current;

  /** The module into which clauses are read. */
  Atom module = ModuleNames.USER;

  /** Whether only declarations run: a program that is being checked, or is broken, must not. */
  boolean declarationsOnly;

  /** Keeps the loads of this query from running anything but declarations. */
  public void runOnlyDeclarations() {
    declarationsOnly = true;
  }
}
