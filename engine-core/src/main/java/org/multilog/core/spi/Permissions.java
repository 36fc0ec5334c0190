package org.multilog.core.spi;

import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** The {@link Context#service} that says what a program may touch outside its engine. */
public record Permissions(boolean files, boolean environment, boolean process) {
  public static final Permissions NONE = new Permissions(false, false, false);
  public static final Permissions ALL = new Permissions(true, true, true);

  /** Throws a permission error unless the program may use files. */
  public void requireFiles(Term file) {
    if (!files) {
      throw PrologError.permission("open", "source_sink", file);
    }
  }

  /** Throws a permission error unless the program may use the environment. */
  public void requireEnvironment(Term name) {
    if (!environment) {
      throw PrologError.permission("access", "environment", name);
    }
  }
}
