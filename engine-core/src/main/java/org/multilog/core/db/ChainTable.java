package org.multilog.core.db;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Chains by their {@link Chain#key}. One thread at a time may write, and any may read without a
 * lock. It probes linearly, so that a lookup touches no object but the chain that it finds.
 */
final class ChainTable {
  private static final int FIRST_CAPACITY = 16;

  private volatile AtomicReferenceArray<@Nullable Chain> slots =
      new AtomicReferenceArray<>(FIRST_CAPACITY);
  private int size;

  int size() {
    return size;
  }

  @Nullable Chain get(long key) {
    AtomicReferenceArray<@Nullable Chain> table = slots;
    for (int at = home(key, table); ; at = (at + 1) & (table.length() - 1)) {
      Chain chain = table.get(at);
      if (chain == null || chain.key == key) {
        return chain;
      }
    }
  }

  /**
   * Adds a chain with a new key.
   *
   * @param idleSize the size of a chain that has no clause of its own left, and so may be dropped
   */
  void add(Chain chain, int idleSize) {
    if (2 * (size + 1) > slots.length()) {
      List<Chain> kept = new ArrayList<>(size);
      for (Chain each : chains()) {
        if (each.size > idleSize) {
          kept.add(each);
        }
      }
      AtomicReferenceArray<@Nullable Chain> table =
          new AtomicReferenceArray<>(
              Math.max(FIRST_CAPACITY, 4 * Integer.highestOneBit(kept.size() * 3 / 2)));
      for (Chain each : kept) {
        put(each, table);
      }
      size = kept.size();
      slots = table;
    }
    put(chain, slots);
    size++;
  }

  List<Chain> chains() {
    List<Chain> chains = new ArrayList<>(size);
    for (int at = 0; at < slots.length(); at++) {
      Chain chain = slots.get(at);
      if (chain != null) {
        chains.add(chain);
      }
    }
    return chains;
  }

  private static void put(Chain chain, AtomicReferenceArray<@Nullable Chain> table) {
    int at = home(chain.key, table);
    while (table.get(at) != null) {
      at = (at + 1) & (table.length() - 1);
    }
    table.set(at, chain);
  }

  private static int home(long key, AtomicReferenceArray<?> table) {
    return (int) (key >>> Integer.SIZE) & (table.length() - 1);
  }
}
