package org.multilog.core.builtin.data;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class DataBuiltins {
  private DataBuiltins() {}

  public static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>(List.of(DataFormat.values()));
    all.addAll(List.of(FileOperation.values()));
    all.add(new LocalZone());
    return all;
  }
}
