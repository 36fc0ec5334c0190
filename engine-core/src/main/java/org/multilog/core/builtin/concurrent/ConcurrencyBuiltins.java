package org.multilog.core.builtin.concurrent;

import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class ConcurrencyBuiltins {
  private ConcurrencyBuiltins() {}

  public static List<Builtin> all() {
    return List.of(Coordination.values());
  }
}
