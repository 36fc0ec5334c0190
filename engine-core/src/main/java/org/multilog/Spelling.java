package org.multilog;

import org.multilog.core.engine.Engine;
import org.multilog.core.term.Functor;
import org.multilog.term.Term;

/** Finds the predicate that someone meant when they called an unknown one. */
final class Spelling {
  private static final int LETTERS_PER_MISTAKE = 3;
  private static final int MOST_MISTAKES = 2;

  private Spelling() {}

  /** The end of a message that names the nearest predicate, or nothing if none is near. */
  static String suggest(String name, long arity, Engine engine) {
    int allowed = Math.min(MOST_MISTAKES, name.length() / LETTERS_PER_MISTAKE);
    String suggestion = "";
    int least = Integer.MAX_VALUE;
    // The program's own predicates come first, so that they win a tie.
    for (Functor candidate : engine.visiblePredicates()) {
      String spelling = candidate.name().name();
      if (Math.abs(spelling.length() - name.length()) > allowed) {
        continue;
      }
      int mistakes = distance(name, spelling);
      int cost = 2 * mistakes + (candidate.arity() == arity ? 0 : 1);
      if (mistakes <= allowed && cost > 0 && cost < least) {
        least = cost;
        suggestion = "; did you mean " + Term.atom(spelling) + "/" + candidate.arity() + "?";
      }
    }
    return suggestion;
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours between two words. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
