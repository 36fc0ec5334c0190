package org.multilog.core.coalp.guard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Forms;
import org.multilog.core.coalp.program.Callee;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.coalp.program.ClauseTreeSet;
import org.multilog.core.coalp.program.TreeGoal;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;

/** Refuses each clause that begins a loop in which no constructor is reduced. */
public final class Guardedness {
  /** Paths multiply with recursive clauses, so the clauses share a budget, within two bounds. */
  private static final int PATHS_IN_ALL = 50_000;

  private static final int MOST_PATHS = 1000;
  private static final int FEWEST_PATHS = 32;

  private final Task task;
  private final Refusals refusals;
  private final Map<Callee, Set<ClauseTreeSet>> directCallers = new HashMap<>();
  private int rules;

  private Guardedness(Task task, Refusals refusals) {
    this.task = task;
    this.refusals = refusals;
  }

  /** Checks some predicates, among which are all of the program's that they call. */
  public static void check(List<ClauseTreeSet> predicates, Task task, Refusals refusals) {
    Guardedness guardedness = new Guardedness(task, refusals);
    guardedness.noteCalls(predicates);
    predicates.forEach(guardedness::checkClauses);
  }

  private void noteCalls(List<ClauseTreeSet> predicates) {
    Set<ClauseTreeSet> known = new HashSet<>(predicates);
    Deque<ClauseTreeSet> pending = new ArrayDeque<>(predicates);
    while (!pending.isEmpty()) {
      ClauseTreeSet caller = pending.remove();
      for (ClauseTree clause : caller.clauses()) {
        rules += clause.body().isEmpty() ? 0 : 1;
        for (TreeGoal goal : clause.body()) {
          directCallers.computeIfAbsent(goal.procedure(), absent -> new HashSet<>()).add(caller);
          if (goal.procedure() instanceof ClauseTreeSet called && known.add(called)) {
            pending.add(called);
          }
        }
      }
    }
  }

  private Set<Callee> callers(ClauseTreeSet predicate) {
    Set<Callee> callers = new HashSet<>();
    Deque<ClauseTreeSet> pending = new ArrayDeque<>(List.of(predicate));
    while (!pending.isEmpty()) {
      for (ClauseTreeSet caller : directCallers.getOrDefault(pending.remove(), Set.of())) {
        if (callers.add(caller)) {
          pending.add(caller);
        }
      }
    }
    return callers;
  }

  private void checkClauses(ClauseTreeSet predicate) {
    Set<Callee> callers = callers(predicate);
    if (!callers.contains(predicate)) {
      return;
    }
    int paths = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, PATHS_IN_ALL / rules));
    for (ClauseTree clause : predicate.clauses()) {
      task.limits().poll();
      LoopSearch.Descent found = new LoopSearch(predicate, callers).find(clause, paths);
      if (found != null) {
        refusals.add(clause.place(), message(predicate, clause, found));
      }
    }
  }

  private String message(ClauseTreeSet predicate, ClauseTree clause, LoopSearch.Descent found) {
    Loop loop = found.loop();
    Function<Form, String> writer = Forms.writer(task.syntax());
    return "a clause of "
        + predicate.functor()
        + " fails guardedness check "
        + checkName(clause, found)
        + ": the loop from "
        + writer.apply(loop.head())
        + " to "
        + writer.apply(loop.tail())
        + route(found)
        + (loop.hasConstructor()
            ? " has no argument that loses a constructor and gains no variable"
            : " has no constructor in its head");
  }

  private static String checkName(ClauseTree clause, LoopSearch.Descent found) {
    if (found.above() == null) {
      return found.loop().hasConstructor() ? "2" : "1";
    }
    return found.needsSubstitution(clause) ? "3 under substitution" : "3";
  }

  private static String route(LoopSearch.Descent found) {
    Deque<String> through = new ArrayDeque<>();
    for (LoopSearch.Descent above = found.above(); above != null; above = above.above()) {
      through.push(((ClauseTreeSet) above.goal().procedure()).functor().toString());
    }
    return through.isEmpty() ? "" : " through " + String.join(", ", new LinkedHashSet<>(through));
  }
}
