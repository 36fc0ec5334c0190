package org.multilog.core.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Makes up names for variables. */
public final class VariableNames {
  private static final int LETTERS = 26;

  private VariableNames() {}

  /** The name at an index of the sequence A to Z, A1 to Z1, and so on. */
  public static String letter(long index) {
    String letter = String.valueOf((char) ('A' + index % LETTERS));
    return index < LETTERS ? letter : letter + index / LETTERS;
  }

  /** Whether a text reads as one variable. */
  public static boolean isValid(String name) {
    return !name.isEmpty()
        && Characters.startsVariable(name.codePointAt(0))
        && name.codePoints().allMatch(Characters::isAlphanumeric);
  }

  /** Letters for the variables of a term from left to right, and {@code _} for its singletons. */
  static Map<Var, String> lettered(Term term) {
    if (Terms.isGround(term)) {
      return Map.of();
    }
    Map<Var, Boolean> repeated = new LinkedHashMap<>();
    Map<Struct, Integer> visits = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(term.deref());
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Term next = pending.pop();
      if (next instanceof Var variable) {
        repeated.put(variable, repeated.containsKey(variable));
      } else if (next instanceof Struct struct && visits.getOrDefault(struct, 0) < 2) {
        // A second visit shows that a shared subterm's variables repeat; a third would add nothing.
        visits.put(struct, visits.getOrDefault(struct, 0) + 1);
        for (int i = struct.arity() - 1; i >= 0; i--) {
          pending.push(struct.arg(i));
        }
      }
    }
    Map<Var, String> names = new HashMap<>();
    int letters = 0;
    for (Map.Entry<Var, Boolean> entry : repeated.entrySet()) {
      names.put(entry.getKey(), entry.getValue() ? letter(letters++) : "_");
    }
    return names;
  }
}
