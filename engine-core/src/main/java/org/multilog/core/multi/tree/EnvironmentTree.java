package org.multilog.core.multi.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Step;
import org.multilog.core.tuning.MultiTuning;

/**
 * The part of the environment tree that a worker holds: the levels on the way down to where it
 * stands, as a stack of n-streams with the earliest in order on top. The children that they have
 * left are its frontier.
 */
public final class EnvironmentTree {

  private final List<NStream> stack = new ArrayList<>();
  private final Picks scratch = new Picks();

  public boolean isEmpty() {
    return stack.isEmpty();
  }

  public NStream top() {
    return stack.get(stack.size() - 1);
  }

  public int height() {
    return stack.size();
  }

  public void push(NStream stream) {
    stack.add(stream);
  }

  /** Drops the top n-stream if it has no more children, which is what lets a loop run in place. */
  public void popIfDone(ArrayPool pool) {
    if (top().isDone()) {
      stack.remove(stack.size() - 1).expanded.release(pool);
    }
  }

  /** The top of the heap that the n-streams need. */
  public int heapMark() {
    return isEmpty() ? 0 : top().expanded.heapMark;
  }

  /**
   * Discards the lanes of a scope that the frontier may begin with, all or up to its handler.
   *
   * @return a bound on the link of the lane that is then first
   */
  public int discard(int scope, boolean keepHandler, Planner planner, ArrayPool pool) {
    int link = scope;
    while (link >= scope && !isEmpty()) {
      NStream stream = top();
      if (!stream.expanded.scoped) {
        return 0;
      }
      scratch.restart(MultiTuning.LOOK_AHEAD);
      stream.fork().pick(scratch);
      for (int i = 0; i < scratch.size; i++) {
        Step head = planner.link(stream.expanded.exits[scratch.exits[i]]).target().head();
        link = scratch.links[i];
        if (link < scope || (keepHandler && head.stopsBallOf(scope))) {
          skip(stream, i);
          return link;
        }
      }
      skip(stream, MultiTuning.LOOK_AHEAD);
      link = stream.nextLink();
      popIfDone(pool);
    }
    return isEmpty() ? 0 : link;
  }

  /** Passes over some children, and gives the number that there were. */
  private int skip(NStream stream, int children) {
    int skipped = 0;
    do {
      scratch.restart(Math.min(children - skipped, 16 * MultiTuning.LOOK_AHEAD));
      int ranged = stream.pickRange(scratch);
      if (ranged < 0) {
        stream.pick(scratch);
      }
      skipped += ranged < 0 ? scratch.size : ranged;
    } while (skipped < children && !stream.isDone());
    return skipped;
  }

  /**
   * Parts with the lanes that come last, or gives null if none can go. No scope is ever divided.
   */
  public @Nullable EnvironmentTree divide(ArrayPool pool) {
    for (int at = 0; at < stack.size(); at++) {
      NStream kept = stack.get(at);
      int children = skip(kept.fork(), MultiTuning.MOST_TO_DIVIDE);
      if (children == 0 || (at == stack.size() - 1 && children < MultiTuning.FEWEST_TO_DIVIDE)) {
        continue;
      }
      NStream given = kept.fork();
      int quota = skip(given, children / 2) + skipToBorder(given);
      if (!given.isDone() && quota < children) {
        kept.keepOnly(quota);
        return handOver(at, given, pool);
      }
    }
    return null;
  }

  /** Lets the next children of the top n-stream advance alone. They must end between scopes. */
  public void isolate(int children, ArrayPool pool) {
    NStream first = top().fork();
    first.keepOnly(children);
    skip(top(), children);
    top().expanded.share(pool);
    push(first);
  }

  /** Passes over children up to one that shares no scope with the one before, if there is one. */
  private int skipToBorder(NStream stream) {
    if (!stream.expanded.scoped) {
      return 0;
    }
    scratch.restart(MultiTuning.LOOK_AHEAD);
    stream.fork().pick(scratch);
    for (int i = 0; i < scratch.size; i++) {
      if (scratch.links[i] == 0) {
        return skip(stream, i);
      }
    }
    return MultiTuning.MOST_TO_DIVIDE;
  }

  private EnvironmentTree handOver(int at, NStream given, ArrayPool pool) {
    EnvironmentTree later = new EnvironmentTree();
    List<NStream> below = stack.subList(0, at);
    later.stack.addAll(below);
    later.stack.add(given);
    below.clear();
    later.share(pool);
    return later;
  }

  /** Takes its arrays out of a pool's care, before it goes to another thread. */
  public void share(ArrayPool pool) {
    for (NStream stream : stack) {
      stream.expanded.share(pool);
    }
  }

  /** Abandons the lanes that are left. */
  public void release(ArrayPool pool) {
    for (NStream stream : stack) {
      stream.expanded.release(pool);
    }
    stack.clear();
  }
}
