package org.multilog.core.tabling;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Limits;
import org.multilog.core.sld.coroutine.TabledCall;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;

/** The work that completes the table of one call, and with it those that it needs. */
final class Evaluation implements Footprint.Holder {
  /** Unwinds a coroutine whose work is no longer wanted. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_WAITING_BY_CHOICE = 4096;
  private static final int SEARCHES_PER_SUBGOAL = 8;

  /** A machine with empty stacks. */
  private static final int RUNNER_BYTES = 2000;

  private static final int SUBGOAL_BYTES = 150;

  final Limits limits;
  final Completion completion;
  private final Tables tables;
  private final QueryTables queryTables;
  private final TabledCall caller;

  /** The evaluation in which a builtin has made the call, if one has. */
  private final @Nullable Evaluation outer;

  private final Subgoal root;
  private final Map<Variant, Subgoal> subgoals = new ConcurrentHashMap<>();
  private final Set<Runner> runners = ConcurrentHashMap.newKeySet();
  private final EvaluationThreads pool = new EvaluationThreads(this);

  /** The complete tables of each predicate that it has called, as they were at its first call. */
  private final Map<TabledPredicate, TableSet> sets = new ConcurrentHashMap<>();

  /** When those were last found to hold for the query. */
  private volatile long checked;

  Evaluation(QueryTables queryTables, TabledCall caller, TabledPredicate predicate, Variant key) {
    this.queryTables = queryTables;
    this.tables = caller.machine().host.service(Tables.class);
    this.caller = caller;
    checked = queryTables.time();
    sets.put(predicate, queryTables.of(predicate));
    limits = caller.machine().service(Limits.class);
    outer = caller.client() instanceof Runner runner ? runner.evaluation : null;
    root = newSubgoal(predicate, key);
    completion = new Completion(root);
  }

  /** The error for a call that must suspend where that cannot be done. */
  static PrologError cannotSuspend(Table table) {
    return PrologError.permission("suspend", "incomplete_table", table.goal());
  }

  /** Gives the complete table, or throws what has kept it from completing. */
  Table run() {
    for (Evaluation each = outer; each != null; each = each.outer) {
      if (each.root.table.call.equals(root.table.call)) {
        throw cannotSuspend(root.table);
      }
    }
    subgoals.put(root.table.call, root);
    SubgoalQueue first = pool.newWorker();
    Runner borrower = new Runner(first, caller.machine(), true);
    runners.add(borrower);
    first.keep(borrower);
    first.schedule(root, true);
    first.run();
    Throwable thrown = pool.join();
    if (isExhaustion(thrown)) {
      subgoals.clear();
      sets.clear();
      tables.abolishAll();
      queryTables.forget();
    }
    for (Runner runner : runners) {
      retire(runner);
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    return root.table;
  }

  /** The tables of a predicate that are complete. */
  TableSet completed(TabledPredicate predicate) {
    TableSet known = sets.get(predicate);
    if (known != null) {
      return known;
    }
    TableSet found = queryTables.of(predicate);
    return Objects.requireNonNullElse(sets.putIfAbsent(predicate, found), found);
  }

  /** The one subgoal for a call, which is queued if it is new. */
  Subgoal subgoal(TabledPredicate predicate, Variant key, SubgoalQueue worker) {
    Subgoal known = subgoals.get(key);
    if (known != null) {
      return known;
    }
    Subgoal fresh = newSubgoal(predicate, key);
    Subgoal raced = subgoals.putIfAbsent(fresh.table.call, fresh);
    if (raced != null) {
      return raced;
    }
    worker.schedule(fresh, true);
    return fresh;
  }

  /** Publishes a complete table. A subgoal that has failed is forgotten, and may be tried again. */
  void finished(Subgoal subgoal) {
    if (subgoal.failure() != null) {
      subgoals.remove(subgoal.table.call);
    } else if (isCurrent()) {
      tables.publish(subgoal.table, completed(subgoal.table.predicate));
    }
    if (subgoal == root) {
      pool.end(subgoal.failure());
    }
  }

  /** A paused call holds a machine, and costs a search for cycles if it turns out to be in one. */
  boolean canAffordWaiting() {
    return runners.size() < MOST_WAITING_BY_CHOICE
        && completion.searched()
            < (long) SEARCHES_PER_SUBGOAL * (subgoals.size() + MOST_WAITING_BY_CHOICE);
  }

  Runner newRunner(SubgoalQueue worker) {
    Runner runner = new Runner(worker, caller.machine(), false);
    runners.add(runner);
    return runner;
  }

  void retire(Runner runner) {
    runners.remove(runner);
    runner.coroutine.close();
  }

  void checkLimits() {
    if (pool.isOver()) {
      throw new Abandoned();
    }
    limits.poll();
    synchronized (this) {
      caller.checkMemory(this);
      try {
        caller.checkAlarm();
      } catch (PrologError timeIsUp) {
        // The ball is for the caller, whichever subgoal happens to be running.
        pool.end(timeIsUp);
      }
    }
  }

  @Override
  public void measure(Footprint footprint) {
    footprint.addBytes(
        (long) runners.size() * RUNNER_BYTES + (long) subgoals.size() * SUBGOAL_BYTES);
    for (Subgoal subgoal : subgoals.values()) {
      if (!subgoal.table.isComplete()) {
        subgoal.table.measure(footprint);
      }
    }
  }

  int allowedThreads() {
    return outer != null ? 1 : tables.analysis.threadsFor(root.table.goal());
  }

  /** Whether no table that it may have used has been dropped since. */
  private boolean isCurrent() {
    long now = queryTables.time();
    if (now != checked) {
      for (Map.Entry<TabledPredicate, TableSet> used : sets.entrySet()) {
        if (queryTables.of(used.getKey()) != used.getValue()) {
          return false;
        }
      }
      checked = now;
    }
    return true;
  }

  private Subgoal newSubgoal(TabledPredicate predicate, Variant key) {
    return new Subgoal(
        new Table(
            predicate, new Variant(Variant.copy(key.values), key.hash), caller.machine().query()));
  }

  /** After running out of memory, the tables that were completed on the way must not keep it. */
  private static boolean isExhaustion(@Nullable Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        || (thrown instanceof PrologError error
            && Goals.is(error.ball(), Functor.of("error", 2))
            && Goals.is(((Struct) error.ball()).arg(0), Functor.of("resource_error", 1)));
  }
}
