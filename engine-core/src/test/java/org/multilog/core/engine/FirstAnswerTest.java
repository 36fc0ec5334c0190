package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.term.Term;

/** An annotated goal is kept from the lanes for a while if its first answer may end the search. */
class FirstAnswerTest {
  private static final String PROGRAM =
      """
      digit(X) :- disj between(0, 9, X).
      first(X) :- digit(X), X > 3, !.
      spin(0) :- !.
      spin(N) :- M is N - 1, spin(M).
      """;

  /** Counts the annotated offers and takes none. It awaits an answer when first asked so often. */
  private static final class Doorman implements Region.Opener {
    private int patience;
    private int offers;

    Doorman(int patience) {
      this.patience = patience;
    }

    @Override
    public Region open(Term goal, Continuation continuation, Reason reason) {
      offers += reason == Reason.ANNOTATED ? 1 : 0;
      return null;
    }

    @Override
    public boolean awaitsFirstAnswer() {
      return patience-- > 0;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "first(_)",
        "once(digit(_))",
        "( digit(X), X > 3 -> true ; true )",
        "once(catch(digit(_), _, true))",
        "findall(X, first(X), _)"
      })
  void aCutPutsItOff(String query) {
    assertThat(offers(query, false, Integer.MAX_VALUE)).isZero();
    assertThat(offers(query, false, 0)).isOne();
  }

  @Test
  void soDoesALimit() {
    assertThat(offers("digit(_)", true, Integer.MAX_VALUE)).isZero();
    assertThat(offers("digit(_)", false, Integer.MAX_VALUE)).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "once(findall(X, digit(X), _))",
        "aggregate_all(count, digit(_), _)",
        "forall(digit(X), X < 10)",
        "\\+ (digit(X), X > 9)",
        "( digit(X), write(X), fail ; true )"
      })
  void aSearchForEveryAnswerIsOfferedAtOnce(String query) {
    assertThat(offers(query, true, Integer.MAX_VALUE)).isOne();
  }

  @Test
  void offersBeginWhenPatienceEnds() {
    assertThat(offers("first(_), spin(5000), first(_), first(_)", false, 1)).isEqualTo(2);
  }

  private static int offers(String query, boolean limited, int patience) {
    Doorman doorman = new Doorman(patience);
    try (Session session = new Session(DisjMode.AUTO, Settings.DEFAULT_MEMORY, Permissions.ALL)) {
      Budget budget = session.consult(PROGRAM).budget();
      if (limited) {
        budget.limitAnswers();
      }
      try (Run run = session.engine.open(budget, doorman)) {
        run.machine.start(session.engine.parse(query).goal());
        assertThat(run.next()).isTrue();
      }
    }
    return doorman.offers;
  }
}
