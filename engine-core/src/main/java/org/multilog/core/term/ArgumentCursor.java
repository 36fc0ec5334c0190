package org.multilog.core.term;

import java.util.Arrays;

/** A place in a depth-first walk. Entering a last argument takes no stack, so lists are free. */
final class ArgumentCursor {
  private static final Term[] NO_ARGUMENTS = {};
  private static final Term[][] NO_FRAMES = {};
  private static final int[] NO_POSITIONS = {};

  private Term[] arguments = NO_ARGUMENTS;
  private int position;
  private Term[][] suspended = NO_FRAMES;
  private int[] positions = NO_POSITIONS;
  private int depth;

  /** Puts these arguments before all that are still to come. */
  void enter(Term[] inner) {
    if (position < arguments.length) {
      if (depth == suspended.length) {
        suspended = Arrays.copyOf(suspended, depth * 2 + 4);
        positions = Arrays.copyOf(positions, suspended.length);
      }
      suspended[depth] = arguments;
      positions[depth++] = position;
    }
    arguments = inner;
    position = 0;
  }

  boolean hasNext() {
    return position < arguments.length || depth > 0;
  }

  /** The next argument, dereferenced. */
  Term next() {
    if (position == arguments.length) {
      arguments = suspended[--depth];
      position = positions[depth];
    }
    return arguments[position++].deref();
  }

  /** Overwrites the argument that {@link #next} has just given. */
  void replace(Term term) {
    arguments[position - 1] = term;
  }
}
