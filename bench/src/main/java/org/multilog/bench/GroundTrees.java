package org.multilog.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Ground programs with a {@code btree/1} clause for each of so many trees, the shallowest first.
 */
final class GroundTrees {
  private static final String EMPTY = "empty";

  private GroundTrees() {}

  /** Trees whose branches all have one depth. */
  static String balanced(int trees) {
    return program(trees, true);
  }

  /** Trees of any shape. */
  static String unbalanced(int trees) {
    return program(trees, false);
  }

  private static String program(int trees, boolean balanced) {
    Map<String, String> clauses = new LinkedHashMap<>(Map.of(EMPTY, "btree(empty)."));
    int older = 0;
    while (clauses.size() < trees) {
      List<String> known = List.copyOf(clauses.keySet());
      List<String> branches = known.subList(balanced ? older : 0, known.size());
      older = known.size();
      for (String left : branches) {
        for (String right : branches) {
          for (int bit = 0; bit < 2 && clauses.size() < trees; bit++) {
            String tree = "tree(%s,%d,%s)".formatted(left, bit, right);

            clauses.putIfAbsent(
                tree,
                "btree(%s) :- btree(%s), bit(%d), btree(%s).".formatted(tree, left, bit, right));
          }
        }
      }
    }
    return "bit(0).\nbit(1).\n" + String.join("\n", clauses.values());
  }
}
