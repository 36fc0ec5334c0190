package org.multilog;

import java.util.function.Function;
import org.multilog.core.engine.Standby;

/** Shows the Spark module what a search is about to do. That module finds it by name. */
final class Backstage implements Function<Search, Standby> {
  @Override
  public Standby apply(Search search) {
    return new Standby(
        search.engine.engine(),
        search.goal,
        search.names,
        search.variables,
        search.limit,
        search.budget,
        search.engine::translate);
  }
}
