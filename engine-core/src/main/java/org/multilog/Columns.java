package org.multilog;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.term.Term;
import org.multilog.term.internal.FromEngine;

/**
 * The arguments of some calls of a {@link ColumnTest}: a column for each argument, counted from 0,
 * with an element for each lane. It may be used only during the test, but what it gives is a copy.
 */
public final class Columns {
  private final int arity;
  private ColumnBuiltin.@Nullable Batch batch;

  Columns(ColumnBuiltin.Batch batch, int arity) {
    this.batch = batch;
    this.arity = arity;
  }

  /** The number of lanes, which is 1 where the search does not run in lanes. */
  public int size() {
    return batch().size();
  }

  /** An argument in each lane, as by {@link Term#asLong}. */
  public long[] longs(int argument) {
    long[] values = new long[size()];
    int[] integers = integers(argument);
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = integers != null ? integers[lane] : term(argument, lane).asLong();
    }
    return values;
  }

  /** An argument in each lane, as by {@link Term#asDouble}. */
  public double[] doubles(int argument) {
    double[] values = new double[size()];
    int[] integers = integers(argument);
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = integers != null ? integers[lane] : term(argument, lane).asDouble();
    }
    return values;
  }

  /** An argument in each lane, whatever it is. */
  public List<Term> terms(int argument) {
    Objects.checkIndex(argument, arity);
    Term[] values = new Term[size()];
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = term(argument, lane);
    }
    return List.of(values);
  }

  /** Lets go of the lanes, whose arrays the engine is about to reuse. */
  void expire() {
    batch = null;
  }

  private int @Nullable [] integers(int argument) {
    return batch().integers(Objects.checkIndex(argument, arity));
  }

  private Term term(int argument, int lane) {
    return new FromEngine().convert(batch().term(argument, lane));
  }

  private ColumnBuiltin.Batch batch() {
    if (batch == null) {
      throw new IllegalStateException("columns may be used only during their test");
    }
    return batch;
  }
}
