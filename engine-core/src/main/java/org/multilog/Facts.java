package org.multilog;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.syntax.Mismatch;
import org.multilog.core.term.Term;
import org.multilog.term.AtomTerm;
import org.multilog.term.CompoundTerm;
import org.multilog.term.Conversions;

/** Java values as the heads of facts. */
final class Facts {
  private Facts() {}

  static List<Term> of(Iterable<?> facts, Conversions conversions) {
    List<Term> heads = new ArrayList<>();
    for (Object fact : facts) {
      var term = conversions.toTerm(fact);
      if (!(term instanceof AtomTerm || term instanceof CompoundTerm)) {
        throw new Mismatch("an atom or a compound", term.as(EngineTerm.class));
      }
      heads.add(term.as(EngineTerm.class).term());
    }
    return heads;
  }

  /** The same, where the class of a record stands for all its facts. */
  static List<Term> patterns(Iterable<?> facts, Conversions conversions) {
    List<Object> values = new ArrayList<>();
    for (Object fact : facts) {
      values.add(
          fact instanceof Class<?> type && type.isRecord()
              ? conversions.template(type.asSubclass(Record.class))
              : fact);
    }
    return of(values, conversions);
  }
}
