package org.multilog.core.multi;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.Results;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Decides, in the order of Prolog, what becomes of the lanes that wait: answers, cuts, exceptions
 * and reductions. A lane acts once no lane that could forestall it is left before it.
 */
final class Referee {
  private final Worker worker;
  private final Results results;

  /** By scope, the reductions of the scopes at the very front, which may reach over many levels. */
  private final SortedMap<Integer, Reduction> atFront = new TreeMap<>();

  /** A ball on its way to the handler that comes next. */
  private @Nullable Term ball;

  Referee(Worker worker) {
    this.worker = worker;
    results = new Results(worker.heap);
  }

  /** Whether no ball and no reduction is under way. */
  boolean holdsNothing() {
    return ball == null && atFront.isEmpty();
  }

  /** Rules on a level. Each subset that waits gets its brood, whose arrays are added to a list. */
  Ruling rule(Level level, @Nullable Brood[] broods, List<int[]> owned) {
    Ruling ruling = new Ruling(level);
    ruling.run();
    for (int i = 0; i < broods.length; i++) {
      ListBrood.Builder children = ruling.children[i];
      if (children != null) {
        broods[i] = children.build(worker.pool, owned);
      }
    }
    return ruling;
  }

  /** One pass over a level. */
  final class Ruling {
    /** The lanes that were cut away, or null if there are none. */
    boolean @Nullable [] discarded;

    /** The number of lanes that must go on waiting. */
    int idle;

    private final Level level;
    private final ListBrood.@Nullable Builder[] children;
    private int position;

    /** The link of this lane with the last one that lives on. */
    private int link;

    /** Whether no lane before this one lives on. */
    private boolean front = true;

    /** The reduction that is being done in one go, away from the front. */
    private @Nullable Reduction whole;

    private Ruling(Level level) {
      this.level = level;
      children = new ListBrood.Builder[level.subsets.length];
      for (int i = 0; i < children.length; i++) {
        if (level.subsets[i].state.head().kind().waits()) {
          children[i] = new ListBrood.Builder(level.subsets[i]);
        }
      }
    }

    private void run() {
      int[] lanes = new int[children.length];
      for (; position < level.size; position++) {
        int subset = level.subsetAt(position);
        int lane = lanes[subset]++;
        link = Math.min(link, level.link(position));
        ListBrood.Builder offspring = children[subset];
        boolean gone = discarded != null && discarded[position];
        if (!gone && (offspring == null || lives(level.subsets[subset], lane, offspring))) {
          front = false;
          link = Integer.MAX_VALUE;
        }
      }
    }

    /** Rules on one lane, and says whether it has a child. */
    private boolean lives(Subset subset, int lane, ListBrood.Builder offspring) {
      Step head = subset.state.head();
      int scope = head.kind() == Kind.THROW ? catcher(subset.state) : head.scope();
      if (scope == 0 && front) {
        leaveRegion(subset, lane);
        return false;
      }
      if (link >= scope || !(front || canActHere(head.kind(), scope))) {
        idle++;
        offspring.add(lane, subset.state.stay());
        return true;
      }
      if (!act(subset, lane, scope)) {
        return false;
      }
      offspring.add(lane, results, worker.planner);
      level.limitLink(position + 1, offspring.lastDepth());
      return true;
    }

    private void leaveRegion(Subset subset, int lane) {
      switch (subset.state.head().kind()) {
        case ANSWER -> worker.answer(subset, lane);
        case THROW -> throw new PrologError(subset.head(lane, worker.heap));
        default -> throw new TooComplex();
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
        Step head = level.subsets[level.subsetAt(later)].state.head();
        if (head.scope() != scope || head.kind() != Kind.COLLECT) {
          return head.scope() == scope && head.kind() == Kind.RESULTS;
        }
      }
      return false;
    }

    /** Does what the lane waited for, and says whether it goes on with the {@link #results}. */
    private boolean act(Subset subset, int lane, int scope) {
      Kind kind = subset.state.head().kind();
      if (kind == Kind.CUT || kind == Kind.WAIT) {
        if (kind == Kind.CUT) {
          discardRest(scope, false);
        }
        results.set(Results.Role.SOLUTION);
        return true;
      }
      Term value = null;
      switch (kind) {
        case THROW -> {
          ball = subset.head(lane, worker.heap);
          discardRest(scope, true);
        }
        case HANDLER -> {
          value = ball;
          ball = null;
        }
        case COLLECT -> reduction(scope).add((Struct) subset.head(lane, worker.heap), worker.pool);
        default -> {
          Functor aggregate = Objects.requireNonNull(subset.state.head().term().functor());
          value = reduction(scope).result(aggregate.name().name());
          whole = null;
          if (front) {
            atFront.remove(scope);
          }
        }
      }
      if (value != null) {
        results.set(Results.Role.VALUE, value);
      }
      return value != null;
    }

    private Reduction reduction(int scope) {
      Reduction reduction = front ? atFront.get(scope) : whole;
      if (reduction == null) {
        reduction = new Reduction();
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
      if (front) {
        atFront.tailMap(scope + 1).clear();
      }
      int end = endOf(scope);
      for (int later = position + 1; later < Math.min(end, level.size); later++) {
        Step head = level.subsets[level.subsetAt(later)].state.head();
        if (keepHandler && head.stopsBallOf(scope)) {
          ball = head.kind() == Kind.HANDLER ? ball : null;
          return;
        }
        discarded[later] = true;
      }
      if (end > level.size) {
        level.limitLink(
            level.size, worker.frontier.discard(scope, keepHandler, worker.planner, worker.pool));
      }
    }
  }

  /** The scope of the innermost catch that is active in a state, and 0 if there is none. */
  private static int catcher(State state) {
    for (Step step : state.steps()) {
      if (step.kind() == Kind.LEAVE) {
        return step.scope();
      }
    }
    return 0;
  }
}
