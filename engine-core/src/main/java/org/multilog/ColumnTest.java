package org.multilog;

/**
 * A predicate in Java that judges many calls at once, so that a search that uses it stays in lanes.
 *
 * <p>It must be pure: the verdict on a lane depends on that lane's arguments alone. It is called
 * from any thread, in any order, also more than once for a lane and for lanes that Prolog would
 * never have reached. An exception counts only if Prolog would have reached a lane that throws it
 * alone.
 *
 * @see MultiLog#defineColumnTest
 */
@FunctionalInterface
public interface ColumnTest {
  /**
   * Judges some calls.
   *
   * @param columns the arguments of the calls
   * @param passed an element for each lane, all false; to be set where the call succeeds
   */
  void test(Columns columns, boolean[] passed);
}
