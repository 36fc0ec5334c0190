package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tarjan's search for the strongly connected components of the incomplete subgoals. */
final class Components {
  /** The rank of a subgoal whose component is known. */
  private static final int PLACED = Integer.MAX_VALUE;

  /** A subgoal on the path of the search. */
  private static final class Visit {
    private final Subgoal subgoal;
    private @Nullable Dependency next;
    private int lowest;

    Visit(Subgoal subgoal) {
      this.subgoal = subgoal;
      this.next = subgoal.dependencies;
      this.lowest = subgoal.rank;
    }
  }

  private final Deque<Visit> path = new ArrayDeque<>();
  private final Deque<Subgoal> unplaced = new ArrayDeque<>();
  private final List<List<Subgoal>> found = new ArrayList<>();
  private int ranks;

  private Components() {}

  /** Each comes after all that it depends on. Their lists keep only dependencies that are live. */
  static List<List<Subgoal>> reachableFrom(Subgoal start) {
    Components search = new Components();
    search.enter(start);
    while (!search.path.isEmpty()) {
      search.step(search.path.getFirst());
    }
    for (List<Subgoal> component : search.found) {
      for (Subgoal member : component) {
        member.rank = 0;
      }
    }
    return search.found;
  }

  private void step(Visit visit) {
    Dependency edge = visit.next;
    if (edge == null) {
      leave(visit);
    } else if (edge.source.rank == 0) {
      enter(edge.source);
    } else {
      visit.lowest = Math.min(visit.lowest, edge.source.rank);
      visit.next = edge.nextOfOwner;
    }
  }

  private void enter(Subgoal subgoal) {
    subgoal.dependencies = firstLive(subgoal.dependencies);
    for (Dependency each = subgoal.dependencies; each != null; each = each.nextOfOwner) {
      each.nextOfOwner = firstLive(each.nextOfOwner);
    }
    subgoal.rank = ++ranks;
    unplaced.push(subgoal);
    path.push(new Visit(subgoal));
  }

  private void leave(Visit visit) {
    path.pop();
    if (visit.lowest < visit.subgoal.rank) {
      Visit parent = path.getFirst();
      parent.lowest = Math.min(parent.lowest, visit.lowest);
      return;
    }
    List<Subgoal> component = new ArrayList<>(2);
    while (visit.subgoal.rank != PLACED) {
      Subgoal member = unplaced.pop();
      member.rank = PLACED;
      component.add(member);
    }
    found.add(component);
  }

  private static @Nullable Dependency firstLive(@Nullable Dependency start) {
    Dependency each = start;
    while (each != null && (each.closed || each.source.isDone())) {
      each = each.nextOfOwner;
    }
    return each;
  }
}
