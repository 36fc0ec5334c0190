package org.multilog.core.multi;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;

/**
 * Evaluates integer expressions that a search has built, where they lie on the heap. It declines
 * whatever is not plain 64-bit arithmetic, errors included, which is then the builtin's business.
 */
final class HeapArithmetic {
  /** The result for an expression that it declines. It also declines this very number. */
  static final long DECLINED = Long.MIN_VALUE;

  private static final Functor TIMES = Functor.of("*", 2);
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor OVER = Functor.of("/", 2);
  private static final Functor QUOTIENT = Functor.of("//", 2);
  private static final int MOST_OPERATORS = 500;

  private final Heap heap;
  private int operators;

  HeapArithmetic(Heap heap) {
    this.heap = heap;
  }

  /** The value of a term of a state in one lane. */
  long value(Sym expression, int[][] columns, int lane) {
    if (expression instanceof Multi multi) {
      operators = 0;
      return multi.value().isWide() ? DECLINED : value(columns[multi.value().column()][lane]);
    }
    Functor functor = expression.functor();
    if (functor != null && functor.arity() == 2) {
      return apply(
          functor,
          value(expression.arg(0), columns, lane),
          value(expression.arg(1), columns, lane));
    }
    Int integer = Syms.asInt(expression);
    return integer == null ? DECLINED : integer.value();
  }

  private long value(int cell) {
    if (Cells.isSmall(cell)) {
      return cell;
    }
    int header = heap.fetch(cell, 0);
    Functor functor = Cells.kind(header) == Cells.STRUCTURE ? heap.functor(header) : null;
    return functor == null || functor.arity() != 2 || ++operators > MOST_OPERATORS
        ? DECLINED
        : apply(functor, value(heap.fetch(cell, 1)), value(heap.fetch(cell, 2)));
  }

  private static long apply(Functor operator, long a, long b) {
    if (a == DECLINED || b == DECLINED) {
      return DECLINED;
    }
    if (operator == PLUS || operator == Functor.MINUS) {
      long addend = operator == PLUS ? b : -b;
      long sum = a + addend;
      return ((a ^ sum) & (addend ^ sum)) < 0 ? DECLINED : sum;
    }
    if (operator == TIMES) {
      return Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1) ? a * b : DECLINED;
    }
    boolean divides = b != 0 && (operator == QUOTIENT || (operator == OVER && a % b == 0));
    return divides ? a / b : DECLINED;
  }
}
