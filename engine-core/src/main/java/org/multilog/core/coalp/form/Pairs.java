package org.multilog.core.coalp.form;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A walk over two forms side by side. A long one skips the pairs that it has entered before. */
final class Pairs {
  private static final int ENTRIES_UNRECORDED = 256;

  private record Waiting(Form left, Form right, @Nullable Waiting next) {}

  Form left;
  Form right;

  private @Nullable Waiting waiting;
  private @Nullable IdentityHashMap<Form, Form> entered;
  private int entries;

  Pairs(Form left, Form right) {
    this.left = left;
    this.right = right;
  }

  /** Queues the arguments of the present pair, or says that its symbols clash. */
  @SuppressWarnings("ReferenceEquality")
  boolean descend() {
    if (left == right) {
      return true;
    }
    if (!left.hasSymbolOf(right)) {
      return false;
    }
    if (left.arity() > 0 && ++entries > ENTRIES_UNRECORDED) {
      if (entered == null) {
        entered = new IdentityHashMap<>();
      }
      if (entered.put(left, right) == right) {
        return true;
      }
    }
    for (int i = left.arity() - 1; i >= 0; i--) {
      waiting = new Waiting(left.arg(i), right.arg(i), waiting);
    }
    return true;
  }

  /** Moves to the next pair, if there is one. */
  boolean advance() {
    if (waiting == null) {
      return false;
    }
    left = waiting.left;
    right = waiting.right;
    waiting = waiting.next;
    return true;
  }
}
