package org.multilog.cli.bench;

import java.util.Locale;
import org.multilog.Backend;

/** A query of {@code probes.pl} whose time goes mostly to one kind of work. */
enum Probe {
  UNIFY(500, 3000),
  DEREFERENCE(8, 10),
  ARITHMETIC(500, 3000),
  EXPAND(1000, 4000),
  COMPACT(700, 3000),
  QUEENS(10, 13),
  COLLATZ(10_000, 500_000);

  private final int size;

  /** A size with enough lanes for a GPU, which would take the sequential machine too long. */
  private final int sizeForDevice;

  Probe(int size, int sizeForDevice) {
    this.size = size;
    this.sizeForDevice = sizeForDevice;
  }

  String goal(Setup setup) {
    return label() + "(" + (setup.backend() == Backend.OPENCL ? sizeForDevice : size) + ")";
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
