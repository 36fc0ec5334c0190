package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.frozen.UnitSet;
import org.multilog.core.unit.program.Procedure;
import org.multilog.core.unit.program.Step;

/** The queries and answers that one process has for one predicate, and the clauses that wait. */
final class Relation {
  private final Procedure procedure;
  private final Agent agent;
  private final UnitSet queries = new UnitSet();
  private final UnitSet answers = new UnitSet();
  private final IdentityHashMap<Step.Join, Site> sites = new IdentityHashMap<>();
  private final List<Station> stations = new ArrayList<>();

  /** The frames that wait at one goal of a clause, and a station for each mode of that goal. */
  private record Site(UnitSet frames, Map<Long, Station> byMode) {}

  Relation(Procedure procedure, Agent agent) {
    this.procedure = procedure;
    this.agent = agent;
    procedure.facts().forEach(fact -> agent.remember(answers, fact));
  }

  /** Adds a query. If it is new, the next round tries it on the heads of the rules. */
  void ask(Unit query) {
    if (procedure.takesQueries() && agent.remember(queries, query)) {
      agent.surroundings.queries.increment();
      agent.postpone(
          () -> procedure.forEachCandidate(query, rule -> agent.resolver.start(rule, query)));
    }
  }

  /** Adds an answer. If it is new, the next round joins it with the frames that wait. */
  void answer(Unit answer) {
    if (agent.remember(answers, answer)) {
      agent.surroundings.answers.increment();
      for (Station station : stations) {
        station.addAnswer(answer);
      }
    }
  }

  /** Lets a frame wait at a goal, which in that frame is the given query. */
  void await(Step.Join join, Unit frame, Unit query) {
    Site site = sites.computeIfAbsent(join, absent -> new Site(new UnitSet(), new HashMap<>()));
    if (!agent.remember(site.frames(), frame)) {
      return;
    }
    long mode = query.mode();
    Station station = site.byMode().get(mode);
    if (station == null) {
      station = new Station(join, mode, agent);
      answers.forEach(station::addAnswer);
      site.byMode().put(mode, station);
      stations.add(station);
    }
    station.addFrame(frame, query);
    if (join.asks()) {
      ask(query);
    }
  }
}
