package org.multilog.core.multi.calls;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.value.Type;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.term.Term;

/** The calls with which the lanes of a subset go on. */
final class SubsetBatch implements ColumnBuiltin.Batch {
  private final Subset subset;
  private final Heap heap;

  SubsetBatch(Subset subset, Heap heap) {
    this.subset = subset;
    this.heap = heap;
  }

  @Override
  public int size() {
    return subset.size;
  }

  @Override
  public Term term(int argument, int lane) {
    return subset.instance(lane, heap).term(pattern(argument));
  }

  @Override
  public int @Nullable [] integers(int argument) {
    return pattern(argument) instanceof MultiVariable multi && multi.value().type() == Type.INT
        ? subset.columns[multi.value().column()]
        : null;
  }

  private Sym pattern(int argument) {
    return subset.state.head().term().arg(argument);
  }
}
