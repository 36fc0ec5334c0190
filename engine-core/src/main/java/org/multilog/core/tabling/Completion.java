package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Deals with cycles of dependencies when no subgoal has work. It finds a strongly connected
 * component that depends on no other, and either gives it work or completes it.
 */
final class Completion {
  /**
   * Incomplete subgoals, those that depend on least on top. A search from the top stays within a
   * small part of the graph, so a long chain of components takes linear time.
   */
  private final Deque<Subgoal> agenda = new ArrayDeque<>();

  private long searched;

  Completion(Subgoal root) {
    agenda.push(root);
  }

  /** How many subgoals its searches have visited in all. */
  long searched() {
    return searched;
  }

  /** The caller runs alone until this wakes a subgoal, so it changes nothing after that. */
  void breakCycle(SubgoalQueue worker) {
    while (agenda.getFirst().isDone()) {
      agenda.pop();
    }
    List<List<Subgoal>> components = Components.reachableFrom(agenda.pop());
    for (int i = components.size() - 1; i >= 0; i--) {
      // The last member is the one by which the search came in: at the bottom, that is the root.
      List<Subgoal> members = components.get(i);
      searched += members.size();
      agenda.push(members.get(members.size() - 1));
    }
    List<Subgoal> component = components.get(0);
    for (Dependency.Remedy remedy : Dependency.Remedy.values()) {
      if (apply(remedy, component, worker)) {
        return;
      }
    }
    Simplification.settle(component);
    for (Subgoal member : component) {
      member.table.complete();
    }
    for (Subgoal member : component) {
      member.finish(worker);
    }
  }

  /** Releases the dependencies that a remedy suits, and says whether any now has work. */
  private static boolean apply(
      Dependency.Remedy remedy, List<Subgoal> component, SubgoalQueue worker) {
    List<Dependency> stuck = new ArrayList<>();
    for (Subgoal member : component) {
      for (Dependency each = member.dependencies; each != null; each = each.nextOfOwner) {
        if (each.remedy() == remedy) {
          if (each.isStuck()) {
            stuck.add(each);
          }
          each.released = true;
        }
      }
    }
    for (Dependency each : stuck) {
      each.owner.wake(each, worker);
    }
    return !stuck.isEmpty();
  }
}
