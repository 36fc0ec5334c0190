package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.tree.Level;
import org.multilog.core.multi.tree.NStream;
import org.multilog.core.multi.tree.Picks;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.multi.worker.Worker;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;

/** A multi machine that records each lane that it makes. The machine must have one thread. */
public final class TreeRecorder implements Region.Opener, Worker.Observer {
  /** The parent of a region's root. */
  public static final int NO_PARENT = -1;

  /**
   * A lane, numbered by its place among the {@link #environments}.
   *
   * @param subset a number that the lanes of one subset share
   * @param term the goal that the lane runs next, or for an answer the list of the region's values
   */
  public record Environment(int parent, int subset, Term term, boolean isAnswer) {}

  /** Ends the query once the record is full. */
  public static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Full() {
      super(null, null, false, false);
    }
  }

  private final MultiMachine machine;
  private final int capacity;
  private final List<Environment> environments = new ArrayList<>();
  private final IdentityHashMap<Level, Integer> firstNumbers = new IdentityHashMap<>();
  private final Picks scratch = new Picks();
  private Term latestGoal = Atom.TRUE;
  private int subsets;

  /** A record of at most so many lanes. */
  public TreeRecorder(MultiMachine machine, int capacity) {
    this.machine = machine;
    this.capacity = capacity;
    machine.recorder = this;
  }

  public List<Environment> environments() {
    return environments;
  }

  /** Passes up the offers that depend on timing, so that a query always has the same tree. */
  @Override
  public @Nullable Region open(Term goal, Continuation continuation, Reason reason) {
    Region region = reason == Reason.BUSY ? null : machine.open(goal, continuation, reason);
    if (region != null) {
      latestGoal = region.snapshot().goal();
    }
    return region;
  }

  @Override
  public void close() {
    machine.close();
  }

  @Override
  public void drawn(NStream source, Level level, Worker worker) {
    Integer firstParent = firstNumbers.get(source.expanded.parents);
    firstNumbers.put(level, environments.size());
    if (firstParent == null) {
      add(new Environment(NO_PARENT, subsets++, latestGoal, false));
      return;
    }
    int[] lanes = new int[level.subsets.length];
    for (int position = 0; position < level.size; position++) {
      int index = level.subsetAt(position);
      Subset subset = level.subsets[index];
      Term term = describe(subset, lanes[index]++, worker);
      boolean isAnswer = subset.state.head().kind() == Kind.ANSWER;
      add(new Environment(firstParent + nextParent(source), subsets + index, term, isAnswer));
    }
    subsets += level.subsets.length;
  }

  private void add(Environment environment) {
    if (environments.size() == capacity) {
      throw new Full();
    }
    environments.add(environment);
  }

  /** Passes over one child. With no room for any, an n-stream stops at the parent of the next. */
  private int nextParent(NStream source) {
    scratch.restart(0);
    source.pick(scratch);
    int parent = source.position();
    scratch.restart(1);
    source.pick(scratch);
    return parent;
  }

  private static Term describe(Subset subset, int lane, Worker worker) {
    Kind kind = subset.state.head().kind();
    return switch (kind) {
      case ANSWER -> Lists.of(List.of(worker.values(subset, lane)));
      case CALL, CLAUSES, RANGE, ROW, EACH, CLOSURE -> subset.head(lane, worker.heap);
      case CUT -> Atom.CUT;
      default -> Atom.of("$" + kind.name().toLowerCase(Locale.ROOT));
    };
  }
}
