package org.multilog.core.syntax;

import org.multilog.core.term.Atom;

/** One definition in the operator table. */
public record Operator(int priority, Fixity fixity, Atom name) {
  /** The highest priority of any term. */
  public static final int MAX_PRIORITY = 1200;

  /** The highest priority that an argument or a list element has without brackets. */
  public static final int ARGUMENT_PRIORITY = 999;

  int leftPriority() {
    return fixity == Fixity.YFX || fixity == Fixity.YF ? priority : priority - 1;
  }

  int rightPriority() {
    return fixity == Fixity.XFY || fixity == Fixity.FY ? priority : priority - 1;
  }
}
