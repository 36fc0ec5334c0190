package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.plan.state.ColumnSource.Copy;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;

/** Finds out whether a state holds a resolvent of its skeleton, and what each column then is. */
final class Matcher {
  private final State state;
  private final Constants constants;
  private final @Nullable Sym[] leaves;
  private final boolean[] wide;
  private final Map<Integer, Object> variables = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();

  Matcher(State state, Constants constants) {
    this.state = state;
    this.constants = constants;
    leaves = new Sym[state.columns()];
    wide = new boolean[state.columns()];
  }

  boolean holds(Resolvent resolvent) {
    for (int i = 0; i < resolvent.steps().size(); i++) {
      if (!match(state.steps().get(i).term(), resolvent.steps().get(i).term())) {
        return false;
      }
    }
    return true;
  }

  private boolean match(Sym pattern, Sym term) {
    if (pattern instanceof Compound compound) {
      if (!(term instanceof Compound) || term.functor() != compound.functor()) {
        return false;
      }
      for (int i = 0; i < compound.arity(); i++) {
        if (!match(compound.arg(i), term.arg(i))) {
          return false;
        }
      }
      return true;
    }
    if (pattern instanceof Slot slot) {
      return matchVariable(slot, term);
    }

    return pattern instanceof MultiVariable column
        ? fill(column.value(), term)
        : Syms.isSame(pattern, term);
  }

  private boolean matchVariable(Slot slot, Sym term) {
    Object earlier = variables.putIfAbsent(slot.index(), Syms.identity(term));
    if (earlier != null) {
      return earlier.equals(Syms.identity(term));
    }
    if (term instanceof Slot other && !taken.add(other.index())) {
      return false;
    }
    MultiVariable column = slot.maybe();
    return column == null ? Syms.isPlainSlot(term) : fill(column.value(), Syms.cells(term));
  }

  private boolean fill(Value column, Sym leaf) {
    if (!leaf.isClosed()) {
      return false;
    }
    Sym earlier = leaves[column.column()];
    if (earlier != null) {
      return Syms.identity(earlier).equals(Syms.identity(leaf));
    }
    leaves[column.column()] = leaf;
    wide[column.column()] = column.isWide();
    return column.isWide()
        ? column.type() == Syms.storage(leaf)
        : new CellRange(column.low(), column.high()).contains(CellRange.of(leaf));
  }

  /** The link for the resolvent that the state has been seen to hold. */
  Exit.Link link() {
    ColumnSource[] sources = new ColumnSource[leaves.length];
    for (int i = 0; i < sources.length; i++) {
      Sym leaf = leaves[i];
      if (leaf != null && wide[i]) {
        sources[i] = half(leaf, false);
        sources[i + 1] = half(leaf, true);
      } else if (leaf != null) {
        sources[i] = cell(leaf);
      }
    }
    return new Exit.Link(state, sources);
  }

  private static Copy half(Sym number, boolean high) {
    if (number instanceof MultiVariable multi) {
      return new Copy(high ? multi.highRegister : multi.register, 0, false);
    }
    long bits =
        ((Ground) number).term() instanceof Real real
            ? Double.doubleToLongBits(real.value())
            : ((Int) ((Ground) number).term()).value();
    return Copy.constant((int) (high ? bits >> Integer.SIZE : bits));
  }

  private ColumnSource cell(Sym leaf) {
    if (leaf.isConstant()) {
      return Copy.constant(constants.put(Syms.toTerm(leaf, Map.of())));
    }
    if (leaf instanceof MultiVariable multi) {
      Value value = multi.value();
      return value.isWide()
          ? new ColumnSource.Box(value.type() == Type.LONG, half(leaf, false), half(leaf, true))
          : new Copy(multi.register, (int) value.offset(), value.isRanged());
    }
    return leaf instanceof Sym.OnHeap built ? cell(built.structure()) : structure(leaf);
  }

  private ColumnSource.Structure structure(Sym term) {
    Functor functor = Objects.requireNonNull(term.functor());
    List<ColumnSource> args = new ArrayList<>();
    for (Sym arg : Syms.args(term)) {
      args.add(cell(arg));
    }
    return new ColumnSource.Structure(constants.header(functor), args);
  }
}
