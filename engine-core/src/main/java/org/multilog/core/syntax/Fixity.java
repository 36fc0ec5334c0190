package org.multilog.core.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;

/** Where an operator stands among its operands, and which of them may have its own priority. */
public enum Fixity {
  FX,
  FY,
  XFX,
  XFY,
  YFX,
  XF,
  YF;

  /** The fixity that {@code op/3} knows by this name, if any. */
  public static @Nullable Fixity named(String name) {
    for (Fixity fixity : values()) {
      if (fixity.atom().name().equals(name)) {
        return fixity;
      }
    }
    return null;
  }

  public Atom atom() {
    return Atom.of(name().toLowerCase(Locale.ROOT));
  }

  public boolean isPrefix() {
    return this == FX || this == FY;
  }

  public boolean isPostfix() {
    return this == XF || this == YF;
  }
}
