package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code element(Index, Entries, Value)}. The value's holes are found once it spans a word. */
public final class Lookup extends Propagator {
  private final int index;
  private final int[] entries;
  private final int value;

  private Lookup(int index, int[] entries, int value, Schedule schedule) {
    super(schedule);
    this.index = index;
    this.entries = entries;
    this.value = value;
  }

  public static void post(Model model, int index, int[] entries, int value) {
    boolean exact = model.keepsHoles(index);
    for (int entry : entries) {
      exact &= model.min(entry) == model.max(entry);
    }
    Lookup lookup = new Lookup(index, entries, value, exact ? Schedule.IDEMPOTENT : Schedule.CHEAP);
    model.post(lookup, Event.DOMAIN, entries);
    model.watch(lookup, Event.DOMAIN, index, value);
  }

  @Override
  protected boolean propagate(Space space) {
    if (!space.within(index, 1, entries.length)) {
      return false;
    }
    long origin = space.min(value);
    boolean word = space.max(value) - origin < Long.SIZE;
    long supported = 0;
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    long last = space.max(index);
    for (long from = space.min(index); from <= last; from += Long.SIZE) {
      long lost = 0;
      for (long left = space.window(index, from); left != 0; left &= left - 1) {
        int entry = entries[(int) from + Long.numberOfTrailingZeros(left) - 1];
        long min = space.min(entry);
        long max = space.max(entry);
        if (min == max ? space.contains(value, min) : Images.meet(space, entry, value, 0)) {
          low = Math.min(low, min);
          high = Math.max(high, max);
          supported |= min == max ? 1L << (min - origin) : space.window(entry, origin);
        } else {
          lost |= Long.lowestOneBit(left);
        }
      }
      if (!space.removeAll(index, from, lost)) {
        return false;
      }
    }
    if (space.isFixed(index)) {
      int entry = entries[(int) space.min(index) - 1];
      return Images.equate(space, value, 1, entry, 0)
          && (!space.isFixed(value) || space.entail(this));
    }
    return word ? space.removeAll(value, origin, ~supported) : space.within(value, low, high);
  }
}
