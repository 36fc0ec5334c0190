package org.multilog.core.builtin.data;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The rows of a table, as terms of one functor. */
final class FactList {
  /** The value of a cell that has none. */
  static final Atom EMPTY = Atom.of("");

  private final Functor functor;
  private final List<Term> rows = new ArrayList<>();

  FactList(Atom name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  void add(Term[] cells) {
    rows.add(Struct.of(functor, cells));
    if (rows.size() % Watch.STEPS == 0) {
      Watch.require(Lists.CELL_BYTES * rows.size() * (1 + cells.length));
    }
  }

  /** {@code facts(Name/Arity, Rows)}. */
  Term toTerm() {
    return Struct.of("facts", functor.indicator(), Lists.of(rows));
  }
}
