package org.multilog.core.sld.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Compiles the terms of one body in the order that they run, knowing which slots are set. */
public final class PatternCompiler {
  private static final int DEEPEST = 200;

  /** Null for a live goal, whose terms are all used as they are. */
  private @Nullable BitSet unset;

  /** For each slot, the occurrences of its variable that are yet to be compiled. */
  private final int[] remaining;

  private final BitSet finished = new BitSet(0);

  /** For a live goal. */
  public PatternCompiler() {
    remaining = new int[0];
  }

  PatternCompiler(Clause clause) {
    remaining = new int[clause.slots()];
    unset = new BitSet();
    unset.set(Goals.arguments(clause.head()).length, clause.slots());
    for (Var variable : occurrences(clause.head(), clause.body())) {
      remaining[Clause.slotOf(variable)]++;
    }
  }

  boolean isLive() {
    return unset == null;
  }

  /** The slots that are not set at this point, in a copy. */
  @Nullable BitSet unset() {
    return unset == null ? null : (BitSet) unset.clone();
  }

  /** Goes back to what {@link #unset} was, to compile another branch. */
  void reset(@Nullable BitSet earlier) {
    unset = earlier == null ? null : (BitSet) earlier.clone();
  }

  /** Takes out of some slots those whose variables do not occur again. */
  void keepThoseToCome(BitSet slots) {
    slots.andNot(finished);
  }

  /** Whether a term is a variable that has no value yet. */
  boolean isUnset(Term term) {
    return unset != null && term instanceof Var variable && unset.get(Clause.slotOf(variable));
  }

  Pattern compile(Term term) {
    return compile(term.deref(), 0);
  }

  Pattern[] compileAll(Term[] terms) {
    return compileAll(terms, 0);
  }

  private Pattern[] compileAll(Term[] terms, int depth) {
    Pattern[] patterns = new Pattern[terms.length];
    for (int i = 0; i < terms.length; i++) {
      patterns[i] = compile(terms[i].deref(), depth);
    }
    return patterns;
  }

  private Pattern compile(Term term, int depth) {
    if (unset == null || Terms.isAtomic(term)) {
      return Pattern.constant(term);
    }
    if (term instanceof Struct struct) {
      return depth < DEEPEST
          ? Pattern.structure(struct, compileAll(struct.args(), depth + 1))
          : Pattern.deep(struct, compileAll(occurrences(struct).toArray(new Term[0]), 0));
    }
    int slot = Clause.slotOf((Var) term);
    boolean first = unset.get(slot);
    unset.clear(slot);
    finished.set(slot, --remaining[slot] == 0);
    return Pattern.variable(slot, first);
  }

  /** Every occurrence of a variable, also within structures that are shared. */
  private static List<Var> occurrences(Term... terms) {
    List<Var> found = new ArrayList<>();
    Deque<Term[]> pending = new ArrayDeque<>();
    pending.push(terms);
    while (!pending.isEmpty()) {
      for (Term term : pending.pop()) {
        if (term instanceof Struct struct) {
          pending.push(struct.args());
        } else if (term instanceof Var variable) {
          found.add(variable);
        }
      }
    }
    return found;
  }
}
