package org.multilog.core.plan.path;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.Numbering;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.value.Graph;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.MixedMath;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Reads the structures that lanes refer to.
 *
 * <p>Where a cell came from a small table, all the terms that it can be are known. Its arguments
 * are then entries of other tables at the same index. They have ranges, and a walk along such a
 * list ends where the longest does.
 */
public final class TableFields {
  /** The arguments of those terms of a table that have one functor. The others leave holes. */
  private static final class Survey {
    private final int[][] cells;
    private final int[] lows;
    private final int[] highs;
    private final Set<Integer> others = new HashSet<>();
    private boolean anyFits;

    /** Whether a term on the heap has another functor. */
    private boolean mixed;

    Survey(int arity, int length) {
      cells = new int[arity][length];
      lows = new int[arity];
      highs = new int[arity];
      for (int[] argument : cells) {
        Arrays.fill(argument, Cells.HOLE);
      }
    }

    void add(int at, int cell, Heap heap) {
      for (int i = 0; i < cells.length; i++) {
        int argument = heap.fetch(cell, 1 + i);
        cells[i][at] = argument;
        lows[i] = anyFits ? Math.min(lows[i], argument) : argument;
        highs[i] = anyFits ? Math.max(highs[i], argument) : argument;
      }
      anyFits = true;
    }
  }

  public final Constants constants;

  /** Numbers the tables that lanes have read, by identity. */
  public final Numbering<int[]> sources = new Numbering<>();

  private final Map<IntKey, Survey> surveys = new HashMap<>();

  public TableFields(Constants constants) {
    this.constants = constants;
  }

  /** The lanes in which a cell refers to a structure with a functor. */
  public Mask hasFunctor(PlanningContext context, Value cell, Functor functor) {
    Survey survey = survey(cell, functor);
    if (survey != null && !survey.anyFits) {
      return Mask.NONE;
    }
    if (survey != null && survey.others.size() == 1) {
      // This shows that a list which has no first cell is empty.
      Value other = Value.ofCell(survey.others.iterator().next());
      return context.logic.not(context.relations.equal(cell, other));
    }
    return survey != null && !survey.mixed
        ? context.relations.less(Value.of(Cells.FIRST_CONSTANT - 1), cell)
        : context.relations.equal(
            context.path.graph().header(cell), Value.of(constants.header(functor)));
  }

  /** An argument, counted from 0, in the lanes where a cell has a functor. */
  public Sym argument(PlanningContext context, Value cell, Functor functor, int index) {
    Graph graph = context.path.graph();
    Survey survey = survey(cell, functor);
    if (survey == null) {
      return new MultiVariable(graph.argument(cell, index));
    }
    Value at = Objects.requireNonNull(cell.origin()).index();
    return context.sym(
        graph.entry(survey.cells[index], at, survey.lows[index], survey.highs[index]));
  }

  /**
   * The functor of all the terms that a cell can be, or null if it is not seen to have just one.
   */
  public @Nullable Functor soleFunctor(Value cell) {
    Set<Integer> headers = headers(cell);
    int header = headers == null || headers.size() != 1 ? 0 : headers.iterator().next();
    return Cells.kind(header) == Cells.STRUCTURE ? constants.functor(header) : null;
  }

  /** The headers of the terms that a cell can be, with 0 for any that has none. Null if unknown. */
  private @Nullable Set<Integer> headers(Value cell) {
    Value.Origin origin = cell.origin();
    if (origin == null
        || !cell.mayRefer()
        || origin.table().length > PlannerTuning.MOST_BUILTIN_CASES) {
      return null;
    }
    Heap heap = new Heap(constants);
    Set<Integer> headers = new HashSet<>();
    for (int entry : origin.table()) {
      if (cell.mayBe(entry)) {
        headers.add(heap.fetch(entry, 0));
      }
    }
    return headers;
  }

  /** The kinds of number, as {@link MixedMath} names them, that a cell is expected to be. */
  public int numberKinds(Value cell, Precision precision) {
    Set<Integer> headers = headers(cell);
    if (headers == null) {
      return precision == Precision.BOXED
          ? MixedMath.SMALL | MixedMath.LONG | MixedMath.FLOAT
          : MixedMath.SMALL;
    }
    int kinds = 0;
    for (int header : headers) {
      kinds |= 1 << Cells.kind(header);
    }
    return (kinds & (MixedMath.LONG | MixedMath.FLOAT)) == 0 ? MixedMath.SMALL : kinds;
  }

  private @Nullable Survey survey(Value cell, Functor functor) {
    Value.Origin origin = cell.origin();
    if (origin == null || origin.table().length > PlannerTuning.MOST_BUILTIN_CASES) {
      return null;
    }
    IntKey key = new IntKey();
    key.add(sources.numberOf(origin.table()));
    key.add(constants.header(functor));
    key.add((int) cell.low());
    key.add((int) cell.high());
    Survey survey = surveys.get(key);
    if (survey == null) {
      survey = survey(origin.table(), cell, functor);
      surveys.put(key, survey);
    }
    return survey;
  }

  private Survey survey(int[] table, Value cell, Functor functor) {
    Heap heap = new Heap(constants);
    Survey survey = new Survey(functor.arity(), table.length);
    for (int at = 0; at < table.length; at++) {
      if (!cell.mayBe(table[at])) {
        continue;
      }
      int header = heap.fetch(table[at], 0);
      if (header == constants.header(functor)) {
        survey.add(at, table[at], heap);
      } else {
        survey.mixed |= header != 0;
        survey.others.add(table[at]);
      }
    }
    return survey;
  }
}
