package org.multilog.core.builtin.data;

import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class DataBuiltins {
  private DataBuiltins() {}

  public static List<Builtin> all() {
    return List.of();
  }
}
