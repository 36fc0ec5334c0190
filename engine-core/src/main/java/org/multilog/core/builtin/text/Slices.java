package org.multilog.core.builtin.text;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The solutions of {@code sub_atom/5}, by start and then by length. Only fitting ones are visited.
 */
final class Slices implements Solutions {
  private static final long UNKNOWN = -1;

  private final Term[] args;
  private final TextForm form;
  private final CodePoints text;
  private final @Nullable CodePoints part;
  private final long knownLength;
  private final long knownAfter;
  private final long lastStart;
  private long start;
  private long length;

  Slices(Term[] args, TextForm form) {
    this.args = args.clone();
    this.form = form;
    String type = form.atom().name();
    text = new CodePoints(Text.ofAtomic(args[0], type));
    long before = position(args[1]);
    long given = position(args[2]);
    knownAfter = position(args[3]);
    part = args[4] instanceof Var ? null : new CodePoints(Text.ofAtomic(args[4], type));
    knownLength = part == null ? given : part.length();
    long latest = text.length() - Math.max(knownLength, 0) - Math.max(knownAfter, 0);
    boolean anchoredAtEnd = knownLength != UNKNOWN && knownAfter != UNKNOWN;
    start = Math.max(Math.max(before, 0), anchoredAtEnd ? latest : 0);
    lastStart = before == UNKNOWN ? latest : Math.min(before, latest);
    settle();
  }

  /** A position or a length that may be unbound. One too large for any text stays too large. */
  static long position(Term term) {
    if (term instanceof Var) {
      return UNKNOWN;
    }
    if (Args.unboundedInteger(term) instanceof Int small && small.value() < 0) {
      throw PrologError.domain("not_less_than_zero", term);
    }
    return Math.min(Args.natural(term), Integer.MAX_VALUE);
  }

  @Override
  public boolean hasNext() {
    return start <= lastStart;
  }

  @Override
  public boolean tryNext(Context context) {
    int from = (int) start;
    int to = (int) (start + length);
    if (knownLength == UNKNOWN && knownAfter == UNKNOWN && to < text.length()) {
      length++;
    } else {
      start++;
      settle();
    }
    return context.unify(args[1], Int.of(from))
        && context.unify(args[2], Int.of(to - from))
        && context.unify(args[3], Int.of(text.length() - to))
        && (part != null || context.unify(args[4], form.of(text.slice(from, to))));
  }

  /** Moves on to a start where the part stands, and takes the shortest length allowed there. */
  private void settle() {
    while (part != null && start <= lastStart && !text.hasAt((int) start, part)) {
      start++;
    }
    if (knownLength != UNKNOWN) {
      length = knownLength;
    } else {
      length = knownAfter == UNKNOWN ? 0 : text.length() - knownAfter - start;
    }
  }
}
