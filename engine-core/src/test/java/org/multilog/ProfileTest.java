package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A profile counts exactly, and names the place and the cause of each way out of the lanes. */
class ProfileTest {
  private static final String PROGRAM =
      """
      pair(X, Y) :- disj between(1, 100000, X), X mod 10 =:= 0, member(Y, [1,2,3,4]), Y > 3.
      huge(X) :- disj between(1, 1000, X), (X << 40) mod 3 =:= 0, between(1, 50, Y), Y < 3.
      low(X, N) :- disj between(1, 100, X), aggregate_all(count, (member(Y, [10,20]), X < Y), N).
      shown(X) :- disj between(1, 50, X), X > 40, write(X).
      noisy(X) :- disj (between(1, 5, X), write(X)).
      first(X) :- disj between(1, 50, X), X > 40, !.
      spelt(X) :- disj between(1, 5000, X), sub_atom(X, 0, 1, _, _).
      late(X) :- disj between(1, 50, X), G = write(X), G.
      lost(X) :- disj between(1, 50, X), catch(missing(X), _, true).
      deep(X) :- disj (between(1, 5, X), maplist(count, [X])).
      count(X) :- flag(sum, S, S + X).
      apart(X) :- dif(X, 2), disj between(1, 5, X).
      guarded(X) :- setup_call_cleanup(true, disj between(1, 5, X), true).
      timed(N) :- call_with_time_limit(60, aggregate_all(count, disj between(1, 5, _), N)).
      kept(X) :- S = s(0), disj (between(1, 5, X), arg(1, S, _)), nb_setarg(1, S, X).
      :- dynamic seen/1.
      fresh(X) :- disj between(1, 5, X), \\+ seen(X), assertz(seen(X)).
      most(M) :- call_nth(disj between(1, 5, _), M).
      """;

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void eachGeneratorHasItsCandidatesAndSurvivors(int threads) {
    assertThat(profile("pair(X, Y)", threads))
        .containsPattern("between/3 +p.pl:1 +[\\d,]+ +100,000 +10,000 +10.0%")
        .containsPattern("member/2 +p.pl:1 +[\\d,]+ +40,000 +10,000 +25.0%");
  }

  @Test
  void twoGeneratorsOfAClauseAreToldApartAndLanesThatWidenCountOnce() {
    assertThat(profile("huge(X)", 1)).containsPattern(" 1,000 +333 .*\n.* 16,650 +666 ");
  }

  @Test
  void aGeneratorInATestIsCountedApart() {
    assertThat(profile("low(X, N)", 1)).containsPattern(" 100 +100 .*\nmember/2 .* 200 +28 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shown(X) | p.pl:4: went on one answer at a time (10 answers): write/1 has a side effect
          noisy(X) | p.pl:5: stayed out of the lanes (1 time): write/1 has a side effect
          first(X) | p.pl:6: went on one answer at a time (1 answer): the search comes to a cut
          spelt(X) | p.pl:7: ran lane by lane (5,000 lanes): sub_atom/5 has no form
          late(X)  | p.pl:8: fell back to the sequential machine (1 time): write/1 has a side effect
          lost(X)  | p.pl:9: fell back to the sequential machine (1 time): missing/1 is not defined
          """)
  void leavingTheLanesHasAPlaceAndACause(String goal, String line) {
    assertThat(profile(goal, 1)).contains(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deep(X)    | p.pl:11: stayed out of the lanes (1 time): flag/3 has a side effect | Move it after
          apart(X)   | p.pl:12: stayed out of the lanes (1 time): the search holds a variable with a | Test the values
          guarded(X) | p.pl:13: stayed out of the lanes (1 time): the search decides when the cleanup | Put once/1
          timed(N)   | p.pl:14: stayed out of the lanes (1 time): the search runs under call_with_time | --timeout
          kept(X)    | p.pl:15: stayed out of the lanes (1 time): the search holds a term that is changed | Read that term
          fresh(X)   | p.pl:17: fell back to the sequential machine (1 time): seen/1 is changed between | Read it after
          most(M)    | p.pl:18: went on one answer at a time (5 answers): the search gives its answers | test more
          true       | No generator ran in lanes | short, or deterministic
          """)
  void aSearchThatStaysSequentialHasItsClauseReasonAndAdvice(
      String goal, String line, String advice) {
    assertThat(profile(goal, 1)).contains(line).contains(advice);
  }

  @Test
  void theShareDoneFollowsAnEvenSearch() {
    List<Double> errors = new ArrayList<>();
    int total = 2000;
    try (MultiLog engine = MultiLog.builder().threads(1).backend(Backend.SIMD).build();
        Search search =
            engine.query("disj between(1, 2000, X), between(1, 20000, Y), Y =:= X").start()) {
      for (int found = 1; search.hasNext(); found++) {
        search.next();
        double share = (double) found / total;
        search.statistics().shareDone().ifPresent(done -> errors.add(Math.abs(done - share)));
      }
      assertThat(search.statistics().shareDone()).isEmpty();
    }
    assertThat(errors).isNotEmpty().allMatch(error -> error < 0.05);
  }

  private static String profile(String goal, int threads) {
    MultiLogBuilder builder = MultiLog.builder().profile(true).output(Writer.nullWriter());
    try (MultiLog engine = builder.threads(threads).backend(Backend.SIMD).build()) {
      engine.consult("p.pl", new StringReader(PROGRAM));
      try (Search search = engine.query(goal).start()) {
        search.count();
        return search.profile();
      }
    }
  }
}
