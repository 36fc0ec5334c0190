package org.multilog.core.builtin.term;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A hash that is the same for variants, however they share structure, and on every run. */
final class VariantHash {
  /** Only the start of a term counts: this bounds the work on cyclic and heavily shared terms. */
  private static final int MOST_SUBTERMS = 4096;

  private static final int MIXER = 0x9E3779B1;
  private static final int RESULT_BITS = 24;

  private VariantHash() {}

  static int of(Term root) {
    List<Term> queue = new ArrayList<>(List.of(root));
    int hash = 0;
    for (int i = 0; i < queue.size(); i++) {
      Term term = queue.get(i).deref();
      if (term instanceof Struct struct) {
        int room = Math.min(struct.arity(), MOST_SUBTERMS - queue.size());
        for (int place = 0; place < room; place++) {
          queue.add(struct.rawArg(place));
        }
      }
      hash = (Integer.rotateLeft(hash, 5) + ofRoot(term)) * MIXER;
    }
    return hash >>> (Integer.SIZE - RESULT_BITS);
  }

  private static int ofRoot(Term term) {
    if (term instanceof Struct struct) {
      return struct.functor().name().name().hashCode() + struct.arity();
    }
    if (term instanceof Var) {
      return 1;
    }
    return term instanceof Num ? term.hashCode() : term.toString().hashCode();
  }
}
