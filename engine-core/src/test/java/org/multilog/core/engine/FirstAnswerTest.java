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

/**
 * An annotated goal is kept from the lanes until it proves busy, if its first answer may end the
 * search.
 */
class FirstAnswerTest {
  private static final String PROGRAM =
      """
      digit(X) :- disj between(0, 9, X).
      first(X) :- digit(X), X > 3, !.
      """;

  /** Counts the annotated offers and takes none. */
  private static final class Counter implements Region.Opener {
    private final boolean mayDecline;
    private int offers;

    Counter(boolean mayDecline) {
      this.mayDecline = mayDecline;
    }

    @Override
    public Region open(Term goal, Continuation continuation, Reason reason) {
      offers += reason == Reason.ANNOTATED ? 1 : 0;
      return null;
    }

    @Override
    public boolean mayDecline() {
      return mayDecline;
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
    assertThat(offers(query, false, true)).isZero();
    assertThat(offers(query, false, false)).isOne();
  }

  @Test
  void soDoesALimit() {
    assertThat(offers("digit(_)", true, true)).isZero();
    assertThat(offers("digit(_)", false, true)).isOne();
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
    assertThat(offers(query, true, true)).isOne();
  }

  private static int offers(String query, boolean limited, boolean mayDecline) {
    Counter counter = new Counter(mayDecline);
    try (Session session = new Session(DisjMode.AUTO, Settings.DEFAULT_MEMORY, Permissions.ALL)) {
      Budget budget = session.consult(PROGRAM).budget();
      if (limited) {
        budget.limitAnswers();
      }
      try (Run run = session.engine.open(budget, counter)) {
        run.machine.start(session.engine.parse(query).goal());
        assertThat(run.next()).isTrue();
      }
    }
    return counter.offers;
  }
}
