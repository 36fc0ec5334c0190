package org.multilog.core.tabling;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.term.Footprint;
import org.multilog.core.view.View;

/**
 * Finds the tables that hold for one query. Those are the engine's, unless the query sees other
 * facts beneath them than the engine has.
 */
public final class QueryTables implements Footprint.Holder {
  /** The tables that were right at some time, and whether they are the query's own. */
  private record Found(TableSet set, boolean own, long abolitions, long clock) {}

  private final Tables tables;
  private final View view;
  private final int query;
  private final Map<TabledPredicate, Found> found = new ConcurrentHashMap<>();

  public QueryTables(Tables tables, View view, int query) {
    this.tables = tables;
    this.view = view;
    this.query = query;
  }

  /** A number that moves whenever {@link #of} may give another set. */
  long time() {
    return tables.abolitions() + view.clock();
  }

  TableSet of(TabledPredicate predicate) {
    long clock = view.clock();
    if (clock == 0) {
      TableSet shared = predicate.shared;
      return shared != null ? shared : tables.shared(predicate, 0);
    }
    long abolitions = tables.abolitions();
    Found known = found.get(predicate);
    if (known != null && known.abolitions != abolitions) {
      known = null;
    }
    if (known != null && known.clock == clock) {
      return known.set;
    }
    View.Revision revision = view.revision(tables.readBy(predicate));
    TableSet set;
    if (!revision.own()) {
      set = tables.shared(predicate, revision.stamp());
    } else if (known != null && known.own && known.set.stamp == revision.stamp()) {
      set = known.set;
    } else {
      set = new TableSet(revision.stamp());
    }
    found.put(predicate, new Found(set, revision.own(), abolitions, clock));
    return set;
  }

  /** Lets go of the tables that have been abolished. */
  void forget() {
    found.clear();
  }

  @Override
  public void measure(Footprint footprint) {
    for (Found each : found.values()) {
      if (each.own && each.abolitions == tables.abolitions()) {
        each.set.measure(footprint, query);
      }
    }
  }
}
