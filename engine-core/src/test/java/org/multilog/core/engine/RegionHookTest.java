package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.db.Database;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Halt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** What the sequential machine offers, and what it does with a region, seen from a fake opener. */
class RegionHookTest {
  private static final String PROGRAM =
      """
      digit(1). digit(2). digit(3).
      inner(X, Y) :- disj digit(X), Z is X * 10, Y = Z.
      outer(X) :- inner(A, B), C is A + B, (C > 20 -> D = big ; true), X = C-D.
      pruned(X) :- disj digit(X), X > 1, !, atom(a).
      either(X) :- (X = 1 ; X = 2), integer(X).
      among(X, [X|_]).
      among(X, [_|Xs]) :- among(X, Xs).
      search :- between(1, 300, _), fail.
      search.
      count_down(0) :- !.
      count_down(N) :- M is N - 1, count_down(M).
      """;

  private Session session = new Session(DisjMode.ANNOTATED, Engine.HOT_CALLS).consult(PROGRAM);
  private final List<String> offers = new ArrayList<>();

  /** The most goals after the offered one that a region takes, or -1 to decline. */
  private int taken = -1;

  private long answersBeforeFallback = Long.MAX_VALUE;
  private int open;

  /** How often a region that races is asked before it overtakes, or -1 if it does not race. */
  private int raceLength = -1;

  private int overtakings;

  @Test
  void showsTheGoalsThatFollowAcrossClauses() {
    answers("outer(X)");
    assertThat(offers)
        .containsExactly(
            "ANNOTATED [digit(A),B is A*10,C=B,D is A+C,(D>20->E=big;true),F=D-E,end(true)]");
  }

  @Test
  void showsBarriersAndWhatLiesBeyondThem() {
    answers("pruned(X)");
    answers("\\+ disj digit(X), write(X)");
    answers("catch(disj digit(X), _, true)");
    answers("findall(X, disj digit(X), _)");
    assertThat(offers)
        .containsExactly(
            "ANNOTATED [digit(A),A>1,barrier(!),atom(a),end(true)]",
            "ANNOTATED [digit(A),barrier(true),fail,write(A),end(true)]",
            "ANNOTATED [digit(A),barrier(true),end(true)]",
            "ANNOTATED [digit(A),end(findall(A))]");
  }

  @Test
  void resumesAtAnyPlace() {
    for (int hotCalls : new int[] {Engine.HOT_CALLS, 1}) {
      session = new Session(DisjMode.ANNOTATED, hotCalls).consult(PROGRAM);
      for (taken = -1; taken <= 6; taken++) {
        assertThat(answers("outer(Y), Y = N-D, (var(D) -> X = N ; X = D)"))
            .containsExactly("11", "big", "big");
      }
    }
    assertThat(open).isZero();
  }

  @Test
  void closesARegionHoweverItEnds() {
    taken = 0;
    assertThat(answers("pruned(X)")).containsExactly("2");
    assertThat(answers("catch((disj digit(Y), throw(Y)), X, true)")).containsExactly("1");
    assertThatThrownBy(() -> answers("disj digit(_), halt")).isInstanceOf(Halt.class);
    try (Run run = start(session.engine.parse("disj digit(_)"))) {
      assertThat(run.next()).isTrue();
      assertThat(open).isOne();
    }
    assertThat(open).isZero();
  }

  @Test
  void throwsTheErrorOfARegionIntoTheCatchAroundIt() {
    taken = 1;
    assertThat(answers("catch((disj digit(X), 1 / (2 - X) > 0), error(X, _), true)"))
        .containsExactly("1", "evaluation_error(zero_divisor)");
  }

  @Test
  void fallsBackWithoutRepeatingAnswersOrOffers() {
    taken = 2;
    answersBeforeFallback = 1;
    assertThat(answers("disj (disj digit(X)), X > 0, true")).containsExactly("1", "2", "3");
    assertThat(offers).hasSize(1);
  }

  @Test
  void offersAgainAfterEachSolutionOfAFallback() {
    taken = 0;
    answersBeforeFallback = 0;
    assertThat(answers("disj digit(_), disj digit(X)")).hasSize(9);
    assertThat(offers).hasSize(4);
  }

  @Test
  void letsARegionCountItsSolutions() {
    taken = 1;
    assertThat(answers("aggregate_all(count, (disj digit(Y), Y > 1), X)")).containsExactly("2");
    assertThat(offers).containsExactly("ANNOTATED [digit(A),A>1,count(true)]");
  }

  @Test
  void offersNothingWhenOff() {
    session = new Session(DisjMode.OFF, Engine.HOT_CALLS).consult(PROGRAM);
    assertThat(answers("outer(X), search")).hasSize(3);
    assertThat(offers).isEmpty();
  }

  @Test
  void offersEveryChoiceAndNothingDeterministic() {
    session = new Session(DisjMode.ALL, Engine.HOT_CALLS).consult(PROGRAM);
    taken = 0;
    assertThat(answers("digit(2), digit(X)")).containsExactly("1", "2", "3");
    assertThat(answers("either(X)")).containsExactly("1", "2");
    assertThat(answers("between(1, 2, X)")).containsExactly("1", "2");
    assertThat(offers)
        .containsExactly(
            "CHOICE [digit(A),end(true)]",
            "CHOICE [(A=1;A=2),integer(A),end(true)]",
            "CHOICE ['system:between'(1,2,A),end(true)]");
  }

  @Test
  void offersWhatIsLeftOfABusyGenerator() {
    for (int hotCalls : new int[] {Engine.HOT_CALLS, 1}) {
      session = new Session(DisjMode.AUTO, hotCalls).consult(PROGRAM);
      taken = 0;
      offers.clear();
      List<String> all = answers("between(1, 100, X)");
      assertThat(answers("numlist(1, 100, L), among(X, L), search")).isEqualTo(all);
      assertThat(answers("between(1, 100, X), search")).isEqualTo(all);
      assertThat(answers("(X = 1 ; X = 2), forall(between(1, 99, _), search)")).hasSize(2);
      assertThat(offers.get(0)).startsWith("BUSY ['$clauses'(among(A,[").contains("]),1),search");
      assertThat(offers.get(1)).startsWith("BUSY ['system:between'(");
      assertThat(offers).anyMatch(offer -> offer.startsWith("BUSY [A=2,"));
    }
  }

  @Test
  void waitsForTheWorkToDoubleAfterARefusal() {
    session = new Session(DisjMode.AUTO, Engine.HOT_CALLS).consult(PROGRAM);
    answers("between(1, 1500, X), search");
    assertThat(offers).hasSize(5);
  }

  @Test
  void doesNotOfferDeterministicWork() {
    session = new Session(DisjMode.AUTO, Engine.HOT_CALLS).consult(PROGRAM);
    assertThat(answers("digit(2), count_down(500000), ( count_down(50000), fail -> true ; true )"))
        .hasSize(1);
    assertThat(offers).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          aggregate_all(count, (disj between(1, 100, _), search), X) # 100 # 1
          findall(N, (disj between(1, 100, N), search), L), sum_list(L, X) # 5050 # 1
          once((disj between(1, 100, X), search, X > 99)) # 100 # 1
          aggregate_all(count, (disj between(1, 100, _), search, flag(n, N, N + 1)), _), flag(n, X, X) # 100 # 0
          """)
  void givesUpARaceOnlyIfNobodyCouldTell(String query, String answer, int overtaken) {
    taken = query.contains("flag") ? 1 : 9;
    raceLength = 5;
    assertThat(answers(query)).containsExactly(answer);
    assertThat(overtakings).isEqualTo(overtaken);
    assertThat(open).isZero();
  }

  private List<String> answers(String query) {
    ParsedGoal parsed = session.engine.parse(query);
    try (Run run = start(parsed)) {
      return session.answers(parsed, run);
    }
  }

  private Run start(ParsedGoal query) {
    Run run = session.engine.open(session.budget(), this::offer);
    run.machine.start(query.goal());
    return run;
  }

  private @Nullable Region offer(Term goal, Continuation start, Region.Opener.Reason reason) {
    List<Term> shown = new ArrayList<>(List.of(goal));
    for (Continuation place = start; place != null; place = place.next()) {
      String kind = place.kind().name().toLowerCase(Locale.ROOT);
      shown.add(kind.equals("goal") ? place.goal() : Struct.of(kind, place.goal()));
    }
    Term named = Terms.copy(Lists.of(shown));
    int number = 0;
    for (Var variable : Terms.variables(named)) {
      variable.bind(Struct.of("$VAR", Int.of(number++)));
    }
    offers.add(reason + " " + session.show(named));
    if (taken < 0) {
      return null;
    }
    Term conjunction = goal;
    Continuation resume = start;
    for (int i = 0; i < taken && resume.kind() == Continuation.Kind.GOAL; i++) {
      conjunction = Struct.of(Functor.COMMA, conjunction, resume.goal());
      resume = Objects.requireNonNull(resume.next());
    }
    return new FakeRegion(conjunction, resume);
  }

  /** Solves a copy of its goal on another sequential machine. */
  private final class FakeRegion implements Region {
    private final GoalSnapshot snapshot;
    private final Continuation resume;
    private final Term copy;
    private final Term[] variables;
    private final Run run;
    private long given;

    FakeRegion(Term goal, Continuation resume) {
      this.snapshot = GoalSnapshot.of(goal, Long.MAX_VALUE);
      this.resume = resume;
      this.copy = Terms.copy(goal);
      this.run = session.engine.open(session.budget(), (offered, next, reason) -> null);
      variables = Terms.variables(copy).toArray(new Term[0]);
      run.machine.start(copy);
      open++;
    }

    @Override
    public Step next(Consumer consumer) {
      if (raceLength > 0) {
        return Step.RACE;
      }
      if (given == answersBeforeFallback) {
        return Step.FALLBACK;
      }
      while (run.next()) {
        if (resume.kind() != Continuation.Kind.COUNT) {
          assertThat(consumer.accept(Lists.take(Terms.copy(Lists.of(variables)), variables.length)))
              .isNull();
          given++;
          return Step.ANSWER;
        }
        resume.addToCount(1);
      }
      return Step.DONE;
    }

    @Override
    public boolean overtakes(long found) {
      overtakings += --raceLength == 0 ? 1 : 0;
      return raceLength == 0;
    }

    @Override
    public Continuation resume() {
      return resume;
    }

    @Override
    public GoalSnapshot snapshot() {
      return snapshot;
    }

    @Override
    public ReadSet readSet() {
      return new ReadSet(session.engine.service(Database.class));
    }

    @Override
    public long given() {
      return given;
    }

    @Override
    public void close() {
      run.close();
      open--;
    }
  }
}
