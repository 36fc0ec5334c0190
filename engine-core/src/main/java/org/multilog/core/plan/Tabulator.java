package org.multilog.core.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Backend;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.plan.state.Tokens;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.NoLaneForm;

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
  private static final int REFUSALS_ON_TRUST = 3;
  private static final long MOST_CASES_IN_ALL = 1L << 21;

  final BuiltinTables builtins;
  private final Drafter drafter;
  private final Counters counters;
  private final boolean profiled;
  private final Map<Procedure, Score> costly = new HashMap<>();
  private final Map<Tokens, Optional<CaseTable>> tables = new HashMap<>();

  private long cases;
  private int discoveries;
  private Backend.@Nullable Runner runner;

  Tabulator(Drafter drafter, Constants constants, Counters counters, boolean profiled) {
    builtins = new BuiltinTables(constants, counters);
    this.drafter = drafter;
    this.counters = counters;
    this.profiled = profiled;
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
    if (cost - watch.start >= COSTLY && !profiled && !knows(watch.procedure)) {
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
    if (!tables.containsKey(signature) && cases < MOST_CASES_IN_ALL) {
      tables.put(signature, Optional.ofNullable(make(score, call, once)));
    }
    return tables.getOrDefault(signature, Optional.empty()).orElse(null);
  }

  private @Nullable CaseTable make(Score score, KeyedCall call, boolean once) {
    if (runner == null) {
      runner = new SimdBackend().open("", counters);
    }
    score.busy = true;
    CaseTable table;
    try {
      table = drafter.tabulate(call, once, runner);
    } catch (TooComplex | NoLaneForm unfit) {
      table = null;
    } finally {
      score.busy = false;
    }
    if (table == null) {
      score.refusals++;
    } else {
      score.tables++;
      cases += call.cases();
      counters.add(Count.CASE_TABLES, 1);
    }
    return table;
  }
}
