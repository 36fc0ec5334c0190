package org.multilog.core.fd.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.solver.Propagator.Event;
import org.multilog.core.term.Watch;

/** Collects variables and propagators, and lays them out as the first {@link Space} of a search. */
public final class Model {
  /** The fixed variables 0 and 1, which also stand for false and true. */
  public static final int FALSE = Space.BLOCK;

  public static final int TRUE = 2 * Space.BLOCK;

  /** A domain of a wider span keeps only its bounds. */
  private static final long MOST_BITS = 1 << 12;

  /** What a cell may cost: itself, its watchers and its place in the trail. */
  private static final long BYTES_PER_CELL = 32;

  /** The watchers of one variable, while they are being collected. */
  private static final class Subscriptions {
    final List<Propagator> onDomain = new ArrayList<>();
    final List<Propagator> onBounds = new ArrayList<>();
    final List<Propagator> onFixed = new ArrayList<>();
    final List<Long> terms = new ArrayList<>();
    final Map<Integer, NavigableSet<Long>> offsets = new LinkedHashMap<>();
    final List<int[]> groups = new ArrayList<>();
  }

  private final List<Propagator> propagators = new ArrayList<>();
  private final Map<Integer, Subscriptions> variables = new LinkedHashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();
  private long[] cells = new long[64 * Space.BLOCK];
  private int size = Space.BLOCK;

  public Model() {
    constant(0);
    constant(1);
  }

  public int constant(long value) {
    Integer known = constants.get(value);
    if (known == null) {
      known = variable(Domain.of(value, value));
      constants.put(value, known);
    }
    return known;
  }

  /** A new variable over a small domain. Unless it {@link #keepsHoles}, it gets the whole span. */
  public int variable(Domain domain) {
    long min = domain.min().toLong();
    long max = domain.max().toLong();
    boolean word = max - min < Long.SIZE;
    boolean bits = max - min < MOST_BITS;
    int words = word || !bits ? 0 : (int) ((max - min) / Long.SIZE) + Space.SAVED;
    int variable = allocate(Space.BLOCK + words);
    long base = min >= 0 && max < Long.SIZE ? 0 : min;
    cells[variable + Space.MIN] = min;
    cells[variable + Space.MAX] = max;
    cells[variable + Space.BASE] = bits ? base : Space.NO_BITS;
    int first = variable + (word ? Space.WORD : Space.BLOCK);
    for (int i = 0; bits && i < domain.intervals(); i++) {
      for (long bit = domain.low(i).toLong() - base; bit <= domain.high(i).toLong() - base; bit++) {
        cells[first + (int) (bit / Long.SIZE)] |= 1L << bit;
      }
    }
    variables.put(variable, new Subscriptions());
    return variable;
  }

  public boolean keepsHoles(int variable) {
    return cells[variable + Space.BASE] != Space.NO_BITS;
  }

  public long min(int variable) {
    return cells[variable + Space.MIN];
  }

  public long max(int variable) {
    return cells[variable + Space.MAX];
  }

  public boolean mayTake(int variable, long value) {
    return Domains.contains(cells, variable, value);
  }

  /** Three cells that backtracking restores, for the state of a propagator. */
  public int state(long first, long second, long third) {
    int state = allocate(Space.BLOCK);
    cells[state] = first;
    cells[state + 1] = second;
    cells[state + 2] = third;
    return state;
  }

  /** Cells that hold 0, 1, 2 and so on. Each space has its own, and backtracking leaves them. */
  public int permutation(int length) {
    int first = allocate(length);
    for (int i = 0; i < length; i++) {
      cells[first + i] = i;
    }
    return first;
  }

  /** Adds a propagator, which an event on any of some variables wakes. */
  public void post(Propagator propagator, Event event, int... watched) {
    propagator.index = propagators.size();
    propagators.add(propagator);
    watch(propagator, event, watched);
  }

  public void watch(Propagator propagator, Event event, int... watched) {
    for (int variable : watched) {
      Subscriptions own = subscriptions(variable);
      (event == Event.DOMAIN ? own.onDomain : event == Event.BOUNDS ? own.onBounds : own.onFixed)
          .add(propagator);
    }
  }

  /** Keeps the first two cells of a state at the least and the greatest value of a sum. */
  public void addTerm(int state, long coefficient, int variable) {
    cells[state + Space.MIN] += coefficient * (coefficient > 0 ? min(variable) : max(variable));
    cells[state + Space.MAX] += coefficient * (coefficient > 0 ? max(variable) : min(variable));
    subscriptions(variable).terms.add((long) state);
    subscriptions(variable).terms.add(coefficient);
  }

  /** Posts {@code X #\= Y + Offset}. */
  public void differ(int x, int y, long offset) {
    offsets(y, x).add(offset);
    offsets(x, y).add(-offset);
  }

  public void allDifferent(int[] group) {
    for (int variable : group) {
      subscriptions(variable).groups.add(group);
    }
  }

  /** The space at the root, with every propagator still to run. It uses up the model. */
  public Space start() {
    @Nullable Watchers[] watchers = new Watchers[size];
    int[] all = new int[variables.size()];
    int count = 0;
    for (Map.Entry<Integer, Subscriptions> entry : variables.entrySet()) {
      Watch.step(count);
      watchers[entry.getKey()] = flatten(entry.getValue());
      all[count++] = entry.getKey();
    }
    Propagator[] posted = propagators.toArray(new Propagator[0]);
    variables.clear();
    constants.clear();
    return new Space(Arrays.copyOf(cells, size), all, watchers, posted);
  }

  private static Watchers flatten(Subscriptions collected) {
    Watchers watchers = new Watchers();
    List<Propagator> woken = new ArrayList<>(collected.onDomain);
    watchers.onDomain = woken.size();
    woken.addAll(collected.onBounds);
    watchers.onBounds = woken.size();
    woken.addAll(collected.onFixed);
    watchers.propagators = new int[woken.size()];
    for (int i = 0; i < woken.size(); i++) {
      watchers.propagators[i] = woken.get(i).index;
    }
    watchers.terms = toArray(collected.terms);
    watchers.exclusions = exclusions(collected.offsets);
    watchers.groups = collected.groups.toArray(new int[0][]);
    watchers.excludes = watchers.exclusions.length + watchers.groups.length > 0;
    return watchers;
  }

  /** Disequalities between the same two variables share a pattern, as far as a word reaches. */
  private static long[] exclusions(Map<Integer, NavigableSet<Long>> offsets) {
    List<Long> triples = new ArrayList<>();
    for (Map.Entry<Integer, NavigableSet<Long>> entry : offsets.entrySet()) {
      NavigableSet<Long> left = entry.getValue();
      while (!left.isEmpty()) {
        long first = left.first();
        long pattern = 0;
        while (!left.isEmpty() && left.first() - first < Long.SIZE) {
          pattern |= 1L << (Objects.requireNonNull(left.pollFirst()) - first);
        }
        triples.addAll(List.of((long) entry.getKey(), first, pattern));
      }
    }
    return toArray(triples);
  }

  private static long[] toArray(List<Long> values) {
    long[] array = new long[values.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = values.get(i);
    }
    return array;
  }

  private NavigableSet<Long> offsets(int fixed, int other) {
    Map<Integer, NavigableSet<Long>> offsets = subscriptions(fixed).offsets;
    offsets.putIfAbsent(other, new TreeSet<>());
    return offsets.get(other);
  }

  private Subscriptions subscriptions(int variable) {
    return Objects.requireNonNull(variables.get(variable));
  }

  private int allocate(int count) {
    if (size + count > cells.length) {
      Watch.require(((long) size + count) * BYTES_PER_CELL);
      cells = Arrays.copyOf(cells, 2 * (size + count));
    }
    size += count;
    return size - count;
  }
}
