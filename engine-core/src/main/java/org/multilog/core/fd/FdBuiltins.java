package org.multilog.core.fd;

import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class FdBuiltins {
  private FdBuiltins() {}

  public static List<Builtin> all() {
    return List.of();
  }
}
