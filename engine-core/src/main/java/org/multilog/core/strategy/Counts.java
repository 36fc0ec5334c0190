package org.multilog.core.strategy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/** A strategy's own statistics, by name. Any thread may add to them or read them. */
public final class Counts {
  private final Map<String, LongAdder> counters = new LinkedHashMap<>();

  /** The counter of this name, which starts at zero. */
  public synchronized LongAdder counter(String name) {
    return counters.computeIfAbsent(name, absent -> new LongAdder());
  }

  /** The present values, in the order in which the counters were made. */
  public synchronized Map<String, Long> values() {
    Map<String, Long> values = new LinkedHashMap<>();
    counters.forEach((name, counter) -> values.put(name, counter.sum()));
    return values;
  }
}
