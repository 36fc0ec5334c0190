package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two engines share nothing. */
class IsolationTest {
  private final StringWriter firstOutput = new StringWriter();
  private final StringWriter secondOutput = new StringWriter();
  private final MultiLog first = MultiLog.builder().output(firstOutput).build();
  private final MultiLog second = MultiLog.builder().output(secondOutput).build();

  @AfterEach
  void close() {
    first.close();
    second.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      assertz(fact(1))                              # catch(fact(1), _, fail)
      assertz(last(_, mine))                        # last([a], mine)
      set_prolog_flag(double_quotes, atom)          # current_prolog_flag(double_quotes, atom)
      set_prolog_flag(unknown, fail)                # catch(\\+ missing, _, fail)
      op(700, xfx, likes)                           # current_op(_, _, likes)
      op(0, xfx, =..)                               # \\+ current_op(_, _, =..)
      nb_setval(key, 1)                             # catch(nb_getval(key, 1), _, fail)
      flag(key, _, 7)                               # flag(key, 7, 7)
      recordz(key, 1)                               # recorded(key, 1)
      gensym(a, _)                                  # gensym(a, a2)
      g_assign(key, 1)                              # g_read(key, 1)
      open_string(a, S), set_stream(S, alias(mine)) # stream_property(_, alias(mine))
      """)
  void aChangeStaysInItsEngine(String change, String isChanged) {
    assertThat(first.query(change).first()).isPresent();

    assertThat(second.query(isChanged).first()).isEmpty();
    assertThat(first.query(isChanged).first()).isPresent();
  }

  @Test
  void eachHasItsOwnRandomState() {
    String draw = "X is random(1 << 60)";
    first.query("set_random(seed(1))").count();
    second.query("set_random(seed(1))").count();
    List<Answer> drawn =
        List.of(first.query(draw).first().orElseThrow(), second.query(draw).first().orElseThrow());

    assertThat(drawn.get(0)).isEqualTo(drawn.get(1));
  }

  @Test
  void eachHasItsOwnTablesAndPredicatesInJava() {
    first.defineFunction("value", 1, args -> 1);
    second.defineFunction("value", 1, args -> 2);
    for (MultiLog engine : List.of(first, second)) {
      engine.consultText(":- table known/1.  known(X) :- value(X).");
      engine.query("known(X), write(X)").count();
    }

    assertThat(firstOutput).hasToString("1");
    assertThat(secondOutput).hasToString("2");
  }

  @Test
  void closingOneLeavesTheOtherAtWork() {
    try (Search search = second.query("between(1, 3, X)").start()) {
      search.next();
      first.close();

      assertThat(search.count()).isEqualTo(2);
    }
  }
}
