package org.multilog.core.strategy;

import java.util.List;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.term.Term;

/**
 * A way to answer queries other than SLD resolution. Directives still run under SLD. A strategy
 * refuses a program by throwing a {@link org.multilog.core.load.LoadFailure}.
 */
public interface QueryStrategy {
  /** Begins a query. The goal is a copy that the strategy may keep. */
  Answers start(Term goal, Task task);

  /** The errors and warnings about the whole program, without running it. */
  List<SourceMessage> check(Task task);

  /** The strategy's picture of a query. */
  Dot draw(Term goal, Task task);
}
