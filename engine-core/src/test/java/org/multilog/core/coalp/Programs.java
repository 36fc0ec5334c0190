package org.multilog.core.coalp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Strategy;

/** The programs of the papers, and ways to run a text under the strategy. */
final class Programs {
  static final String BITS = "bit(0). bit(1). ";
  static final String BTREE =
      BITS + "btree(empty). btree(tree(L, X, R)) :- btree(L), bit(X), btree(R).";
  static final String LIST =
      "nat(0). nat(s(X)) :- nat(X). list(nil). list(cons(X, Y)) :- nat(X), list(Y).";
  static final String STREAM = BITS + "stream(scons(X, Y)) :- bit(X), stream(Y).";
  static final String TTREE = "ttree(0). ttree(s(X)) :- ttree(X), ttree(X), ttree(X).";
  static final String PATHS =
      """
      connected(X, cons(Y, Z)) :- edge(X, Y), connected(Y, Z).
      connected(_, nil).
      edge(0, 0).
      edge(X, s(X)).
      """;

  private Programs() {}

  static MultiLogBuilder coalp(int threads) {
    return MultiLog.builder().strategy(Strategy.COALP).threads(threads);
  }

  static MultiLog load(MultiLogBuilder builder, String program) {
    MultiLog engine = builder.warnings(warning -> {}).build();
    engine.consultText(program);
    return engine;
  }

  /** All the answers, which must be the same on one thread and on four. */
  static List<String> answers(String program, String goal) {
    return answers(program, goal, Long.MAX_VALUE);
  }

  /** The first answers, which must be the same on one thread and on four. */
  static List<String> answers(String program, String goal, long limit) {
    List<String> alone = answers(coalp(1), program, goal, limit);
    assertThat(answers(coalp(4), program, goal, limit)).isEqualTo(alone);
    return alone;
  }

  static List<String> answers(MultiLogBuilder builder, String program, String goal, long limit) {
    try (MultiLog engine = load(builder, program);
        Stream<Answer> answers = engine.query(goal).limit(limit).stream()) {
      return answers.map(Answer::toString).toList();
    }
  }

  static String numeral(int value, String zero) {
    return "s(".repeat(value) + zero + ")".repeat(value);
  }
}
