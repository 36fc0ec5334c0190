package org.multilog.core.tabling;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.term.Footprint;

/**
 * The complete tables of one predicate, for one revision of the facts that it reads. A set is never
 * emptied but replaced, so that what a running evaluation adds to it is dropped too.
 */
final class TableSet {
  final long stamp;
  final Map<Variant, Table> tables = new ConcurrentHashMap<>();

  TableSet(long stamp) {
    this.stamp = stamp;
  }

  /** Adds the tables that a query has made. */
  void measure(Footprint footprint, int query) {
    for (Table table : tables.values()) {
      if (table.query == query) {
        table.measure(footprint);
      }
    }
  }
}
