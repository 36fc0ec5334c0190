package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.multilog.MultiLog;

class SubsetOrderTest {
  private static final String PROGRAM =
      """
      bit(0). bit(1).
      bits([]). bits([H|T]) :- disj bit(H), bits(T).
      pair(X, S) :- disj bit(X), pick(S).
      pick(left) :- disj true.
      pick(right).
      first(X, S) :- pair(X, S), X > 0, !.
      noted(X, S) :- pair(X, S), nb_setval(last, X).
      fault(X) :- disj bit(X), ( X =:= 1, _ is foo + 1 ; X =:= 0, _ is 1 / X ).
      """;

  private static List<String> answers(String goal, int width, int limit) {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText(PROGRAM);
      return SubsetOrder.query(engine, goal, width).limit(limit).stream()
          .map(answer -> answer.values().toString().replace(" ", ""))
          .toList();
    }
  }

  @Test
  void bitsComeAsInThePaper() {
    assertThat(answers("?- bits(L). % all", 4096, 7))
        .containsExactly("[[]]", "[[0]]", "[[1]]", "[[0,0]]", "[[0,1]]", "[[1,0]]", "[[1,1]]");
  }

  @Test
  void aSubsetTakesEachClauseTogetherUpToTheWidth() {
    assertThat(answers("pair(X, S)", 2, 9))
        .containsExactly("[0,left]", "[1,left]", "[0,right]", "[1,right]");
    assertThat(answers("pair(X, S)", 1, 9))
        .containsExactly("[0,left]", "[0,right]", "[1,left]", "[1,right]");
  }

  @Test
  void cutsEffectsAndErrorsAreThoseOfProlog() {
    assertThat(answers("first(X, S)", 2, 9)).containsExactly("[1,left]");
    assertThat(answers("noted(X, S)", 2, 2)).containsExactly("[0,left]", "[0,right]");
    assertThatThrownBy(() -> answers("fault(X)", 2, 9)).hasMessageContaining("zero");
  }
}
