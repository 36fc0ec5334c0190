package org.multilog.core.unit.frozen;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A row of frozen terms: the arguments of a query or an answer, or the frame of a clause that
 * waits. Two are equal if they are variants. A variable that occurs only once, and as a whole cell,
 * is an empty cell, so most units need no renaming.
 *
 * <p>A <em>mode</em> is a set of positions, as the bits of a number. Later positions are in none.
 */
public final class Unit {
  private static final int BYTES_PER_UNIT = 56;

  final @Nullable Term[] cells;
  final int variables;
  private final int hash;

  Unit(@Nullable Term[] cells, int variables) {
    this.cells = cells;
    this.variables = variables;
    this.hash = FrozenRows.hash(cells);
  }

  /** A private copy, with fresh variables. Empty cells stay empty. */
  public @Nullable Term[] thaw() {
    @Nullable Term[] thawed = cells.clone();
    if (variables > 0) {
      @Nullable Term[] renaming = new Term[variables];
      for (int i = 0; i < thawed.length; i++) {
        Term cell = thawed[i];
        thawed[i] = cell == null ? null : Template.thaw(cell, renaming);
      }
    }
    return thawed;
  }

  /** The formula that has these arguments, with fresh variables. */
  public Term toTerm(Functor functor) {
    Term[] args = thaw();
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i] == null ? new Var() : args[i];
    }
    return args.length == 0 ? functor.name() : Struct.of(functor, args);
  }

  /** The positions of the ground cells. */
  public long mode() {
    long mode = 0;
    for (int i = Math.min(cells.length, Long.SIZE) - 1; i >= 0; i--) {
      Term cell = cells[i];
      mode = mode << 1 | (cell != null && Template.isGround(cell) ? 1 : 0);
    }
    return mode;
  }

  /** Whether {@link #mode} covers all but the empty cells. */
  public boolean isGroundOrEmpty() {
    return variables == 0 && cells.length <= Long.SIZE;
  }

  boolean isGround() {
    for (Term cell : cells) {
      if (cell == null) {
        return false;
      }
    }
    return variables == 0;
  }

  /** The cells at some positions, which must be ground. */
  public Term[] cells(long mode) {
    Term[] chosen = new Term[Long.bitCount(mode)];
    long rest = mode;
    for (int i = 0; i < chosen.length; i++, rest &= rest - 1) {
      chosen[i] = Objects.requireNonNull(cells[Long.numberOfTrailingZeros(rest)]);
    }
    return chosen;
  }

  /** A value that units share if they agree at some positions, which must be ground. */
  public Object key(long mode) {
    int positions = Long.bitCount(mode);
    if (positions == 1) {
      return Objects.requireNonNull(cells[Long.numberOfTrailingZeros(mode)]);
    }
    return positions == cells.length ? this : new Unit(cells(mode), 0);
  }

  /** An estimate of its bytes as a member of a set. */
  public long bytes() {
    return BYTES_PER_UNIT + FrozenRows.bytes(cells);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit that && hash == that.hash && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
