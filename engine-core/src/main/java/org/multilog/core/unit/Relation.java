package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.frozen.UnitSet;
import org.multilog.core.unit.program.ProcessPredicate;
import org.multilog.core.unit.program.RuleStep;

/** The queries and answers that one process has for one predicate, and the clauses that wait. */
final class Relation {
  private final ProcessPredicate procedure;
  private final ProcessRunner runner;
  private final UnitSet queries;
  private final UnitSet answers;
  private final IdentityHashMap<RuleStep.Join, Site> sites = new IdentityHashMap<>();
  private final List<JoinIndex> joinIndexes = new ArrayList<>();

  /** The frames that wait at one goal of a clause, and a join index for each mode of that goal. */
  private record Site(UnitSet frames, Map<Long, JoinIndex> byMode) {}

  Relation(ProcessPredicate procedure, ProcessRunner runner) {
    this.procedure = procedure;
    this.runner = runner;
    this.queries = new UnitSet(runner.shared.subsuming);
    this.answers = new UnitSet(runner.shared.subsuming);
    procedure.facts().forEach(fact -> runner.remember(answers, fact));
  }

  /** Adds a query. If it is new, the next round tries it on the heads of the rules. */
  void ask(Unit query) {
    if (procedure.takesQueries() && runner.remember(queries, query)) {
      runner.shared.queries.increment();
      runner.postpone(
          () -> procedure.forEachCandidate(query, rule -> runner.resolver.start(rule, query)));
    }
  }

  /** Adds an answer. If it is new, the next round joins it with the frames that wait. */
  void answer(Unit answer) {
    if (runner.remember(answers, answer)) {
      runner.shared.answers.increment();
      for (JoinIndex joinIndex : joinIndexes) {
        joinIndex.addAnswer(answer);
      }
    }
  }

  /** Lets a frame wait at a goal, which in that frame is the given query. */
  void await(RuleStep.Join join, Unit frame, Unit query) {
    Site site =
        sites.computeIfAbsent(
            join, absent -> new Site(new UnitSet(/* subsuming= */ false), new HashMap<>()));
    if (!runner.remember(site.frames(), frame)) {
      return;
    }
    long mode = query.mode();
    JoinIndex joinIndex = site.byMode().get(mode);
    if (joinIndex == null) {
      joinIndex = new JoinIndex(join, mode, runner);
      answers.forEach(joinIndex::addAnswer);
      site.byMode().put(mode, joinIndex);
      joinIndexes.add(joinIndex);
    }
    joinIndex.addFrame(frame, query);
    if (join.asks()) {
      ask(query);
    }
  }
}
