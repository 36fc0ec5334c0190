package org.multilog.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Query;
import org.multilog.Search;

/** However finely a search is cut, it gives what the sequential machine gives. */
class SlicingTest {
  private static final int[] WIDTHS = {3, 64};

  private static void agree(String program, String goal, long limit, boolean fallsBack) {
    try (MultiLog oracle = Samples.engine(MultiLog.builder().disj(Disj.OFF), program)) {
      List<String> lines = Samples.lines(oracle.query(goal).limit(limit).start());
      String count = Samples.count(oracle.query(goal).limit(limit).start());
      for (int width : WIDTHS) {
        MultiLogBuilder lanes = MultiLog.builder().disj(Disj.ANNOTATED).width(width).threads(1);
        try (MultiLog engine = Samples.engine(lanes, program)) {
          Query query = engine.query(goal).limit(limit);
          Search search = Shuffled.start(query);
          assertThat(Samples.lines(search)).isEqualTo(lines);
          assertThat(search.statistics().environments()).isPositive();
          assertThat(search.statistics().fallbacks() > 0).as("falls back").isEqualTo(fallsBack);
          assertThat(Samples.count(Shuffled.start(query))).isEqualTo(count);
        }
      }
    }
  }

  @Test
  void modulesTravel() {
    String program =
        """
        shapes:side(N) :- between(1, 30, N).
        shapes:(right(A, B) :- side(A), side(B), maplist(side, [A, B]), A * A + B * B =:= 625).
        side(none).
        """;
    agree(program, "disj shapes:right(A, B), side(C)", Long.MAX_VALUE, false);
  }

  static Stream<List<String>> workloads() throws IOException {
    return Samples.workloads("tiny");
  }

  @ParameterizedTest
  @MethodSource
  void workloads(List<String> workload) throws IOException {
    String program = Files.readString(Samples.PROGRAMS.resolve(workload.get(0) + ".pl"));
    agree(program, workload.get(1), Long.MAX_VALUE, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "queens(7, Qs)",
        "disj tree(5, T)",
        "disj pairs(2, Ps)",
        "length(Ms, 9), disj marks(Ms), last(Ms, Last)",
        "disj between(1, 30, A), between(A, 60, B), C is A * B * 1000000007, D is C / 7",
        "disj link(A, B), link(B, C), C < 3",
        "disj between(1, 40, A), reaches(A, _), !, reaches(1, B), disj link(B, C)",
        "findall(A-B, reaches(A, B), _All), disj between(1, 8, C), reaches(C, D)",
        "disj sub_atom(abcdefghijklmnop, B, L, _, S), string_concat(S, \"!\", T)",
        "disj between(1, 6, N), findall(Qs, queens(N, Qs), All)",
        "disj between(1, 50, N), \\+ (between(2, 7, D), D < N, N mod D =:= 0)",
        "disj catch(queens(7, Qs), _, true)",
        "disj between(1, 7, N), catch((queens(N, Qs), throw(found(Qs))), found(First), true)",
        "disj permutation([a, b, c, d, e], P), sumlist([1, 2], S), msort(P, Sorted)",
        "queens(7, Qs), Qs = [6|_], !",
        "catch((queens(7, Qs), Qs = [5|_], throw(found(Qs))), found(First), true)",
        "findall(Q, queens(7, [Q|_]), All)",
        "aggregate_all(count, queens(7, _), N)",
        "late(Qs, Share)",
        "disj between(1, 99, N), \\+ (between(1, 50, K), 1 // (N + K - 120) > 5)",
        "disj between(1, 99, N), ( N =:= 40 -> throw(early) ; N > 40 -> throw(late) ; true )"
      })
  void searchesThatEnd(String goal) {
    agree(Samples.SEARCHES, goal, Long.MAX_VALUE, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj between(1, inf, N), N mod 7 =:= 0",
        "disj nat(N)",
        "disj length(L, N), marks(L)",
        "disj between(1, 999, N), ( N > 60 -> forever ; true )",
        "disj catch(between(1, inf, N), _, true)"
      })
  void searchesThatDoNotEnd(String goal) {
    agree(Samples.SEARCHES, goal, 60, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj between(1, 90, N), ( N =:= 70 -> X = f(X), X = f(_) ; true )",
        "disj between(1, 90, N), ( N =:= 70 -> missing(N) ; true )"
      })
  void theDriverTakesOverWhereLanesGiveUp(String goal) {
    agree(Samples.SEARCHES, goal, Long.MAX_VALUE, true);
  }
}
