package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.term.PrologError;

/** One query on an engine of its own: each value of {@code X}, any ball, and what it took. */
record Trial(List<String> answers, Counters counters) {
  /** How to run a query. */
  record Setup(DisjMode mode, String backend, int width, int threads, long memory) {
    Setup mode(DisjMode other) {
      return new Setup(other, backend, width, threads, memory);
    }

    Setup width(int other) {
      return new Setup(mode, backend, other, threads, memory);
    }

    Setup threads(int other) {
      return new Setup(mode, backend, width, other, memory);
    }

    Setup memory(long other) {
      return new Setup(mode, backend, width, threads, other);
    }

    Session open(String program) {
      LaneSettings lanes = new LaneSettings(backend, "", width, threads);
      return new Session(lanes, mode, memory, Permissions.ALL).consult(program);
    }

    Trial run(String program, String query) {
      try (Session session = open(program)) {
        return Trial.of(session, query);
      }
    }

    /** Runs a query, and checks that the sequential machine gives the same. */
    Trial agree(String program, String query) {
      Trial trial = run(program, query);
      assertThat(trial.answers).isEqualTo(mode(DisjMode.OFF).run(program, query).answers);
      return trial;
    }

    /** As {@link #agree}, and checks that lanes did the work. */
    Trial agreeInLanes(String program, String query) {
      Trial trial = agree(program, query);
      assertThat(trial.count(Count.REGIONS)).as("regions of %s", query).isPositive();
      assertThat(trial.count(Count.FALLBACKS)).as("fallbacks of %s", query).isZero();
      return trial;
    }
  }

  static final Setup LANES =
      new Setup(DisjMode.ANNOTATED, "simd", LaneSettings.CHOSEN, 1, Settings.DEFAULT_MEMORY);

  static final Setup AUTO =
      new Setup(DisjMode.AUTO, "auto", LaneSettings.CHOSEN, 1, Settings.DEFAULT_MEMORY);

  static final String QUEENS =
      """
      queens(N, Qs) :- numlist(1, N, Columns), place(Columns, [], Qs).
      place([], Qs, Qs).
      place([C|Cs], Placed, Qs) :-
          disj select(Q, [C|Cs], Rest), safe(Placed, Q, 1), place(Rest, [Q|Placed], Qs).
      safe([], _, _).
      safe([P|Ps], Q, D) :- abs(Q - P) =\\= D, E is D + 1, safe(Ps, Q, E).
      """;

  /** The default, but with no wait and so much trust that the clock decides nothing. */
  static final RegionPolicy EAGER =
      new RegionPolicy(20_000, 0, Duration.ofMinutes(1).toNanos(), true);

  static Session eager(int threads) {
    return new Session(new LaneSettings("auto", "", LaneSettings.CHOSEN, threads), 10_000, EAGER);
  }

  static Trial of(Session session, String query) {
    ParsedGoal parsed = session.engine.parse(query);
    Budget budget = session.budget();
    List<String> answers = new ArrayList<>();
    try (Run run = session.engine.start(parsed.goal(), budget)) {
      while (run.next()) {
        answers.add(session.show(parsed.variables().get("X")));
      }
    } catch (PrologError error) {
      answers.add("throws " + session.show(error.ball()));
    }
    answers.replaceAll(answer -> answer.replaceAll("\\b_G?\\d+", "_"));
    return new Trial(answers, budget.counters());
  }

  long count(Count count) {
    return counters.get(count);
  }
}
