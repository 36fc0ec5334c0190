package org.multilog.cluster;

import java.util.Iterator;
import java.util.List;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;

/** Brings what the lanes of an executor have done into the statistics of the query. */
final class CounterTransfer {
  private CounterTransfer() {}

  static void write(Counters counters, Encoder out) {
    out.text(counters.backend());
    out.list(List.of(Count.values()), count -> out.number(counters.get(count)));
  }

  static Counters read(Decoder in) {
    Counters counters = new Counters();
    counters.ranOn(in.text());
    Iterator<Long> values = in.list(in::number).iterator();
    for (Count count : Count.values()) {
      counters.add(count, values.next());
    }
    return counters;
  }

  /** Adds to a total what some counters have gained on earlier ones. */
  static void add(Counters later, Counters earlier, Counters total) {
    if (later.get(Count.ENVIRONMENTS) > 0) {
      total.ranOn(later.backend());
    }
    for (Count count : Count.values()) {
      if (count == Count.WIDEST_SUBSET || count == Count.THREADS) {
        total.raise(count, later.get(count));
      } else {
        total.add(count, later.get(count) - earlier.get(count));
      }
    }
  }
}
