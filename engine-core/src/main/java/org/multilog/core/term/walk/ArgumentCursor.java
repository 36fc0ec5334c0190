package org.multilog.core.term.walk;

import java.util.Arrays;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A place in a depth-first walk. Entering a last argument takes no stack, so lists are free. */
final class ArgumentCursor {
  private static final Struct NO_ARGUMENTS = Struct.of("none");
  private static final Struct[] NO_FRAMES = {};
  private static final int[] NO_POSITIONS = {};

  private Struct parent = NO_ARGUMENTS;
  private int position;
  private int arity;
  private Struct[] suspended = NO_FRAMES;
  private int[] positions = NO_POSITIONS;
  private int depth;

  /** Puts the arguments of a structure before all that are still to come. */
  void enter(Struct inner) {
    if (position < arity) {
      if (depth == suspended.length) {
        suspended = Arrays.copyOf(suspended, depth * 2 + 4);
        positions = Arrays.copyOf(positions, suspended.length);
      }
      suspended[depth] = parent;
      positions[depth++] = position;
    }
    parent = inner;
    position = 0;
    arity = inner.arity();
  }

  boolean hasNext() {
    return position < arity || depth > 0;
  }

  /** The next argument, dereferenced. */
  Term next() {
    if (position == arity) {
      parent = suspended[--depth];
      position = positions[depth];
      arity = parent.arity();
    }
    return parent.arg(position++);
  }

  /** Overwrites the argument that {@link #next} has just given. */
  void replace(Term term) {
    parent.fill(position - 1, term);
  }
}
