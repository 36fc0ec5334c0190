package org.multilog.core.builtin.data;

import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The terms that stand for JSON's {@code null}, {@code true} and {@code false}. */
record JsonConstants(Term nothing, Term truth, Term falsity) {
  /** From {@code constants(Null, True, False)}. */
  static JsonConstants of(Struct terms) {
    return new JsonConstants(terms.arg(0), terms.arg(1), terms.arg(2));
  }
}
