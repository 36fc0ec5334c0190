package org.multilog.core.fd.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Watch;

/** An immutable set of integers: ascending intervals with a gap between any two. */
public final class Domain extends Opaque implements Footprint.Holder {
  public static final Domain EMPTY = new Domain();
  public static final Domain ALL = new Domain(Bound.INF, Bound.SUP);
  public static final Domain BOOLEAN = new Domain(Bound.ZERO, Bound.ONE);

  private static final long BYTES_PER_EDGE = 32;

  /** The least and the greatest element of each interval in turn. */
  private final Bound[] edges;

  private Domain(Bound... edges) {
    this.edges = edges;
  }

  public static Domain of(Bound value) {
    return new Domain(value, value);
  }

  public static Domain of(Bound min, Bound max) {
    int order = min.compareTo(max);
    return order > 0 || (order == 0 && !min.isFinite()) ? EMPTY : new Domain(min, max);
  }

  public static Domain of(long min, long max) {
    return of(Bound.of(min), Bound.of(max));
  }

  public static Domain union(List<Domain> parts) {
    int count = 0;
    for (Domain part : parts) {
      count += part.intervals();
    }
    Bound[] lows = new Bound[count];
    Bound[] highs = new Bound[count];
    for (Domain part : parts) {
      for (int i = part.intervals() - 1; i >= 0; i--) {
        Watch.step(--count);
        lows[count] = part.low(i);
        highs[count] = part.high(i);
      }
    }
    // There is a gap just where as many intervals have ended as have begun.
    Arrays.sort(lows);
    Arrays.sort(highs);
    Bound[] merged = new Bound[2 * lows.length];
    int size = 0;
    for (int i = 0; i < lows.length; i++) {
      if (i == 0 || highs[i - 1].next().isBelow(lows[i])) {
        merged[size] = lows[i];
        size += 2;
      }
      merged[size - 1] = highs[i];
    }
    return new Domain(Arrays.copyOf(merged, size));
  }

  public int intervals() {
    return edges.length / 2;
  }

  public Bound low(int interval) {
    return edges[2 * interval];
  }

  public Bound high(int interval) {
    return edges[2 * interval + 1];
  }

  public Bound min() {
    return edges[0];
  }

  public Bound max() {
    return edges[edges.length - 1];
  }

  /** The greatest absolute value. */
  public Bound magnitude() {
    return min().abs().max(max().abs());
  }

  public boolean isEmpty() {
    return edges.length == 0;
  }

  public boolean isSingleton() {
    return edges.length == 2 && edges[0].equals(edges[1]);
  }

  public boolean isFinite() {
    return min().isFinite() && max().isFinite();
  }

  /** Whether the flat solver can hold it. */
  public boolean isSmall() {
    return min().isSmall() && max().isSmall();
  }

  public Bound size() {
    Bound size = Bound.of(intervals());
    for (int i = 0; i < intervals(); i++) {
      size = size.plus(high(i).minus(low(i)));
    }
    return size;
  }

  /** The elements of a finite one, in order. */
  public List<Bound> values() {
    List<Bound> values = new ArrayList<>();
    for (int i = 0; i < intervals(); i++) {
      for (Bound value = low(i); !high(i).isBelow(value); value = value.next()) {
        Watch.step(values.size());
        values.add(value);
      }
    }
    return values;
  }

  public boolean contains(Bound value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 || ~found % 2 == 1;
  }

  public boolean intersects(Domain other) {
    return other.isSingleton() ? contains(other.min()) : !intersect(other).isEmpty();
  }

  public Domain intersect(Domain other) {
    if (isEmpty()
        || (other.intervals() == 1 && !min().isBelow(other.min()) && !other.max().isBelow(max()))) {
      return this;
    }
    Bound[] common = new Bound[edges.length + other.edges.length];
    int size = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < intervals() && theirs < other.intervals()) {
      Bound low = low(mine).max(other.low(theirs));
      Bound high = high(mine).isBelow(other.high(theirs)) ? high(mine++) : other.high(theirs++);
      if (!high.isBelow(low)) {
        common[size++] = low;
        common[size++] = high;
      }
    }
    return new Domain(Arrays.copyOf(common, size));
  }

  public Domain within(Bound min, Bound max) {
    return intersect(of(min, max));
  }

  public Domain atLeast(Bound min) {
    return within(min, Bound.SUP);
  }

  public Domain atMost(Bound max) {
    return within(Bound.INF, max);
  }

  public Domain without(Bound value) {
    return contains(value) ? intersect(of(value).complement()) : this;
  }

  public Domain plus(Domain other) {
    return isEmpty() ? other : union(List.of(this, other));
  }

  public Domain complement() {
    Bound[] gaps = new Bound[edges.length + 2];
    int size = 0;
    Bound from = Bound.INF;
    for (int i = 0; i < intervals(); i++) {
      if (low(i).isFinite()) {
        gaps[size++] = from;
        gaps[size++] = low(i).previous();
      }
      from = high(i).next();
    }
    if (!from.equals(Bound.SUP)) {
      gaps[size++] = from;
      gaps[size++] = Bound.SUP;
    }
    return new Domain(Arrays.copyOf(gaps, size));
  }

  public Domain negate() {
    Bound[] mirrored = new Bound[edges.length];
    for (int i = 0; i < edges.length; i++) {
      mirrored[i] = edges[edges.length - 1 - i].negate();
    }
    return new Domain(mirrored);
  }

  /** Itself, or for a negative sign its negation. */
  public Domain signed(int sign) {
    return sign < 0 ? negate() : this;
  }

  public Domain shift(Bound offset) {
    Bound[] moved = new Bound[edges.length];
    for (int i = 0; i < edges.length; i++) {
      moved[i] = edges[i].plus(offset);
    }
    return new Domain(moved);
  }

  @Override
  public void measure(Footprint footprint) {
    if (edges.length <= 2 || footprint.isNew(this)) {
      for (Bound edge : edges) {
        footprint.addBytes(BYTES_PER_EDGE + edge.bitLength() / Byte.SIZE);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\\/");
    for (int i = 0; i < intervals(); i++) {
      text.add(low(i) + ".." + high(i));
    }
    return text.toString();
  }
}
