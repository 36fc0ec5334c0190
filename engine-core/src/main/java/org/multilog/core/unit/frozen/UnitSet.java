package org.multilog.core.unit.frozen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A set of units that only grows, and keeps them in the order of their coming. */
public final class UnitSet {
  private static final int FIRST_CAPACITY = 4;

  private final List<Unit> units = new ArrayList<>();

  /**
   * Open addressing. An entry has a unit's hash above its position counted from 1, so neither a
   * miss nor growth has to fetch a unit from memory.
   */
  private long[] entries = new long[FIRST_CAPACITY];

  private final boolean subsuming;

  /** The members with variables, once a subsuming set has any. */
  private @Nullable DiscriminationTree general;

  /** A set that refuses variants of its members and, if it is subsuming, instances too. */
  public UnitSet(boolean subsuming) {
    this.subsuming = subsuming;
  }

  /** The bytes that it holds beside those of its members. */
  public long indexBytes() {
    return general == null ? 0 : general.bytes();
  }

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
    if (general != null && general.subsumes(unit)) {
      return false;
    }
    if (subsuming && !unit.isGround()) {
      general = general == null ? new DiscriminationTree() : general;
      general.add(unit);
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
