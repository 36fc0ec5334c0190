package org.multilog;

import java.util.function.Function;
import org.multilog.core.engine.UnstartedSearch;

/** Shows the Spark module what a search is about to do. That module finds it by name. */
final class ClusterAccess implements Function<Search, UnstartedSearch> {
  @Override
  public UnstartedSearch apply(Search search) {
    return new UnstartedSearch(
        search.engine.engine(),
        search.goal,
        search.names,
        search.variables,
        search.limit,
        search.budget,
        search.engine::translate);
  }
}
