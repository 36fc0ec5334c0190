package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.multilog.core.spi.Builtin;

/** The builtins of this package. */
public final class IoBuiltins {
  private IoBuiltins() {}

  public static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>();
    Collections.addAll(all, StreamControl.values());
    Collections.addAll(all, CharacterInput.values());
    Collections.addAll(all, Output.values());
    Collections.addAll(all, TermInput.values());
    Collections.addAll(all, SyntaxControl.values());
    Collections.addAll(all, IoEnumeration.values());
    return all;
  }
}
