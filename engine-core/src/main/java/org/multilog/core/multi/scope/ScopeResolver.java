package org.multilog.core.multi.scope;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.tree.Level;
import org.multilog.core.multi.tree.PendingChildren;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.LaneResults;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Site;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * Decides, in the order of Prolog, what becomes of the lanes that wait: answers, cuts, exceptions
 * and reductions. A lane acts once no lane that could forestall it is left before it.
 */
public final class ScopeResolver {
  /** Takes a lane that has reached the end of the region as the next answer. */
  public interface Answers {
    void answer(Subset subset, int lane);
  }

  private final Planner planner;
  private final EnvironmentTree tree;
  private final Heap heap;
  private final ArrayPool pool;
  private final Answers answers;
  private final LaneResults results;

  /** By scope, the reductions of the scopes at the very front, which may reach over many levels. */
  private final SortedMap<Integer, Reduction> atFront = new TreeMap<>();

  /** A ball on its way to the handler that comes next. */
  private @Nullable Term ball;

  private @Nullable Site thrower;

  public ScopeResolver(
      Planner planner, EnvironmentTree tree, Heap heap, ArrayPool pool, Answers answers) {
    this.planner = planner;
    this.tree = tree;
    this.heap = heap;
    this.pool = pool;
    this.answers = answers;
    results = new LaneResults(heap);
  }

  /** Whether no ball and no reduction is under way. */
  public boolean holdsNothing() {
    return ball == null && atFront.isEmpty();
  }

  /**
   * Rules on a level. Each subset that waits gets its pending children, whose arrays are added to a
   * list.
   */
  public Resolution resolve(Level level, @Nullable PendingChildren[] pending, List<int[]> owned) {
    Resolution resolution = new Resolution(level);
    resolution.run();
    for (int i = 0; i < pending.length; i++) {
      LaneDecisions decisions = resolution.decisions[i];
      if (decisions != null) {
        pending[i] = decisions.pendingChildren(pool, owned);
      }
    }
    return resolution;
  }

  /** One pass over a level. */
  public final class Resolution {
    /** The lanes that were cut away, or null if there are none. */
    public boolean @Nullable [] discarded;

    /** The number of lanes that must go on waiting. */
    public int idle;

    private final Level level;
    private final @Nullable LaneDecisions[] decisions;
    private int position;

    /** The link of this lane with the last one that lives on. */
    private int link;

    /** Whether no lane before this one lives on. */
    private boolean front = true;

    /** The reduction that is being done in one go, away from the front. */
    private @Nullable Reduction whole;

    private Resolution(Level level) {
      this.level = level;
      decisions = new LaneDecisions[level.subsets.length];
      for (int i = 0; i < decisions.length; i++) {
        if (level.subsets[i].state.head().kind().waits()) {
          decisions[i] = new LaneDecisions(level.subsets[i], planner, pool);
        }
      }
    }

    private void run() {
      int[] lanes = new int[decisions.length];
      for (; position < level.size; position++) {
        int subset = level.subsetAt(position);
        int lane = lanes[subset]++;
        link = Math.min(link, level.link(position));
        LaneDecisions waiting = decisions[subset];
        boolean gone = discarded != null && discarded[position];
        if (!gone && (waiting == null || lives(waiting, lane))) {
          front = false;
          link = Integer.MAX_VALUE;
        }
      }
    }

    /** Rules on one lane, and says whether it has a child. */
    private boolean lives(LaneDecisions waiting, int lane) {
      int scope = waiting.scope;
      if (scope == 0 && front) {
        leaveRegion(waiting.subset, lane);
        return false;
      }
      if (link >= scope || !(front || canActHere(waiting.kind, scope))) {
        idle++;
        waiting.stay(lane);
        return true;
      }
      if (!act(waiting, lane)) {
        return false;
      }
      level.limitLink(position + 1, waiting.go(lane, results));
      return true;
    }

    private void leaveRegion(Subset subset, int lane) {
      Step head = subset.state.head();
      switch (head.kind()) {
        case ANSWER -> answers.answer(subset, lane);
        case THROW -> throw new PrologError(subset.head(lane, heap), Site.origin(head.site()));
        default -> throw new TooComplex(Cause.of(head.detail()), head.site());
      }
    }

    /** Away from the front, a lane may only act on a scope that ends within the level. */
    private boolean canActHere(Kind kind, int scope) {
      if (kind == Kind.CUT || kind == Kind.THROW) {
        return endOf(scope) <= level.size;
      }
      if (kind != Kind.COLLECT || whole != null) {
        return true;
      }
      for (int later = position + 1; later < level.size; later++) {
        LaneDecisions next = decisions[level.subsetAt(later)];
        if (next == null || next.scope != scope || next.kind != Kind.COLLECT) {
          return next != null && next.scope == scope && next.kind == Kind.RESULTS;
        }
      }
      return false;
    }

    /** Does what the lane waited for, and says whether it goes on with the {@link #results}. */
    private boolean act(LaneDecisions waiting, int lane) {
      Subset subset = waiting.subset;
      int scope = waiting.scope;
      results.flatten(waiting.flat);
      return switch (waiting.kind) {
        case WAIT -> true;
        case CUT -> {
          discardRest(scope, false);
          yield true;
        }
        case THROW -> {
          ball = subset.head(lane, heap);
          thrower = subset.state.head().site();
          discardRest(scope, true);
          yield false;
        }
        case HANDLER -> catchBall();
        case COLLECT -> {
          reduction(scope).add(subset, lane);
          yield false;
        }
        default -> conclude(waiting);
      };
    }

    private boolean catchBall() {
      Term caught = ball;
      ball = null;
      if (caught != null) {
        results.setCaught(caught, thrower);
      }
      return caught != null;
    }

    private boolean conclude(LaneDecisions waiting) {
      Reduction reduction = reduction(waiting.scope);
      whole = null;
      if (front) {
        atFront.remove(waiting.scope);
      }
      Functor aggregate = Objects.requireNonNull(waiting.subset.state.head().term().functor());
      return reduction.result(aggregate, waiting.flat, results);
    }

    private Reduction reduction(int scope) {
      Reduction reduction = front ? atFront.get(scope) : whole;
      if (reduction == null) {
        reduction = new Reduction(heap, pool);
        if (front) {
          atFront.put(scope, reduction);
        } else {
          whole = reduction;
        }
      }
      return reduction;
    }

    /** The position after a scope, which is past the level's end if the scope may go on. */
    private int endOf(int scope) {
      int end = position + 1;
      while (end <= level.size && level.link(end) >= scope) {
        end++;
      }
      return end;
    }

    private void discardRest(int scope, boolean keepHandler) {
      if (discarded == null) {
        discarded = new boolean[level.size];
      }
      if (front && !atFront.isEmpty()) {
        atFront.tailMap(scope + 1).clear();
      }
      int end = endOf(scope);
      for (int later = position + 1; later < Math.min(end, level.size); later++) {
        Subset subset = level.subsets[level.subsetAt(later)];
        if (keepHandler && subset.state.head().stopsBallOf(scope)) {
          ball = subset.state.head().kind() == Kind.HANDLER ? ball : null;
          return;
        }
        discarded[later] = true;
      }
      if (end > level.size) {
        level.limitLink(level.size, tree.discard(scope, keepHandler, planner, pool));
      }
    }
  }
}
