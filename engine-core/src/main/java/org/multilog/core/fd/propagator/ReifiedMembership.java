package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code Truth #<==> X in Set}. It also stands in for the holes that a wide domain cannot keep. */
public final class ReifiedMembership extends Propagator {
  private final int x;
  private final int truth;

  /** The ends of the intervals of the set, and of the rest of the variable's span. */
  private final long[] inside;

  private final long[] outside;

  private ReifiedMembership(int x, long[] inside, long[] outside, int truth) {
    super(Schedule.CHEAP);
    this.x = x;
    this.inside = inside;
    this.outside = outside;
    this.truth = truth;
  }

  public static void post(Model model, int x, Domain set, int truth) {
    Domain span = Domain.of(model.min(x), model.max(x));
    long[] inside = edges(span.intersect(set));
    long[] outside = edges(span.intersect(set.complement()));
    model.post(new ReifiedMembership(x, inside, outside, truth), Event.DOMAIN, x, truth);
  }

  @Override
  protected boolean propagate(Space space) {
    if (space.isFixed(truth)) {
      return exclude(space, space.min(truth) == 1 ? outside : inside);
    }
    if (!meets(space, inside)) {
      return space.fix(truth, 0) && space.entail(this);
    }
    return meets(space, outside) || (space.fix(truth, 1) && space.entail(this));
  }

  private boolean meets(Space space, long[] edges) {
    for (int i = reaching(edges, space.min(x)); i < edges.length; i += 2) {
      long next = space.next(x, edges[i]);
      if (next <= edges[i + 1] || next > space.max(x)) {
        return next <= edges[i + 1];
      }
    }
    return false;
  }

  private boolean exclude(Space space, long[] edges) {
    if (!space.keepsHoles(x)) {
      int low = reaching(edges, space.min(x));
      int high = reaching(edges, space.max(x));
      return space.within(
          x,
          low < edges.length && edges[low] <= space.min(x) ? edges[low + 1] + 1 : space.min(x),
          high < edges.length && edges[high] <= space.max(x) ? edges[high] - 1 : space.max(x));
    }
    for (int i = reaching(edges, space.min(x)); i < edges.length; i += 2) {
      for (long from = edges[i]; from <= edges[i + 1]; from += Long.SIZE) {
        if (!space.removeAll(x, from, -1L >>> Math.max(from + 63 - edges[i + 1], 0))) {
          return false;
        }
      }
    }
    return space.entail(this);
  }

  /** The place of the first interval that ends at a value or after it. */
  private static int reaching(long[] edges, long value) {
    int found = Arrays.binarySearch(edges, value);
    return (found >= 0 ? found : ~found) & ~1;
  }

  private static long[] edges(Domain domain) {
    long[] edges = new long[2 * domain.intervals()];
    for (int i = 0; i < domain.intervals(); i++) {
      edges[2 * i] = domain.low(i).toLong();
      edges[2 * i + 1] = domain.high(i).toLong();
    }
    return edges;
  }
}
