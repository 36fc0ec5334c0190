package org.multilog.core.fd.domain;

import java.util.Arrays;
import org.multilog.core.term.Watch;

/**
 * Régin's filter for {@code all_distinct/1} and {@code global_cardinality/2}. Variables and values
 * are numbered from 0, and each value must be taken a number of times between two limits.
 *
 * <p>It finds one assignment as a flow. A variable can take another value just if the two lie in
 * one strongly connected component of the residual graph. The assignment is kept for the next use.
 */
public final class ValueGraph {
  private static final int NONE = -1;

  private final int variables;
  private final int values;

  /** The node through which a value with room and a value with a surplus can trade. */
  private final int sink;

  private final int[] least;
  private final int[] most;
  private final int[][] candidates;
  private final int[] degree;
  private final int[] forced;
  private final int[] possible;
  private final int[] assigned;
  private final int[] load;

  /** For each value, the first variable that has it, and for each variable the next. */
  private final int[] firstHolder;

  private final int[] nextHolder;

  // For the searches through the graph. Values come first among the nodes, then the variables.
  private final int[] order;
  private final int[] lowLink;
  private final int[] component;
  private final int[] cursor;
  private final int[] path;
  private final int[] open;

  /** A graph with no edges, in which a value can be taken once at most. */
  public ValueGraph(int variables, int values) {
    this.variables = variables;
    this.values = values;
    this.sink = values + variables;
    this.least = new int[values];
    this.most = new int[values];
    this.candidates = new int[variables][2];
    this.degree = new int[variables];
    this.forced = new int[values];
    this.possible = new int[values];
    this.assigned = new int[variables];
    this.load = new int[values];
    this.firstHolder = new int[values];
    this.nextHolder = new int[variables];
    this.order = new int[sink + 1];
    this.lowLink = new int[sink + 1];
    this.component = new int[sink + 1];
    this.cursor = new int[sink + 1];
    this.path = new int[sink + 1];
    this.open = new int[sink + 1];
    Arrays.fill(most, 1);
  }

  public void clearEdges() {
    Arrays.fill(degree, 0);
    Arrays.fill(forced, 0);
    Arrays.fill(possible, 0);
  }

  public void addEdge(int variable, int value) {
    if (degree[variable] == candidates[variable].length) {
      candidates[variable] = Arrays.copyOf(candidates[variable], 2 * degree[variable]);
    }
    candidates[variable][degree[variable]++] = value;
    possible[value]++;
    if (degree[variable] <= 2) {
      forced[candidates[variable][0]] += degree[variable] == 1 ? 1 : -1;
    }
  }

  /** The variables that have an edge to a value and to no other. */
  public int forced(int value) {
    return forced[value];
  }

  /** The variables that have an edge to a value. */
  public int possible(int value) {
    return possible[value];
  }

  public void limit(int value, int atLeast, int atMost) {
    least[value] = atLeast;
    most[value] = atMost;
  }

  public int degree(int variable) {
    return degree[variable];
  }

  public int candidate(int variable, int index) {
    return candidates[variable][index];
  }

  /** Whether there is an assignment. If so, the two questions below may be asked. */
  public boolean solve() {
    keepWhatIsValid();
    for (int variable = 0; variable < variables; variable++) {
      if (assigned[variable] == NONE && !augment(variable)) {
        return false;
      }
    }
    for (int value = 0; value < values; value++) {
      while (load[value] < least[value]) {
        if (!supply(value)) {
          return false;
        }
      }
    }
    findComponents();
    return true;
  }

  /** Whether some assignment uses an edge. */
  public boolean isSupported(int variable, int value) {
    return assigned[variable] == value || component[values + variable] == component[value];
  }

  /** Whether every assignment takes a value as often as it may be taken. */
  public boolean isSaturated(int value) {
    return load[value] == most[value] && component[value] != component[sink];
  }

  private void keepWhatIsValid() {
    Arrays.fill(load, 0);
    for (int variable = 0; variable < variables; variable++) {
      int value = assigned[variable];
      assigned[variable] = NONE;
      for (int i = 0; i < degree[variable]; i++) {
        if (candidates[variable][i] == value && load[value] < most[value]) {
          assigned[variable] = value;
          load[value]++;
          break;
        }
      }
    }
  }

  /** Assigns a variable, by a chain of moves that ends at a value with room. */
  private boolean augment(int variable) {
    for (int i = 0; i < degree[variable]; i++) {
      int value = candidates[variable][i];
      if (load[value] < most[value]) {
        assigned[variable] = value;
        load[value]++;
        return true;
      }
    }
    path[0] = variable;
    return moveAlongChain(1, NONE);
  }

  /** Gives a value one more variable, by a chain of moves that starts at a value with a surplus. */
  private boolean supply(int wanting) {
    int sources = 0;
    for (int variable = 0; variable < variables; variable++) {
      if (load[assigned[variable]] > least[assigned[variable]]) {
        path[sources++] = variable;
      }
    }
    return moveAlongChain(sources, wanting);
  }

  /** Searches breadth first from the variables in the path, for a value or for any with room. */
  private boolean moveAlongChain(int sources, int goal) {
    Watch.poll();
    listHolders();
    int[] reachedFrom = order;
    Arrays.fill(reachedFrom, NONE);
    for (int i = 0; i < sources; i++) {
      if (assigned[path[i]] != NONE) {
        reachedFrom[assigned[path[i]]] = sink;
      }
    }
    int end = sources;
    for (int next = 0; next < end; next++) {
      int variable = path[next];
      for (int i = 0; i < degree[variable]; i++) {
        int value = candidates[variable][i];
        if (reachedFrom[value] != NONE) {
          continue;
        }
        reachedFrom[value] = variable;
        if (goal == NONE ? load[value] < most[value] : value == goal) {
          moveBack(value, reachedFrom);
          return true;
        }
        for (int holder = firstHolder[value]; holder != NONE; holder = nextHolder[holder]) {
          path[end++] = holder;
        }
      }
    }
    return false;
  }

  private void moveBack(int last, int[] reachedFrom) {
    load[last]++;
    int value = last;
    while (value != NONE && reachedFrom[value] != sink) {
      int variable = reachedFrom[value];
      int given = assigned[variable];
      assigned[variable] = value;
      value = given;
    }
    if (value != NONE) {
      load[value]--;
    }
  }

  private void listHolders() {
    Arrays.fill(firstHolder, NONE);
    for (int variable = 0; variable < variables; variable++) {
      if (assigned[variable] != NONE) {
        nextHolder[variable] = firstHolder[assigned[variable]];
        firstHolder[assigned[variable]] = variable;
      }
    }
  }

  /** Tarjan's algorithm, with a stack of its own. */
  private void findComponents() {
    listHolders();
    Arrays.fill(order, NONE);
    Arrays.fill(component, NONE);
    Arrays.fill(cursor, 0);
    int visited = 0;
    int opened = 0;
    for (int root = 0; root <= sink; root++) {
      int depth = order[root] == NONE ? 1 : 0;
      path[0] = root;
      while (depth > 0) {
        int node = path[depth - 1];
        if (order[node] == NONE) {
          order[node] = visited;
          lowLink[node] = visited++;
          open[opened++] = node;
        }
        int next = nextSuccessor(node);
        if (next == NONE) {
          while (lowLink[node] == order[node] && component[node] == NONE) {
            component[open[--opened]] = node;
          }
          if (--depth > 0) {
            lowLink[path[depth - 1]] = Math.min(lowLink[path[depth - 1]], lowLink[node]);
          }
        } else if (order[next] == NONE) {
          path[depth++] = next;
        } else if (component[next] == NONE) {
          lowLink[node] = Math.min(lowLink[node], order[next]);
        }
      }
    }
  }

  /** A variable leads to its other values, a value to its holders and, with room, to the sink. */
  private int nextSuccessor(int node) {
    if (node == sink) {
      while (cursor[node] < values) {
        int value = cursor[node]++;
        if (load[value] > least[value]) {
          return value;
        }
      }
    } else if (node >= values) {
      int variable = node - values;
      while (cursor[node] < degree[variable]) {
        int value = candidates[variable][cursor[node]++];
        if (value != assigned[variable]) {
          return value;
        }
      }
    } else if (firstHolder[node] != NONE) {
      int holder = firstHolder[node];
      firstHolder[node] = nextHolder[holder];
      return values + holder;
    } else if (cursor[node]++ == 0 && load[node] < most[node]) {
      return sink;
    }
    return NONE;
  }
}
