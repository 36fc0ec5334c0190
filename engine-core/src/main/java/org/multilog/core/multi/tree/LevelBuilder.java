package org.multilog.core.multi.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.fused.RangeScan;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.State;
import org.multilog.core.tuning.MultiTuning;

/**
 * Draws the next level from an n-stream. Children that reach one state reconverge in one subset.
 */
public final class LevelBuilder {

  /** The arrays that hold one pick, here and while it is sorted. */
  private static final int ARRAYS_PER_PICK = 12;

  /** A step then takes about as long as one of a plan does. */
  private static final int MOST_SCANNED = 1 << 18;

  private final Planner planner;
  private final ArrayPool pool;
  private final TopDownDereferencer gather;
  private final Picks picks = new Picks();
  private final Picks chosen = new Picks();
  private final List<IntKey> routes = new ArrayList<>();
  private final Map<State, Integer> routeNumbers = new HashMap<>();
  private RangeScan.@Nullable Scanner scanner;

  public LevelBuilder(Planner planner, ArrayPool pool, Heap heap) {
    this.planner = planner;
    this.pool = pool;
    gather = new TopDownDereferencer(pool, heap);
  }

  /** A level of at most so many lanes, or null if no child was left. */
  public @Nullable Level draw(NStream stream, int width) {
    ExpandedLevel expanded = stream.expanded;
    picks.restart(Math.min(width, MultiTuning.FIRST_PICKS));
    int ranged = width <= MultiTuning.FIRST_PICKS ? stream.pickRange(picks) : -1;
    if (ranged >= 0) {
      Link link = planner.link(expanded.exits[0]);
      return ranged == 0
          ? null
          : new Level(
              new Subset[] {gather.range(link, expanded.registers[0], picks, ranged)},
              ranged,
              null,
              null);
    }
    stream.pick(picks);
    while (!stream.isDone() && picks.size < width) {
      long limit = Math.min(width, 2L * picks.size);
      pool.require(limit * ARRAYS_PER_PICK * Integer.BYTES);
      picks.allow((int) limit);
      stream.pick(picks);
    }
    return picks.size == 0 ? null : level(expanded, links(stream));
  }

  /** The same with the survivors of a scan alone, or null if it has found none so far. */
  public @Nullable Level drawSurvivors(NStream stream, int width, RangeScan scan) {
    scanner = scanner != null ? scanner : new RangeScan.Scanner();
    picks.restart(Math.min(width, MultiTuning.FIRST_PICKS));
    stream.scanRange(scan, scanner, picks, MOST_SCANNED);
    return picks.size == 0 ? null : level(stream.expanded, null);
  }

  private int @Nullable [] links(NStream stream) {
    if (!stream.expanded.scoped) {
      return null;
    }
    picks.links[picks.size] = stream.nextLink();
    int depths = 0;
    for (int i = 0; i < picks.size; i++) {
      depths |= stream.expanded.exits[picks.exits[i]].depth();
    }
    if (depths == 0) {
      return null;
    }
    int[] links = pool.take(picks.size + 1);
    System.arraycopy(picks.links, 0, links, 0, picks.size + 1);
    return links;
  }

  private Level level(ExpandedLevel expanded, int @Nullable [] links) {
    Link[] targets = new Link[expanded.exits.length];
    int[] routeOf = route(expanded, targets);
    Subset[] subsets = new Subset[routeNumbers.size()];
    if (subsets.length == 1) {
      subsets[0] = gather.subset(expanded, targets, routes.get(0), picks);
      return new Level(subsets, picks.size, null, links);
    }
    int[] order = pool.take(picks.size);
    ColumnLoops.gather(order, routeOf, picks.exits, 0, picks.size);
    int[] ends = new int[subsets.length];
    int[] sorted = subsets.length > MultiTuning.MOST_SIFTED ? sort(order, ends) : null;
    for (int route = 0; route < subsets.length; route++) {
      if (sorted == null) {
        sift(order, route);
      } else {
        choose(sorted, route == 0 ? 0 : ends[route - 1], ends[route]);
      }
      subsets[route] = gather.subset(expanded, targets, routes.get(route), chosen);
    }
    if (sorted != null) {
      pool.give(sorted);
    }
    return new Level(subsets, picks.size, order, links);
  }

  /** Groups the exits that children take by their targets, and gives the group of each. */
  private int[] route(ExpandedLevel expanded, Link[] targets) {
    int[] routeOf = new int[targets.length];
    markTaken(routeOf, picks.exits, picks.size);
    routeNumbers.clear();
    for (int exit = 0; exit < targets.length; exit++) {
      if (routeOf[exit] != 0) {
        targets[exit] = planner.link(expanded.exits[exit]);
        routeOf[exit] = routeTo(targets[exit].target());
        routes.get(routeOf[exit]).add(exit);
      }
    }
    return routeOf;
  }

  private static void markTaken(int[] taken, int[] exits, int n) {
    for (int i = 0; i < n; i++) {
      taken[exits[i]] = 1;
    }
  }

  private int routeTo(State target) {
    Integer known = routeNumbers.get(target);
    if (known != null) {
      return known;
    }
    int route = routeNumbers.size();
    routeNumbers.put(target, route);
    if (route == routes.size()) {
      routes.add(new IntKey());
    }
    routes.get(route).clear();
    return route;
  }

  /**
   * Chooses the children of one route. Each is written, and only those are kept, with no branch.
   */
  private void sift(int[] order, int route) {
    chosen.restart(picks.size);
    int size = 0;
    for (int i = 0; i < picks.size; i++) {
      chosen.rows[size] = picks.rows[i];
      chosen.exits[size] = picks.exits[i];
      chosen.positions[size] = picks.positions[i];
      size += ((order[i] ^ route) - 1) >>> (Integer.SIZE - 1);
    }
    chosen.size = size;
  }

  /** Sorts the children by route, stably, and fills in where each route ends. */
  private int[] sort(int[] order, int[] ends) {
    int n = picks.size;
    for (int i = 0; i < n; i++) {
      ends[order[i]]++;
    }
    int start = 0;
    for (int route = 0; route < ends.length; route++) {
      int size = ends[route];
      ends[route] = start;
      start += size;
    }
    int[] sorted = pool.take(n);
    for (int i = 0; i < n; i++) {
      sorted[ends[order[i]]++] = i;
    }
    return sorted;
  }

  private void choose(int[] sorted, int from, int to) {
    chosen.restart(to - from);
    chosen.size = to - from;
    for (int i = 0; i < to - from; i++) {
      int child = sorted[from + i];
      chosen.rows[i] = picks.rows[child];
      chosen.exits[i] = picks.exits[child];
      chosen.positions[i] = picks.positions[child];
    }
  }
}
