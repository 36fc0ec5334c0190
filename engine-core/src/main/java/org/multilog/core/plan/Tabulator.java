package org.multilog.core.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.Tokens;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.tuning.Pass;

/**
 * Decides which calls are looked up instead of worked out, and keeps their tables.
 *
 * <p>A call is worked out in its plan until one with few cases has been seen to cost much. From
 * then on the calls of that predicate get tables, for as long as enough of them prove to be good.
 */
final class Tabulator {
  /** A call that is being worked out, and the cost of the plan when it began. */
  record Watch(Procedure procedure, KeyedCall call, int start) {}

  /** What has become of the calls of one predicate. */
  private static final class Score {
    private int tables;
    private int refusals;
    private boolean busy;
  }

  private static final int COSTLY = 40;
private static final int CASES_PER_EFFORT = 8;
  private static final int REFUSALS_ON_TRUST = 3;
  final BuiltinTables builtins;
private final Drafter drafter;
private final Map<Procedure, Score> costly = new HashMap<>();
private final Set<Tokens> tried = new HashSet<>();
private int discoveries;

Tabulator(Drafter drafter) {
builtins = drafter.builtinTables;
this.drafter = drafter;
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

  /** Notes that a call has come to its end, when its plan had a cost. */
  void arrive(Watch watch, int cost, boolean once) {
    // A profile counts the candidates of the generators within a call, which a table would hide.
    if (cost - watch.start >= COSTLY && !drafter.procedures.sites.areProfiled() && !knows(watch.procedure) && drafter.passes.isOn(Pass.CALL_TABLES)) {
      costly.put(watch.procedure, new Score());
      discoveries += table(watch.procedure, watch.call, once) == null ? 0 : 1;
    }
  }

  /** The table for a call of a predicate that it {@link #knows}, if there is a good one. */
  @Nullable CaseTable table(Procedure procedure, KeyedCall call, boolean once) {
    Score score = Objects.requireNonNull(costly.get(procedure));
    if (score.busy || score.refusals >= REFUSALS_ON_TRUST + score.tables) {
      return null;
    }
    Tokens signature = call.signature();
    signature.add(once ? 1 : 0);
    Optional<CaseTable> table = drafter.callTables.get(signature);
if (table == null) {
  score.busy = true;
  table = Optional.ofNullable(make(call, once));
  score.busy = false;
  drafter.callTables.put(signature, table);
}
if (tried.add(signature)) {
  score.tables += table.isPresent() ? 1 : 0;
  score.refusals += table.isPresent() ? 0 : 1;
}
return table.isPresent() && drafter.passes.apply(Pass.CALL_TABLES) ? table.get() : null;
}

private @Nullable CaseTable make(KeyedCall call, boolean once) {
  Trace trace = drafter.trace(Precision.NARROW);
  Exits exits = drafter.exits(trace, 0, 0);
  Explorer explorer = new Explorer(trace, drafter.procedures, exits, this, new Gates(), 0, Reach.UTMOST);
  try {
    CaseTable table = new Tabulation(call, trace, explorer, exits).make(once, drafter.runner());
    drafter.counters.add(Count.CASE_TABLES, table == null ? 0 : 1);
    return table;
  } catch (TooComplex | NoLaneForm unfit) {
    return null;
  } finally {
    drafter.counters.add(Count.ENGINE_STEPS, explorer.steps());
    drafter.spend(explorer.steps() + call.cases() / CASES_PER_EFFORT);
  }
}
}
