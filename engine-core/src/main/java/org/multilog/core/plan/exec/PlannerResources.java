package org.multilog.core.plan.exec;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.path.TableFields;
import org.multilog.core.plan.state.AnswerHistory;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.tables.BuiltinTables;
import org.multilog.core.plan.tables.CaseTable;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.tuning.PassManager;

/** Makes the plans of one planner, and keeps what they share. One thread at a time may use it. */
public final class PlannerResources {
  final Procedures procedures;
  final Counters counters;
  final PassManager passes;
  final BuiltinTables builtinTables;

  /** The table of each call that was tried, by its signature. It depends on the call alone. */
  final Map<IntKey, Optional<CaseTable>> callTables = new HashMap<>();

  private final TableFields fields;
  private final AnswerHistory history;
  private volatile long effort;
  private LaneBackend.@Nullable Runner runner;

  public PlannerResources(
      Procedures procedures,
      TableFields fields,
      AnswerHistory history,
      PassManager passes,
      Counters counters) {
    this.procedures = procedures;
    this.fields = fields;
    this.history = history;
    this.passes = passes;
    this.counters = counters;
    builtinTables = new BuiltinTables(fields.constants, counters);
  }

  /** The work that planning has taken so far, roughly in goals. Any thread may ask. */
  public long effort() {
    return effort;
  }

  public synchronized void spend(long work) {
    effort = effort + work;
  }

  /** A path with all lanes and no bindings. */
  public PlanningContext context(Precision precision) {
    return new PlanningContext(precision, fields, passes);
  }

  /** No exits yet, for lanes that have so many columns and are in so many scopes. */
  public ExitBuilder exits(PlanningContext context, int columns, int depth) {
    return new ExitBuilder(context, history, procedures, columns, depth);
  }

  /** What runs a lane program while planning. */
  LaneBackend.Runner runner() {
    if (runner == null) {
      runner = new SimdBackend().open("", counters);
    }
    return runner;
  }
}
