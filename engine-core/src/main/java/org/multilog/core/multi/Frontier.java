package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Step;
import org.multilog.core.tuning.MultiTuning;

/** The lanes that a worker has yet to make: a stack of expansions, the earliest in order on top. */
final class Frontier {

  private final List<Expansion> stack = new ArrayList<>();
  private final Picks scratch = new Picks();

  boolean isEmpty() {
    return stack.isEmpty();
  }

  Expansion top() {
    return stack.get(stack.size() - 1);
  }

  int height() {
    return stack.size();
  }

  void push(Expansion expansion) {
    stack.add(expansion);
  }

  /** Drops the top expansion if it has no more children, which is what lets a loop run in place. */
  void popIfDone(Pool pool) {
    if (top().isDone()) {
      stack.remove(stack.size() - 1).family.release(pool);
    }
  }

  /** The top of the heap that the expansions need. */
  int heapMark() {
    return isEmpty() ? 0 : top().family.heapMark;
  }

  /**
   * Discards the lanes of a scope that the frontier may begin with, all or up to its handler.
   *
   * @return a bound on the link of the lane that is then first
   */
  int discard(int scope, boolean keepHandler, Planner planner, Pool pool) {
    int link = scope;
    while (link >= scope && !isEmpty()) {
      Expansion expansion = top();
      if (!expansion.family.scoped) {
        return 0;
      }
      scratch.restart(MultiTuning.LOOK_AHEAD);
      expansion.fork().pick(scratch);
      for (int i = 0; i < scratch.size; i++) {
        Step head = planner.link(expansion.family.exits[scratch.exits[i]]).target().head();
        link = scratch.links[i];
        if (link < scope || (keepHandler && head.stopsBallOf(scope))) {
          skip(expansion, i);
          return link;
        }
      }
      skip(expansion, MultiTuning.LOOK_AHEAD);
      link = expansion.nextLink();
      popIfDone(pool);
    }
    return isEmpty() ? 0 : link;
  }

  /** Passes over some children, and gives the number that there were. */
  private int skip(Expansion expansion, int children) {
    int skipped = 0;
    do {
      scratch.restart(Math.min(children - skipped, 16 * MultiTuning.LOOK_AHEAD));
      int ranged = expansion.pickRange(scratch);
      if (ranged < 0) {
        expansion.pick(scratch);
      }
      skipped += ranged < 0 ? scratch.size : ranged;
    } while (skipped < children && !expansion.isDone());
    return skipped;
  }

  /**
   * Parts with the lanes that come last, or gives null if none can go. No scope is ever divided.
   */
  @Nullable Frontier divide(Pool pool) {
    for (int at = 0; at < stack.size(); at++) {
      Expansion kept = stack.get(at);
      int children = skip(kept.fork(), MultiTuning.MOST_TO_DIVIDE);
      if (children == 0 || (at == stack.size() - 1 && children < MultiTuning.FEWEST_TO_DIVIDE)) {
        continue;
      }
      Expansion given = kept.fork();
      int quota = skip(given, children / 2) + skipToBorder(given);
      if (!given.isDone() && quota < children) {
        kept.keepOnly(quota);
        return handOver(at, given, pool);
      }
    }
    return null;
  }

  /** Lets the next children of the top expansion advance alone. They must end between scopes. */
  void isolate(int children, Pool pool) {
    Expansion first = top().fork();
    first.keepOnly(children);
    skip(top(), children);
    top().family.share(pool);
    push(first);
  }

  /** Passes over children up to one that shares no scope with the one before, if there is one. */
  private int skipToBorder(Expansion expansion) {
    if (!expansion.family.scoped) {
      return 0;
    }
    scratch.restart(MultiTuning.LOOK_AHEAD);
    expansion.fork().pick(scratch);
    for (int i = 0; i < scratch.size; i++) {
      if (scratch.links[i] == 0) {
        return skip(expansion, i);
      }
    }
    return MultiTuning.MOST_TO_DIVIDE;
  }

  private Frontier handOver(int at, Expansion given, Pool pool) {
    Frontier later = new Frontier();
    List<Expansion> below = stack.subList(0, at);
    later.stack.addAll(below);
    later.stack.add(given);
    below.clear();
    later.share(pool);
    return later;
  }

  /** Takes its arrays out of a pool's care, before it goes to another thread. */
  void share(Pool pool) {
    for (Expansion expansion : stack) {
      expansion.family.share(pool);
    }
  }

  /** Abandons the lanes that are left. */
  void release(Pool pool) {
    for (Expansion expansion : stack) {
      expansion.family.release(pool);
    }
    stack.clear();
  }
}
