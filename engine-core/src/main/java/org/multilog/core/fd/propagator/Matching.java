package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.domain.ValueGraph;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Relaxation;
import org.multilog.core.fd.solver.Space;

/** {@code all_distinct/1} and {@code global_cardinality/2}, by a {@link ValueGraph}. */
public final class Matching extends Propagator {
  private final int[] variables;

  /** In order, every value that a variable may take. */
  private final long[] values;

  /** How often each value is taken, or empty if none may be taken twice. */
  private final int[] counts;

  private Matching(int[] variables, long[] values, int[] counts) {
    super(Schedule.COSTLY);
    this.variables = variables;
    this.values = values;
    this.counts = counts;
  }

  public static void post(Model model, int[] variables, long[] values, int[] counts) {
    Matching matching = new Matching(variables, values, counts);
    model.post(matching, Event.DOMAIN, variables);
    model.watch(matching, Event.BOUNDS, counts);
  }

  /** For distinct values, this only adds to a group that must differ. */
  @Override
  protected boolean describe(Space root, Relaxation relaxation) {
    return counts.length == 0;
  }

  @Override
  protected Object newScratch() {
    return new ValueGraph(variables.length, values.length);
  }

  @Override
  protected boolean propagate(Space space) {
    ValueGraph graph = (ValueGraph) space.scratch(this);
    graph.clearEdges();
    for (int i = 0; i < variables.length; i++) {
      int found = Arrays.binarySearch(values, space.min(variables[i]));
      long last = space.max(variables[i]);
      for (int j = found >= 0 ? found : ~found; j < values.length && values[j] <= last; j++) {
        if (space.contains(variables[i], values[j])) {
          graph.addEdge(i, j);
        }
      }
    }
    for (int j = 0; j < counts.length; j++) {
      if (!space.within(counts[j], graph.forced(j), graph.possible(j))) {
        return false;
      }
      graph.limit(j, (int) space.min(counts[j]), (int) space.max(counts[j]));
    }
    if (!graph.solve()) {
      return false;
    }
    for (int i = 0; i < variables.length; i++) {
      for (int edge = 0; edge < graph.degree(i); edge++) {
        int value = graph.candidate(i, edge);
        if (!graph.isSupported(i, value) && !space.remove(variables[i], values[value])) {
          return false;
        }
      }
    }
    return true;
  }
}
