package org.multilog.core.sld.direct;

import org.multilog.core.sld.Trail;

/** How a direct call has ended. These are numbers, since generated code branches on them. */
public final class CallResult {
  /** It has no solution. The caller undoes its bindings. */
  public static final int FAILED = 0;

  /** It has found its last solution. */
  public static final int SUCCEEDED = 1;

  /** It has found a solution, and its alternatives are in the {@link DeferredState}. */
  public static final int NONDETERMINISTIC = 2;

  /** The interpreter must go on with it, from the {@link DeferredState} and any woken goals. */
  public static final int SUSPENDED = 3;

  /** Added to the outcome of one clause if it has cut the clauses after it. */
  public static final int CUT = 4;

  private CallResult() {}

  /** That of a call whose goals have all succeeded, without alternatives. */
  public static int ofExit(Trail trail) {
    return trail.woken == null ? SUCCEEDED : SUSPENDED;
  }

  /** That of a call that has not failed, once it has deferred a choice point. */
  public static int withAlternatives(int outcome) {
    return Math.max(outcome, NONDETERMINISTIC);
  }
}
