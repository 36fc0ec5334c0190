package org.multilog.core.tabling;

import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Term;

/** Gives a call the answers of a table, from a position on. */
class Reader implements Solutions {
  final Table table;
  int position;
  private final Term[] targets;
  private final Term delays;

  /** Reads for a call that has these variables and rests on these delays. */
  Reader(Table table, Term[] targets, Term delays) {
    this.table = table;
    this.targets = targets;
    this.delays = delays;
  }

  @Override
  public boolean hasNext() {
    int size = table.size();
    while (position < size && !table.get(position).stands()) {
      position++;
    }
    return position < size;
  }

  @Override
  public final boolean tryNext(Context context) {
    TableAnswer answer = table.get(position++);
    context
        .service(Machine.class)
        .setDelays(answer.truth == Truth.TRUE ? delays : new Delay(table, answer, delays));
    return answer.unify(context, targets);
  }
}
