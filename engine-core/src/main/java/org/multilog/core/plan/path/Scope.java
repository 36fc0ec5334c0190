package org.multilog.core.plan.path;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.value.Mask;

/**
 * The reach of a cut, a catch or a reduction, while a plan is made.
 *
 * <p>A scope that is decided within one plan costs nothing at run time. If lanes leave the plan
 * with it still undecided, it has <em>escaped</em>: its remaining alternatives must wait for those
 * lanes.
 */
public final class Scope {
  /** Higher for scopes further in. Those that the state is already in keep their numbers. */
  public final int serial;

  /** The number of choices that were open when it began. A cut prunes those above. */
  final int height;

  /** A scope whose cut stands inside this one's construct, and which therefore holds all of it. */
  public final @Nullable Scope outer;

  /** The lanes that entered it, or null if they did so in an earlier plan. */
  final @Nullable Mask base;

  /** Those of its lanes that have left the plan undecided. */
  Mask escaped = Mask.NONE;

  int escapes;

  /** Whether it is a reduction, in which nothing prunes and so no alternative need wait. */
  public boolean reduces;

  Scope(int serial, int height, @Nullable Scope outer, @Nullable Mask base) {
    this.serial = serial;
    this.height = height;
    this.outer = outer;
    this.base = base;
  }

  public static Scope inherited(int number) {
    return new Scope(number, 0, null, null);
  }

  public boolean isInherited() {
    return base == null;
  }
}
