package org.multilog.cli.bench;

import java.util.Locale;

/** A query of {@code probes.pl} whose time goes mostly to one kind of work. */
enum Probe {
  UNIFY("unify(500)"),
  DEREFERENCE("dereference(8)"),
  ARITHMETIC("arithmetic(500)"),
  EXPAND("expand(1000)"),
  COMPACT("compact(700)"),
  QUEENS("queens(10)"),
  COLLATZ("collatz(10000)");

  final String goal;

  Probe(String goal) {
    this.goal = goal;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
