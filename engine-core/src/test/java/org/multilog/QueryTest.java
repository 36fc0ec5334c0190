package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.multilog.term.Term;

class QueryTest {
  private final MultiLog engine = MultiLog.builder().threads(2).build();

  @AfterEach
  void close() {
    engine.close();
  }

  private Answer first(String goal) {
    return engine.query(goal).first().orElseThrow();
  }

  @Test
  void isImmutableAndReusable() {
    Query query = engine.query("between(1, N, X)");
    Query three = query.bind("N", 3);

    assertThat(three.count()).isEqualTo(3);
    assertThat(three.bind("N", 5).count()).isEqualTo(5);
    assertThat(three.stream().map(answer -> answer.get("X").asInt())).containsExactly(1, 2, 3);
    assertThatExceptionOfType(PrologException.class).isThrownBy(query::count);
  }

  @Test
  void aStreamIsLazy() {
    try (Stream<Answer> answers = engine.query("disj between(1, inf, X), X mod 7 =:= 0").stream()) {
      assertThat(answers.limit(2).map(Answer::toString).toList())
          .containsExactly("X = 7", "X = 14");
    }
  }

  @Test
  void aBoundValueStaysData() {
    String text = "'), halt, ('";

    Answer answer =
        engine.query("atom_length(Text, Length)").bind("Text", text).first().orElseThrow();

    assertThat(answer.values()).containsExactly(Term.atom(text), Term.of(text.length()));
  }

  @Test
  void variablesOfOneNameAreOneAcrossParameters() {
    Query query = engine.query("A = f(1)").bind("A", Term.compound("f", Term.variable("V")));

    assertThat(query.first().orElseThrow()).hasToString("A = f(1)");
    assertThat(
            engine
                .query("A = 1, B = 2")
                .bind("A", Term.variable("V"))
                .bind("B", Term.variable("V"))
                .first())
        .isEmpty();
  }

  @Test
  void anUnknownVariableIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.query("X = 1").bind("Y", 1))
        .withMessage("no variable Y among [X]");
    assertThatIllegalArgumentException().isThrownBy(() -> first("X = 1").get("Y"));
  }

  @Test
  void answersAreWrittenAsOperandsWithStableVariableNames() {
    assertThat(first("X = (p,q), Y = [Z,_Hidden|Z], W = (-), S = \"s\""))
        .hasToString("X = (p,q), Y = [_A,_B|_A], Z = _A, W = (-), S = \"s\"");
    assertThat(first("_X = 1")).hasToString("true");
  }

  @Test
  void answersUseTheOperatorsOfTheirEngine() {
    engine.consultText(":- op(200, xfy, of).");

    Answer answer = first("X = a of b");

    assertThat(answer).hasToString("X = a of b");
    assertThat(answer.get("X")).hasToString("of(a,b)");
  }

  @Test
  void aCyclicValueIsCutIntoSubstitutions() {
    assertThat(first("X = f(X)")).hasToString("X = @(_A,[_A=f(_A)])");
    assertThat(first("_L = [a|_L], X = g(_L)")).hasToString("X = @(g(_A),[_A=[a|_A]])");
  }

  @Test
  void sharingDoesNotBlowUp() {
    engine.consultText("tree(0, leaf) :- !. tree(N, n(T, T)) :- M is N - 1, tree(M, T).");

    assertThat(first("tree(100, T)").get("T").asCompound().name()).isEqualTo("n");
  }

  @Test
  void recordsBecomeFacts() {
    record Edge(String from, String to) {}
    engine.addFacts(List.of(new Edge("a", "b"), new Edge("b", "c")));

    assertThat(first("edge(a, _Via), edge(_Via, To)")).hasToString("To = c");
  }

  @Test
  void manyThreadsShareOneEngine() throws Exception {
    engine.consultText(
        "even(N, X) :- disj between(1, N, X), ( N mod 5 =:= 0 -> throw(five(N)) ; X mod 2 =:= 0 ).");
    Query query = engine.query("even(N, X)");
    ExecutorService callers = Executors.newFixedThreadPool(32);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, 10_000)
                  .mapToObj(
                      call ->
                          CompletableFuture.runAsync(
                              () -> checkEvens(query, 1 + call % 199, call % 3), callers))
                  .toArray(CompletableFuture<?>[]::new))
          .get();
    } finally {
      callers.shutdownNow();
    }
  }

  /** Takes so many answers and abandons the rest, or counts them all. */
  private static void checkEvens(Query query, int size, int taken) {
    try (Search search = query.bind("N", size).start()) {
      if (size % 5 == 0) {
        assertThatExceptionOfType(PrologException.class)
            .isThrownBy(search::count)
            .extracting(PrologException::term)
            .isEqualTo(Term.compound("five", size));
      } else if (taken == 0 || taken > size / 2) {
        assertThat(search.count()).isEqualTo(size / 2);
      } else {
        for (int answer = 1; answer <= taken; answer++) {
          assertThat(search.next().get("X").asInt()).isEqualTo(2 * answer);
        }
      }
    }
  }
}
