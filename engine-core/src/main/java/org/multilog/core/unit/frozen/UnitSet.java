package org.multilog.core.unit.frozen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A set of units that only grows, and keeps them in the order of their coming. */
public final class UnitSet {
  private static final int FIRST_CAPACITY = 4;

  private final List<Unit> units = new ArrayList<>();

  /**
   * Open addressing. An entry has a unit's hash above its position counted from 1, so neither a
   * miss nor growth has to fetch a unit from memory.
   */
  private long[] entries = new long[FIRST_CAPACITY];

  /** Adds a unit, and says whether it was new. */
  public boolean add(Unit unit) {
    int hash = unit.hashCode();
    int place = home(hash);
    for (; entries[place] != 0; place = following(place)) {
      long entry = entries[place];
      if (hashOf(entry) == hash && units.get((int) entry - 1).equals(unit)) {
        return false;
      }
    }
    units.add(unit);
    entries[place] = (long) hash << Integer.SIZE | units.size();
    if (units.size() > entries.length / 2) {
      grow();
    }
    return true;
  }

  public void forEach(Consumer<Unit> visitor) {
    units.forEach(visitor);
  }

  private void grow() {
    long[] old = entries;
    entries = new long[old.length * 2];
    for (long entry : old) {
      if (entry != 0) {
        int place = home(hashOf(entry));
        while (entries[place] != 0) {
          place = following(place);
        }
        entries[place] = entry;
      }
    }
  }

  /** The high bits of a hash are the well-mixed ones. */
  private int home(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(entries.length) + 1);
  }

  private int following(int place) {
    return (place + 1) & (entries.length - 1);
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
