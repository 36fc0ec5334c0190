package org.multilog.core.jvm;

import org.objectweb.asm.Label;

/** A place in a method that a jump can go to. */
public final class Target {
  final Label label = new Label();
  boolean reached;

  /** Whether any jump to it has been emitted. */
  public boolean isReached() {
    return reached;
  }
}
