package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;

/** A count that backtracking leaves alone, and the solutions counted if they are kept. */
final class Tally extends Opaque {
  final List<Term> solutions = new ArrayList<>();
  long count;

  Tally(long count) {
    this.count = count;
  }
}
