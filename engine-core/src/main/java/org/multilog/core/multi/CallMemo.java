package org.multilog.core.multi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.Tokens;

/**
 * What a builtin that runs lane by lane has given for the cells that it has seen. Lanes mostly ask
 * about the same few atoms or numbers, and the builtin is pure.
 */
final class CallMemo {
  /** The most children that are kept, each case counting as one more. */
  private static final int MOST_KEPT = 1 << 14;

  private final Tokens columns = new Tokens();

  /** Those of the columns that may refer to the heap. */
  private final Tokens built = new Tokens();

  private final Map<Tokens, List<ListBrood.Child>> cases = new HashMap<>();
  private final Tokens key = new Tokens();
  private long kept;
  private long found;
  private long missed;

  /** A memo for the first goal of a state. */
  CallMemo(State state) {
    addColumns(state.head().term());
  }

  private void addColumns(Sym term) {
    Sym leaf = term instanceof Slot slot ? slot.maybe() : term;
    if (leaf instanceof Multi multi) {
      columns.add(multi.value().column());
      if (multi.value().isWide()) {
        columns.add(multi.value().column() + 1);
      } else if (multi.value().mayBeBuilt()) {
        built.add(multi.value().column());
      }
    } else if (!term.isConstant()) {
      for (Sym arg : Syms.args(term)) {
        addColumns(arg);
      }
    }
  }

  /** Turns to a lane, and says whether its cells can name a case. One on the heap does not last. */
  boolean turnTo(Subset subset, int lane) {
    key.clear();
    // A memo that misses far more than it finds is left alone.
    boolean lasting = missed < MOST_KEPT + 2 * found;
    for (int i = 0; lasting && i < built.size(); i++) {
      lasting = subset.columns[built.get(i)][lane] >= Cells.MIN_INTEGER;
    }
    for (int i = 0; lasting && i < columns.size(); i++) {
      key.add(subset.columns[columns.get(i)][lane]);
    }
    return lasting;
  }

  /** The children that a lane with the same cells had, or null if there was none. */
  @Nullable List<ListBrood.Child> recall() {
    List<ListBrood.Child> children = cases.get(key);
    found += children == null ? 0 : 1;
    missed += children == null ? 1 : 0;
    return children;
  }

  void remember(List<ListBrood.Child> children) {
    boolean lasting = kept + children.size() < MOST_KEPT;
    for (ListBrood.Child child : children) {
      for (int i = 0; i < child.cells().size(); i++) {
        lasting &= child.cells().get(i) >= Cells.MIN_INTEGER;
      }
    }
    if (lasting) {
      cases.put(key.copy(), children);
      kept += 1 + children.size();
    }
  }
}
