package org.multilog.core.coalp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.coalp.Programs.BITS;
import static org.multilog.core.coalp.Programs.answers;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.LoadException;
import org.multilog.PrologException;

class BuiltinsTest {
  @Test
  void aBuiltinWaitsForItsInputs() {
    assertThat(answers(BITS, "Y is X + 1, Y > 1, bit(X)")).containsExactly("Y = 2, X = 1");
    assertThat(answers(BITS, "X \\= 0, dif(X, 2), bit(X)")).containsExactly("X = 1");
    assertThat(answers(BITS, "between(0, N, X), bit(N), X = N"))
        .containsExactly("N = 0, X = 0", "N = 1, X = 1");
    assertThat(answers(BITS, "append(X, [_], [a, b]), \\+ member(b, X)"))
        .containsExactly("X = [a]");
  }

  @Test
  void connectivesBecomeNodes() {
    assertThat(answers(BITS, "(X = a ; disj bit(X)) & call(true)"))
        .containsExactly("X = a", "X = 0", "X = 1");
    assertThat(answers(BITS, "(X > 0 -> Y = big ; bit(Y)), bit(X)"))
        .containsExactlyInAnyOrder("X = 1, Y = big", "X = 0, Y = 0", "X = 0, Y = 1");
  }

  @Test
  void anErrorCountsOnlyIfAProofNeedsItsGoal() {
    assertThat(answers(BITS, "X = a, X > 0, number(X)")).isEmpty();
    assertThatThrownBy(() -> answers(BITS, "X = a, X > 0")).isInstanceOf(PrologException.class);
    assertThatThrownBy(() -> answers(BITS, "bit(_), X > 0"))
        .isInstanceOf(PrologException.class)
        .hasMessageContaining("instantiated");
    assertThatThrownBy(() -> answers(BITS, "missing(1)"))
        .isInstanceOf(PrologException.class)
        .hasMessageContaining("missing/1")
        .hasMessageNotContaining("$strategy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q, !|a cut",
        "(q ; !)|a cut",
        "write(x)|write/1, which has a side effect",
        "assertz(q)|assertz/1, which has a side effect",
        "\\+ q|q/0 inside",
        "(q -> true ; true)|q/0 inside",
        "var(_)|var/1",
        "call(_)|not known before it runs"
      })
  void whatIsNotLogicIsRefusedAtItsClause(String body, String reason) {
    String program = "q.\np :- " + body + ".";
    assertThatThrownBy(() -> answers(program, "p"))
        .isInstanceOf(LoadException.class)
        .hasMessageContaining(":2:1: the coalp strategy cannot run ")
        .hasMessageContaining(reason);
    assertThat(answers(program, "q")).containsExactly("true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "string_length(abc, X)|3",
        "upcase_atom(T, X), T = a|'A'",
        "atomic_list_concat([a, b], -, X)|'a-b'",
        "atomic_list_concat(X, -, 'a-b')|[a,b]",
        "keysort([b-1, a-2], X)|[a-2,b-1]",
        "sub_atom(abc, 1, 1, _, X)|b",
        "subtract([a, b], [a], X)|[b]",
        "length(X, 2)|[_A,_B]"
      },
      quoteCharacter = '"')
  void aBuiltinComputesItsOutputs(String goal, String value) {
    assertThat(answers(BITS, goal)).singleElement().asString().endsWith("X = " + value);
  }

  @Test
  void anErrorNamesItsClause() {
    assertThatThrownBy(() -> answers("q(a).\np(Y) :- q(X), Y is X + 1.", "p(_)"))
        .isInstanceOfSatisfying(
            PrologException.class,
            error -> assertThat(error.diagnostic().toString()).contains(":2:1"));
  }
}
