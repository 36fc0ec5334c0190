package org.multilog.core.load;

import java.util.List;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Functor;

/** Finds the predicate that someone meant when they called an unknown one. */
public final class Spelling {
  private static final int LETTERS_PER_MISTAKE = 3;
  private static final int MOST_MISTAKES = 2;

  private Spelling() {}

  /**
   * The end of a message that names the nearest predicate, if one is near. The first wins a tie.
   */
  public static String suggest(String name, long arity, List<Functor> known) {
    int allowed = Math.min(MOST_MISTAKES, name.length() / LETTERS_PER_MISTAKE);
    String suggestion = "";
    int least = Integer.MAX_VALUE;

    for (Functor candidate : known) {
      String spelling = candidate.name().name();
      if (Math.abs(spelling.length() - name.length()) > allowed) {
        continue;
      }
      int mistakes = distance(name, spelling);
      int cost = 2 * mistakes + (candidate.arity() == arity ? 0 : 1);
      // The shortest names are all alike, so they may not differ in both spelling and arity.
      boolean vague = name.length() <= LETTERS_PER_MISTAKE && cost > 2;
      if (mistakes <= allowed && !vague && cost > 0 && cost < least) {
        least = cost;
        suggestion =
            "; did you mean "
                + TermWriter.writeq(candidate.name(), new Syntax())
                + "/"
                + candidate.arity()
                + "?";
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
