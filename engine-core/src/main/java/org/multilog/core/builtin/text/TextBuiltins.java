package org.multilog.core.builtin.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class TextBuiltins {
  private TextBuiltins() {}

  public static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>();
    Collections.addAll(all, Conversion.values());
    Collections.addAll(all, TextOperation.values());
    Collections.addAll(all, TextSearch.values());
    return all;
  }
}
