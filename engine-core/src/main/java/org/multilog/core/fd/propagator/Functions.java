package org.multilog.core.fd.propagator;

import org.multilog.core.fd.domain.Operation;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Propagator.Event;

/** Chooses the propagator for {@code X op Y = Z}. */
public final class Functions {
  /** The product of two such numbers is small. */
  private static final long LARGEST_FACTOR = 1L << 30;

  private Functions() {}

  public static void post(Model model, Operation operation, int x, int y, int z) {
    boolean natural = model.min(x) >= 0 && model.min(y) >= 0;
    long constant = model.min(y) == model.max(y) ? model.min(y) : 0;
    boolean floors =
        natural || operation == Operation.FLOOR_QUOTIENT || operation == Operation.MODULO;
    Propagator chosen = new IntervalFunction(operation, x, y, z);
    Event event = Event.BOUNDS;
    if (operation == Operation.ABS) {
      chosen = new Absolute(x, z);
      event = Event.DOMAIN;
    } else if (operation == Operation.MIN || operation == Operation.MAX) {
      chosen = new Extremum(operation == Operation.MAX ? 1 : -1, x, y, z);
    } else if (operation == Operation.TIMES && Product.fits(model, x, y)) {
      chosen = new Product(x, y, z);
    } else if (operation == Operation.POWER
        && constant == 2
        && Math.max(-model.min(x), model.max(x)) <= LARGEST_FACTOR) {
      chosen = new Square(x, z);
    } else if (operation.divides() && constant > 0 && floors) {
      boolean remainder = operation == Operation.MODULO || operation == Operation.REMAINDER;
      chosen = new ConstantDivision(x, constant, remainder, z);
    }
    model.post(chosen, event, x, y, z);
  }
}
