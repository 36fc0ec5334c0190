package org.multilog.core.plan.exec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedure;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.tables.BuiltinTables;
import org.multilog.core.plan.tables.CaseTable;
import org.multilog.core.plan.tables.KeyedCall;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Decides which calls are looked up instead of worked out, and keeps their tables.
 *
 * <p>A call is worked out in its plan until one with few cases has been seen to cost much. From
 * then on the calls of that predicate get tables, for as long as enough of them prove to be good.
 */
final class CallTablePolicy {
  /** A call that is being worked out, and the cost of the plan when it began. */
  private record Watched(Procedure procedure, KeyedCall call, int start) {}

  /** What has become of the calls of one predicate. */
  private static final class Score {
    private int tables;
    private int refusals;
    private boolean busy;
  }

  final BuiltinTables builtins;
  private final PlannerResources resources;
  private final Map<Procedure, Score> costly = new HashMap<>();
  private final Set<IntKey> tried = new HashSet<>();
  private final Map<Goal, Watched> watched = new HashMap<>();
  private int discoveries;

  CallTablePolicy(PlannerResources resources) {
    builtins = resources.builtinTables;
    this.resources = resources;
  }

  /**
   * How often a table was made for a call that had been worked out. Such a draft is out of date.
   */
  int discoveries() {
    return discoveries;
  }

  boolean knows(Procedure procedure) {
    return costly.containsKey(procedure);
  }

  /** Notes that a call begins to be worked out, which will end at some goals. */
  void watch(Goal end, Procedure procedure, KeyedCall call, int cost) {
    watched.putIfAbsent(end, new Watched(procedure, call, cost));
  }

  /** Notes that a path has come to a goal, when its plan had a cost. Gives the goal. */
  Goal arrive(Goal goal, int cost) {
    Watched ended = watched.isEmpty() ? null : watched.get(goal);
    // A profile counts the candidates of the generators within a call, which a table would hide.
    if (ended != null
        && cost - ended.start >= PlannerTuning.COSTLY_CALL
        && !resources.procedures.sites.areProfiled()
        && !knows(ended.procedure)
        && resources.passes.isOn(Pass.CALL_TABLES)) {
      costly.put(ended.procedure, new Score());
      discoveries += table(ended.procedure, ended.call, goal.isCut()) == null ? 0 : 1;
    }
    return goal;
  }

  /** The table for a call of a predicate that it {@link #knows}, if there is a good one. */
  @Nullable CaseTable table(Procedure procedure, KeyedCall call, boolean once) {
    Score score = Objects.requireNonNull(costly.get(procedure));
    if (score.busy || score.refusals >= PlannerTuning.REFUSALS_ON_TRUST + score.tables) {
      return null;
    }
    IntKey signature = call.signature();
    signature.add(once ? 1 : 0);
    Optional<CaseTable> table = resources.callTables.get(signature);
    if (table == null) {
      score.busy = true;
      table = Optional.ofNullable(make(call, once));
      score.busy = false;
      resources.callTables.put(signature, table);
    }
    if (tried.add(signature)) {
      score.tables += table.isPresent() ? 1 : 0;
      score.refusals += table.isPresent() ? 0 : 1;
    }
    return table.isPresent() && resources.passes.apply(Pass.CALL_TABLES) ? table.get() : null;
  }

  private @Nullable CaseTable make(KeyedCall call, boolean once) {
    PlanningContext context = resources.context(Precision.NARROW);
    ExitBuilder exits = resources.exits(context, 0, 0);
    SymbolicExecutor executor =
        new SymbolicExecutor(context, resources.procedures, exits, this, 0, DraftLimits.UTMOST);
    try {
      CaseTable table =
          new CallTableBuilder(call, context, executor, exits).make(once, resources.runner());
      resources.counters.add(Count.CASE_TABLES, table == null ? 0 : 1);
      return table;
    } catch (TooComplex | NoLaneForm unfit) {
      return null;
    } finally {
      resources.counters.add(Count.ENGINE_STEPS, executor.steps());
      resources.spend(executor.steps() + call.cases() / PlannerTuning.CASES_PER_EFFORT);
    }
  }
}
