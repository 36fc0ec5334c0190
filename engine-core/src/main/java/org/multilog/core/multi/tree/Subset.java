package org.multilog.core.multi.tree;

import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.term.Term;

/** Lanes that are in one state, in the order of Prolog. A column may be longer than the subset. */
public final class Subset {
  public final State state;
  public final int[][] columns;
  public final int size;

  public Subset(State state, int[][] columns, int size) {
    this.state = state;
    this.columns = columns;
    this.size = size;
  }

  /** The first goal as one lane sees it. */
  public Term head(int lane, Heap heap) {
    return instance(lane, heap).term(state.head().term());
  }

  public Instance instance(int lane, Heap heap) {
    return new Instance(state.resolvent().variables(), columns, lane, heap);
  }
}
