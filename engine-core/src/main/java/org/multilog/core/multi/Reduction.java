package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.Results;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Tokens;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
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
  private final Tokens cells = new Tokens();

  private final Heap heap;
  private final Pool pool;
  private long count;
  private @Nullable Term value;

  Reduction(Heap heap, Pool pool) {
    this.heap = heap;
    this.pool = pool;
  }

  /** Takes in the solution of a lane, whose first goal holds the aggregate: {@code sum(3)}. */
  void add(Subset subset, int lane) {
    Sym item = subset.state.head().term();
    int cell =
        item.functor() == BAG && item.arg(0) instanceof Multi multi && multi.value().isCell()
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
    Term term = item.arg(0);
    Term before = value;
    String name = item.functor().name().name();
    count++;
    if (name.equals("bag")) {
      spellCells();
      bag.add(term);
      pool.require(count * BYTES_PER_ITEM);
    } else if (item.arity() == 2) {
      value = isBetter(name, number(term), before) ? item : before;
    } else if (name.equals("sum")) {
      value = apply(BinaryFunction.ADD, before == null ? Int.of(0) : before, term);
    } else {
      BinaryFunction extreme = name.equals("max") ? BinaryFunction.MAX : BinaryFunction.MIN;
      value = before == null ? term : apply(extreme, before, term);
    }
  }

  private void spellCells() {
    for (int i = 0; i < cells.size(); i++) {
      bag.add(heap.get(cells.get(i)));
    }
    cells.clear();
  }

  /** Sets some results to that of an aggregate, and says whether it has one. */
  boolean result(Functor aggregate, boolean flat, Results results) {
    if (flat && aggregate == BAG && bag.isEmpty()) {
      int list =
          heap.putList(cells.array(), cells.size(), heap.header(Functor.CONS), heap.put(Atom.NIL));
      results.setCell(Results.Role.VALUE, list);
      return true;
    }
    spellCells();
    Term result = result(aggregate.name().name());
    if (result != null) {
      results.set(Results.Role.VALUE, result);
    }
    return result != null;
  }

  private @Nullable Term result(String name) {
    return switch (name) {
      case "bag" -> Lists.of(bag);
      case "count" -> Int.of(count);
      case "sum" -> value == null ? Int.of(0) : value;
      default -> value;
    };
  }

  private static boolean isBetter(String name, Num candidate, @Nullable Term best) {
    Comparison noBetter =
        name.equals("max") ? Comparison.LESS_OR_EQUAL : Comparison.GREATER_OR_EQUAL;
    return best == null || !noBetter.holds(candidate, number(((Struct) best).arg(0)));
  }

  private static Num apply(BinaryFunction function, Term left, Term right) {
    try {
      return function.apply(number(left), number(right));
    } catch (PrologError overflow) {
      throw new TooComplex();
    }
  }

  /** The sequential machine is left to raise the errors of an aggregate. */
  private static Num number(Term term) {
    if (term instanceof Num number) {
      return number;
    }
    throw new TooComplex();
  }
}
