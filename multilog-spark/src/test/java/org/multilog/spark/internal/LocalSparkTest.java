package org.multilog.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.Strategy.COALP;
import static org.multilog.Strategy.UNIT;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.CancelledException;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.TimeLimitException;
import org.multilog.cluster.SlicingPolicy;
import org.multilog.spark.MultiLogSpark;
import org.multilog.spark.SparkAnswer;

/** Queries on a real Spark context in this JVM. */
class LocalSparkTest {
  private static final SlicingPolicy BRISK = new SlicingPolicy(0, 2_000_000, 1 << 12);
  private static final String ENDLESS = "disj between(1, inf, N), N < 0";
  private static final AtomicInteger STARTED = new AtomicInteger();
  private static final AtomicInteger ENDED = new AtomicInteger();
  private static volatile boolean killing;
  private static JavaSparkContext context;

  @BeforeAll
  static void start() {
    SparkConf settings = new SparkConf().setMaster("local[2]").setAppName("test");
    context =
        new JavaSparkContext(
            settings.set("spark.ui.enabled", "false").set("spark.driver.host", "127.0.0.1"));
    context
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskStart(SparkListenerTaskStart start) {
                if (STARTED.incrementAndGet() % 2 == 0 && killing) {
                  context.sc().killTaskAttempt(start.taskInfo().taskId(), false, "to retry it");
                }
              }

              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                ENDED.incrementAndGet();
              }
            });
  }

  @AfterAll
  static void stop() {
    context.close();
  }

  private static Search brisk(Query query) {
    return SparkPlatform.start(query, () -> context, BRISK);
  }

  private static MultiLog searches() {
    return Samples.engine(MultiLog.builder(), Samples.SEARCHES);
  }

  /** The number of tasks so far, once none is running. */
  private static int settle() throws Exception {
    do {
      Thread.sleep(50);
      context.sc().listenerBus().waitUntilEmpty();
    } while (STARTED.get() > ENDED.get() || context.statusTracker().getActiveJobIds().length > 0);
    return ENDED.get();
  }

  static Stream<List<String>> workloads() throws IOException {
    return Samples.workloads("small");
  }

  @ParameterizedTest
  @MethodSource
  void workloads(List<String> workload) throws Exception {
    int before = settle();
    try (MultiLog engine = Samples.example(MultiLog.builder(), workload.get(0))) {
      Search search = brisk(engine.query(workload.get(1)));
      assertThat(Samples.count(search)).isEqualTo(workload.get(2));
      assertThat(search.statistics().fallbacks()).isZero();
    }
    assertThat(settle()).as("tasks").isGreaterThan(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"queens(9, Qs)", "late(Qs, Share)", "disj link(A, B), link(B, C)"})
  void answersAndErrorsAreThoseOfALocalRun(String goal) {
    try (MultiLog engine = searches()) {
      Query query = engine.query(goal);
      assertThat(Samples.lines(brisk(query))).isEqualTo(Samples.lines(query.start()));
    }
  }

  @Test
  void aRetriedTaskCountsOnce() {
    killing = true;
    try (MultiLog engine = searches()) {
      assertThat(Samples.count(brisk(engine.query("queens(11, _)")))).isEqualTo("2680");
    } finally {
      killing = false;
    }
  }

  @Test
  @Timeout(120)
  void aLimitATimeoutAndACancellationEndTheJobs() throws Exception {
    try (MultiLog engine = searches()) {
      Query stuck = engine.query("disj between(1, 99, N), ( N > 3 -> once(forever) ; true )");
      assertThat(Samples.lines(brisk(stuck.limit(3)))).containsExactly("N = 1", "N = 2", "N = 3");

      Query timed = engine.query(ENDLESS).timeout(Duration.ofSeconds(1));
      assertThatThrownBy(MultiLogSpark.start(context, timed)::count)
          .isInstanceOf(TimeLimitException.class);

      Search search = MultiLogSpark.start(context, engine.query(ENDLESS));
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(search::cancel);
      assertThatThrownBy(search::count).isInstanceOf(CancelledException.class);
    }
    assertThat(settle()).isEqualTo(STARTED.get());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "queens(9, Qs)",
        "disj pairs(3, Ps)",
        "disj tree(4, T)",
        "queens(3, Qs)",
        "reaches(1, B)",
        "aggregate_all(count, queens(8, _), N)"
      })
  void anRddHoldsTheAnswersInOrder(String goal) {
    try (MultiLog engine = searches()) {
      Query query = engine.query(goal);
      JavaRDD<SparkAnswer> answers = MultiLogSpark.answers(context, query);
      assertThat(answers.map(SparkAnswer::toString).collect())
          .isEqualTo(Samples.lines(query.start()));
    }
  }

  @Test
  void theAnswersOfAnRddAreValues() {
    try (MultiLog engine = searches()) {
      Query query = engine.query("queens(N, [Q|_])").bind("N", 8);
      JavaRDD<SparkAnswer> answers = MultiLogSpark.answers(context, query);
      assertThat(answers.distinct().collect())
          .map(answer -> answer.get("Q").asLong())
          .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L);
      assertThat(MultiLogSpark.answers(context, query.limit(5)).count()).isEqualTo(5);
      assertThatThrownBy(() -> MultiLogSpark.answers(context, engine.query("late(_, _)")))
          .isInstanceOf(PrologException.class);
    }
  }

  @Test
  void whatCannotTravelIsRefused() {
    try (MultiLog engine = searches();
        MultiLog coalp = MultiLog.builder().strategy(COALP).build()) {
      engine.definePredicate("even", 1, arguments -> arguments.get(0).asLong() % 2 == 0);
      assertThatThrownBy(() -> brisk(engine.query("noisy(Qs)")))
          .isInstanceOf(LoadException.class)
          .hasMessageContaining("text1:26:1: Spark cannot run write(q(_)), which changes");
      assertThatThrownBy(() -> brisk(engine.query("queens(4, [Q|_]), even(Q)")))
          .hasMessageContaining("Spark cannot run even(_), which is written in Java");
      assertThatThrownBy(() -> brisk(coalp.query("true")))
          .hasMessageContaining("Spark cannot run the coalp strategy");
    }
  }

  @Test
  void processesArePartitions() {
    try (MultiLog engine = Samples.example(MultiLog.builder().strategy(UNIT), "unit/surjections")) {
      Query query = engine.query("surj(10, 4, X)");
      Search remote = MultiLogSpark.start(context, query);
      Search local = query.start();
      assertThat(Samples.lines(remote))
          .containsExactly("X = 818520")
          .isEqualTo(Samples.lines(local));
      assertThat(remote.statistics().counts()).isEqualTo(local.statistics().counts());
    }
  }

  @Test
  void aProcessReportsItsErrorsAndMayNeverEnd() {
    String program =
        """
        :- process(evens).
        even(0).
        even(N) :- odd(M), N is M + 1.
        :- process(odds).
        odd(N) :- even(M), N is M + 1.
        inverse(I) :- odd(N), I is 1 // (N - 5).
        """;
    try (MultiLog engine = Samples.engine(MultiLog.builder().strategy(UNIT), program)) {
      for (Query query : List.of(engine.query("even(N)").limit(20), engine.query("inverse(I)"))) {
        assertThat(Samples.lines(brisk(query))).isEqualTo(Samples.lines(query.start()));
      }
    }
  }
}
