package org.multilog.core.db;

import org.multilog.core.region.Definition;

/** What stands between the callers of a tabled predicate and its clauses. */
public interface Tabling {
  /** The predicate as the multi machine is to see it. */
  Definition definition();
}
