package org.multilog.core.multi.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.LaneResults;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** What a {@code findall/3} or an {@code aggregate_all/3} has gathered so far. */
final class Reduction {
  /** A rough size of one solution of a findall. */
  private static final int BYTES_PER_ITEM = 96;

  private static final Functor BAG = Functor.of("bag", 1);
  private static final Functor COUNT = Functor.of("count", 1);

  private final List<Term> bag = new ArrayList<>();

  /** The latest items of the bag, while they are cells that outlast the heap. */
  private final IntKey cells = new IntKey();

  private final Heap heap;
  private final ArrayPool pool;
  private long count;
  private @Nullable Term value;

  Reduction(Heap heap, ArrayPool pool) {
    this.heap = heap;
    this.pool = pool;
  }

  /** Takes in the solution of a lane, whose first goal holds the aggregate: {@code sum(3)}. */
  void add(Subset subset, int lane) {
    Sym item = subset.state.head().term();
    int cell =
        item.functor() == BAG
                && item.arg(0) instanceof MultiVariable multi
                && multi.value().isCell()
            ? subset.columns[multi.value().column()][lane]
            : Integer.MIN_VALUE;
    if (cell >= Cells.MIN_INTEGER) {
      cells.add(cell);
      pool.require(++count * BYTES_PER_ITEM);
    } else if (item.functor() == COUNT) {
      count++;
    } else {
      add((Struct) subset.head(lane, heap));
    }
  }

  private void add(Struct item) {
    Aggregate aggregate = Aggregate.of(item.functor());
    count++;
    if (aggregate == null) {
      spellCells();
      bag.add(item.arg(0));
      pool.require(count * BYTES_PER_ITEM);
      return;
    }
    try {
      value = aggregate.add(value, Args.number(item.arg(0)), item);
    } catch (PrologError forTheSequentialMachine) {
      throw new TooComplex();
    }
  }

  private void spellCells() {
    for (int i = 0; i < cells.size(); i++) {
      bag.add(heap.get(cells.get(i)));
    }
    cells.clear();
  }

  /** Sets some results to that of an aggregate, and says whether it has one. */
  boolean result(Functor aggregate, boolean flat, LaneResults results) {
    if (flat && aggregate == BAG && bag.isEmpty()) {
      int list =
          heap.putList(cells.array(), cells.size(), heap.header(Functor.CONS), heap.put(Atom.NIL));
      results.setCell(LaneResults.Role.VALUE, list);
      return true;
    }
    spellCells();
    Aggregate running = Aggregate.of(aggregate);
    Term result =
        running == null
            ? aggregate == BAG ? Lists.of(bag) : Int.of(count)
            : value != null ? value : running.ofNothing();
    if (result != null) {
      results.set(LaneResults.Role.VALUE, result);
    }
    return result != null;
  }
}
