package org.multilog.core.fd.constraint;

import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;

/** How a sum compares with a constant. The other three comparisons are brought to the last. */
enum Relator {
  EQUAL,
  UNEQUAL,
  AT_MOST;

  /** The values of X for which {@code coefficient * X} compares so with a total. */
  Domain solutions(Bound coefficient, Bound total) {
    if (coefficient.signum() == 0) {
      boolean holds =
          this == AT_MOST ? total.signum() >= 0 : (total.signum() == 0) == (this == EQUAL);
      return holds ? Domain.ALL : Domain.EMPTY;
    }
    if (this == AT_MOST) {
      return Domain.of(Bound.INF, total.floorDiv(coefficient.abs())).signed(coefficient.signum());
    }
    Domain roots = Domain.of(total.ceilDiv(coefficient), total.floorDiv(coefficient));
    return this == EQUAL ? roots : roots.complement();
  }
}
