package org.multilog.core.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Backend;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.plan.state.History;
import org.multilog.core.plan.state.Tokens;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.tuning.PassManager;

/** Makes the plans of one planner, and keeps what they share. One thread at a time may use it. */
final class Drafter {
  final Procedures procedures;
  final Counters counters;
  final PassManager passes;
  final BuiltinTables builtinTables;

  /** The table of each call that was tried, by its signature. It depends on the call alone. */
  final Map<Tokens, Optional<CaseTable>> callTables = new HashMap<>();

  private final Fields fields;
  private final History history;
  private volatile long effort;
  private Backend.@Nullable Runner runner;

  Drafter(
      Procedures procedures,
      Fields fields,
      History history,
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
  long effort() {
    return effort;
  }

  synchronized void spend(long work) {
    effort = effort + work;
  }

  /** A path with all lanes and no bindings. */
  Trace trace(Precision precision) {
    return new Trace(precision, fields, passes);
  }

  /** No exits yet, for lanes that have so many columns and are in so many scopes. */
  Exits exits(Trace trace, int columns, int depth) {
    return new Exits(trace, history, procedures, columns, depth);
  }

  /** What runs a lane program while planning. */
  Backend.Runner runner() {
    if (runner == null) {
      runner = new SimdBackend().open("", counters);
    }
    return runner;
  }
}
