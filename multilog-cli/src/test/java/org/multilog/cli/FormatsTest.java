package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.cli.Outcome.printed;
import static org.multilog.cli.Outcome.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  @Test
  void aRationalIsTextInJson() {
    assertThat(Outcome.solve("X is 1 rdiv 3", "--format", "jsonl"))
        .isEqualTo(Outcome.printed("{\"X\":\"1r3\"}\n"));
  }

  @Test
  void residualGoalsArePrintedOnlyWhenAskedFor() {
    assertThat(Outcome.solve("dif(X, a)")).isEqualTo(Outcome.printed("X = _A\n"));
    assertThat(Outcome.solve("dif(X, a)", "--residuals"))
        .isEqualTo(Outcome.printed("X = _A, dif(_A,a)\n"));
    assertThat(Outcome.solve("dif(X, a)", "--residuals", "--format", "jsonl").out())
        .endsWith("\"_residuals\":[{\"functor\":\"dif\",\"args\":[{\"var\":\"_A\"},\"a\"]}]}\n");
    assertThat(Outcome.solve("dif(X, a)", "--residuals", "--format", "csv").status()).isEqualTo(2);
  }

  @Test
  void jsonHasAFormForEveryKindOfTerm() {
    assertThat(solve("X = [1, 2.5, a, \"s\", f(Y), [], [a|Y]]", "--format", "jsonl"))
        .isEqualTo(
            printed(
                """
                {"X":[1,2.5,"a","s",{"functor":"f","args":[{"var":"_A"}]},[],\
                {"functor":"[|]","args":["a",{"var":"_A"}]}],"Y":{"var":"_A"}}
                """));
  }

  @Test
  void jsonIsValidForAwkwardValues() throws IOException {
    String goal = "atom_codes(A, [34, 92, 10, 1, 0x1F600]), B is 2 ** 80, C is inf, D = 1.0e30";

    JsonNode answer = new ObjectMapper().readTree(solve(goal, "--format", "jsonl").out());

    assertThat(answer.get("A").asText()).isEqualTo("\"\\\n\1😀");
    assertThat(answer.get("B").bigIntegerValue().bitLength()).isEqualTo(81);
    assertThat(answer.get("C").isTextual()).isTrue();
    assertThat(answer.get("D").asDouble()).isEqualTo(1e30);
  }

  @Test
  void csvQuotesFieldsAndDefusesFormulas() {
    assertThat(solve("member(X-Y, ['a b'-(-1), 'say \"hi\"'-[1,2], '=1+1'-''])", "--format", "csv"))
        .isEqualTo(printed("X,Y\r\na b,-1\r\n\"say \"\"hi\"\"\",\"[1,2]\"\r\n'=1+1,\"\"\r\n"));
  }

  @Test
  void everyFormatMarksAnUndefinedAnswer() {
    String goal = "X = 1 ; X = 2, undefined";
    assertThat(solve(goal, "--format", "text")).isEqualTo(printed("X = 1\nX = 2 (undefined)\n"));
    assertThat(solve(goal, "--format", "factored"))
        .isEqualTo(printed("X = 1\nX = 2 (undefined)\n"));
    assertThat(solve(goal, "--format", "csv"))
        .isEqualTo(printed("X,_undefined\r\n1,false\r\n2,true\r\n"));
    assertThat(solve(goal, "--format", "jsonl"))
        .isEqualTo(printed("{\"X\":1}\n{\"X\":2,\"_undefined\":true}\n"));
  }

  @Test
  void csvNeverPassesAnUndefinedAnswerForATrueOne() {
    Outcome outcome = solve("X = 1, atom_concat(un, defined, _Goal), _Goal", "--format", "csv");

    assertThat(outcome.out()).isEqualTo("X\r\n");
    assertThat(outcome.err()).contains("undefined", "--format jsonl");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void anAnswerWithNoVariableIsStillARow() {
    assertThat(solve("true ; true", "--format", "csv")).isEqualTo(printed("\"\"\r\n".repeat(3)));
    assertThat(solve("true ; true", "--format", "jsonl")).isEqualTo(printed("{}\n{}\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X is nan",
        "X is -inf",
        "X is -0.0",
        "X is -(7 ** 500)",
        "X = [a,b|_]",
        "X = [a|X]",
        "X = f(X, Y, Y)",
        "X = f()",
        "X = - a",
        "current_output(X)",
        "numlist(0, 160, _Codes), atom_codes(X, _Codes)",
        "numlist(0, 160, _Codes), string_codes(_Text, _Codes), X = f(_Text)",
        "atom_codes(X, [0x2028, 0xFFFF, 0x10FFFF])",
        "sub_atom('😀😀', 1, 1, _, X)"
      })
  void dataFormatsAreValidForAnyTerm(String goal) throws IOException {
    String json = solve(goal, "--format", "jsonl").out();
    String csv = solve(goal.replace("Y", "_Y"), "--format", "csv").out();

    assertThat(json).hasLineCount(1);
    assertThat(new ObjectMapper().readTree(json).has("X")).isTrue();
    assertThat(csv).matches("X\r\n([^\\p{Cc}\",]+|\"([^\\p{Cc}\"]|\"\")*+\")\r\n");
    assertThat(csv).doesNotContainPattern("\n\"?([=+@]|-\\D|-.*Inf)");
  }

  @Test
  void dataFormatsHaveNoRowForNoAnswer() {
    assertThat(solve("X = 1, fail", "--format", "csv")).isEqualTo(new Outcome(1, "X\r\n", ""));
    assertThat(solve("X = 1, fail", "--format", "jsonl")).isEqualTo(new Outcome(1, "", ""));
  }

  @Test
  void factoredShowsBitStringsAsThePaperDoes() {
    String bits = Outcome.ROOT.resolve("multilog-examples/programs/palindromes.pl").toString();

    assertThat(solve("length(L, _), bits(L)", bits, "--format", "factored", "--limit", "7"))
        .isEqualTo(
            printed(
                """
                L = []
                L = [A], (A=0 ; A=1)
                L = [A,B], (A=0,B=0 ; A=0,B=1 ; A=1,B=0 ; A=1,B=1)
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          member(X, [1,-2]), Y = k                | Y = k, (X=1 ; X= -2)
          member(_N, [1,2]), A = f(_N, _N, c, _)  | A = f(B,B,c,_A), (B=1 ; B=2)
          member(X, [a,a])                        | X = a, (true ; true)
          true                                    | true
          fail                                    | false
          """)
  void factoredShowsWhatIsSharedOnce(String goal, String line) {
    assertThat(solve(goal, "--format", "factored").out()).isEqualTo(line + "\n");
  }

  @Test
  void aFactoredLineHoldsAtMostTheWidthAndSurvivesAnError() {
    Outcome outcome =
        solve("member(X, [1,2,3,0]), _ is 1 // X", "--format", "factored", "--width", "2");

    assertThat(outcome.out()).isEqualTo("(X=1 ; X=2)\nX = 3\n");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "jsonl", "csv", "factored"})
  void deepAndCyclicTermsPrint(String format) {
    String goal = "Deep = " + "s(".repeat(50_000) + "z" + ")".repeat(50_000) + ", Loop = f(Loop)";

    Outcome outcome = solve(goal, "--format", format);

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().length()).isGreaterThan(150_000);
  }
}
