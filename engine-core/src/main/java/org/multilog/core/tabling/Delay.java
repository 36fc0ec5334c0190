package org.multilog.core.tabling;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A list of goals that a derivation has passed over without knowing them to be true. */
final class Delay extends Opaque {
  /** The table of the first goal, or null for {@code undefined/0}. */
  final @Nullable Table table;

  /** The answer that the first goal took, or null if it is the negation of the table. */
  final @Nullable TableAnswer answer;

  final @Nullable Delay next;

  /** Puts a goal before a machine's delays, which are {@code []} if there are none. */
  Delay(@Nullable Table table, @Nullable TableAnswer answer, Term others) {
    this.table = table;
    this.answer = answer;
    this.next = others instanceof Delay delay ? delay : null;
  }

  /** The value of the first goal, taking the answers that the tables now have to be all. */
  Truth truth() {
    if (answer != null) {
      return answer.truth;
    }
    return table == null ? Truth.UNDEFINED : table.truthOfNegation();
  }

  /** The first goal as a term. */
  Term goal() {
    if (table == null) {
      return Atom.of("undefined");
    }
    return answer == null ? Struct.of("tnot", table.goal()) : table.instance(answer);
  }

  @Override
  public String toString() {
    return "<delays>";
  }
}
