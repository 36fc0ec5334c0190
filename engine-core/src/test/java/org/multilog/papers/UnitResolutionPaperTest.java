package org.multilog.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.MultiLog;
import org.multilog.Strategy;

/** The thesis on unit resolution for distributed definite programs. */
class UnitResolutionPaperTest {
  private static final String EVEN = "even(0). even(s(s(X))) :- even(X).";

  @TempDir Path folder;

  @Test
  void sectionI3TestsANumberWithoutTheWholeFixpoint() {
    assertThat(unit(EVEN).answers("even(s(s(s(s(0)))))")).containsExactly("true");
    assertThat(unit(EVEN).answers("even(s(s(s(0))))")).isEmpty();
    assertThat(unit(EVEN).first(2, "even(X)")).containsExactly("X = 0", "X = s(s(0))");
  }

  /** Without subsumption, each of these has endless queries or answers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p(a). p(X) :- p(f(X)).|p(X)|X = a",
        "p(_). p(s(X)) :- p(X).|p(X)|X = _A",
        "p(X, X). p(f(X), f(Y)) :- p(X, Y).|p(X, Y)|X = _A, Y = _A",
        "p(g(_, a)). p(g(h(X), Y)) :- p(g(X, Y)).|p(X)|X = g(_A,a)"
      })
  void sectionIII33DropsInstancesOfWhatIsKnown(String program, String goal, String answer) {
    assertThat(unit(program).first(2, goal)).containsExactly(answer);
  }

  @Test
  void subsumptionTellsEqualVariablesFromOthers() {
    assertThat(unit("p(X, X). p(a, a). p(a, b). p(_, c). p(c, c).").answers("p(X, Y)"))
        .containsExactly("X = _A, Y = _A", "X = a, Y = b", "X = _A, Y = c");
  }

  @Test
  void subsumptionLosesNoAnswerOfATestThatAnInstanceAlonePasses() {
    assertThat(unit("p(_). p(b). q(X) :- p(X), X \\= a.").answers("q(X)")).containsExactly("X = b");
  }

  @Test
  void sectionIII42ForwardsAlongAChainOfChannels() throws IOException {
    String chain =
        """
        :- process(source). p(1). p(2).
        :- process(relay). unrelated.
        :- process(sink). q(X) :- p(X).
        :- channel(source, p(_), relay).
        """;

    assertThat(unit(chain + ":- channel(relay, p(_), sink).").answers("q(X)")).hasSize(2);
    assertThat(warnings(chain + ":- channel(relay, p(_), sink).")).isEmpty();
    assertThat(unit(chain + ":- channel(relay, p(1), sink).").answers("q(X)")).hasSize(1);
    assertThat(warnings(chain + ":- channel(relay, p(1), sink).")).contains("admits p(2)");
  }

  @Test
  void sectionIII5AsksForBothSidesOfAParallelConjunction() {
    String program = EVEN + " loop :- loop. none :- 1 > 2. both(X) :- even(X) & even(s(s(X))).";

    assertThat(unit(program).answers("both(s(s(0)))")).containsExactly("true");
    assertThat(unit(program).answers("loop & none")).isEmpty();
  }

  @Test
  void sectionIV2CountsSurjectionsOverItsThreeChannels() throws IOException {
    String program =
        Files.readString(Path.of("../multilog-examples/programs/unit/surjections.pl"))
            + """
            :- channel(sums, surj(_, _, 1, _), top).
            :- channel(top, surj(_, _, _), sums).
            :- channel(binomials, binom(_, _, _), sums).
            """;

    assertThat(warnings(program)).isEmpty();
    assertThat(unit(program).answers("surj(5, 3, X)")).containsExactly("X = 150");
  }

  @Test
  void sectionIV2DefinesItsArithmeticByClauses() {
    Example peano =
        unit(
            """
            gt(s(X), X).
            gt(s(X), Y) :- gt(X, Y).
            minus(X, X, 0).
            minus(s(X), Y, s(Z)) :- minus(X, Y, Z).
            sum(X, 0, X).
            sum(X, s(Y), s(Z)) :- sum(X, Y, Z).
            times(0, _, 0).
            times(s(X), Y, Z) :- times(X, Y, W), sum(Y, W, Z).
            """);

    assertThat(peano.answers("times(s(s(0)), s(s(0)), P), minus(P, s(0), D), gt(P, D)"))
        .containsExactly("P = s(s(s(s(0)))), D = s(s(s(0)))");
  }

  private static Example unit(String program) {
    return Example.of(Strategy.UNIT, program);
  }

  private String warnings(String program) throws IOException {
    StringBuilder text = new StringBuilder();
    try (MultiLog engine =
        MultiLog.builder().strategy(Strategy.UNIT).warnings(text::append).build()) {
      assertThat(engine.check(Files.writeString(folder.resolve("program.pl"), program))).isEmpty();
    }
    return text.toString();
  }
}
