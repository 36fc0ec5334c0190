package org.multilog.core.multi.worker;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.state.ColumnSource;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.value.Type;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Criterion;
import org.multilog.core.term.Functor;

/**
 * Drops lanes that are about to become answers which a reduction does not need. Their key is still
 * a column of the plan that has just run, so they get no lane of their own and no term.
 */
public final class ExitFilter {
  /** The last goal of a filtered region. It has no lane form, so a plan ends just before it. */
  public static final Functor RANK = Functor.of("$rank", 2);

  private final int[] keys;
  private final int offset;

  /** Whether the keys are cells, of which only some are integers. */
  private final boolean cells;

  private ExitFilter(int[] keys, int offset, boolean cells) {
    this.keys = keys;
    this.offset = offset;
    this.cells = cells;
  }

  /** The filter of an exit that is known to lead to that goal, with a key of 32 bits, or null. */
  static @Nullable ExitFilter of(Exit exit, int[][] registers) {
    Exit.Link link = exit.link();
    if (link == null || link.target().depth() > 0) {
      return null;
    }
    Sym goal = link.target().head().term();
    if (goal.functor() == RANK
        && goal.arg(0) instanceof Sym.MultiVariable key
        && (key.value().type() == Type.INT || key.value().type() == Type.CELL)
        && link.source(key.value().column()) instanceof ColumnSource.Copy source
        && !source.ranged()) {
      return new ExitFilter(
          registers[source.register()], source.add(), key.value().type() == Type.CELL);
    }
    return null;
  }

  /**
   * Copies the exit bits of some lanes, without one bit where the key is absorbed. Counts those.
   */
  int apply(AnswerFilter filter, int[] bits, int bit, int[] passing, int lanes) {
    int dropped = 0;
    int passed = 0;
    for (int lane = 0; lane < lanes; lane++) {
      boolean absorbed = isCandidate(bits, bit, lane) && filter.absorbs(keys[lane] + offset);
      passing[lane] = absorbed ? bits[lane] & ~bit : bits[lane];
      dropped += absorbed ? 1 : 0;
      passed += isCandidate(passing, bit, lane) ? 1 : 0;
    }
    long best = filter.criterion().best();
    boolean ranked = filter.criterion().kind() != Criterion.Kind.SUM;
    return dropped
        + (ranked && passed / 2 > best
            ? keepBest(filter.criterion(), passing, bit, lanes, passed)
            : 0);
  }

  /** Where keys keep improving, most that beat all earlier answers lose to their neighbours. */
  private int keepBest(Criterion criterion, int[] bits, int bit, int lanes, int candidates) {
    int[] sorted = new int[candidates];
    for (int lane = 0, filled = 0; lane < lanes; lane++) {
      if (isCandidate(bits, bit, lane)) {
        sorted[filled++] = keys[lane] + offset;
      }
    }
    Arrays.sort(sorted);
    boolean greatest = criterion.kind() == Criterion.Kind.GREATEST;
    int worst = sorted[(int) (greatest ? candidates - criterion.best() : criterion.best() - 1)];
    int dropped = 0;
    for (int lane = 0; lane < lanes; lane++) {
      int key = keys[lane] + offset;
      if (isCandidate(bits, bit, lane) && (greatest ? key < worst : key > worst)) {
        bits[lane] &= ~bit;
        dropped++;
      }
    }
    return dropped;
  }

  private boolean isCandidate(int[] bits, int bit, int lane) {
    return (bits[lane] & bit) != 0 && (!cells || Cells.isSmall(keys[lane] + offset));
  }
}
