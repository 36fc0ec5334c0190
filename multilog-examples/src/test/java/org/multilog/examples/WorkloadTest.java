package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.multilog.Answer;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Search;
import org.multilog.Statistics;

class WorkloadTest {
  private static final int LEAST_MEAN_WIDTH = 64;

  static Stream<Arguments> tiny() {
    return onEachBackend("tiny");
  }

  static Stream<Arguments> small() {
    return onEachBackend("small");
  }

  static List<Workload> smallOnce() {
    return Workload.ofSize("small");
  }

  private static Stream<Arguments> onEachBackend(String size) {
    return Workload.ofSize(size).stream()
        .flatMap(
            workload -> Engines.BACKENDS.stream().map(backend -> arguments(workload, backend)));
  }

  @ParameterizedTest
  @MethodSource("tiny")
  void lanesGiveTheSequentialAnswersInOrder(Workload workload, Backend backend) {
    List<Answer> sequential = answers(workload, MultiLog.builder().disj(Disj.OFF));

    assertThat(sequential).hasSize((int) workload.answers());
    assertThat(answers(workload, Engines.on(backend))).isEqualTo(sequential);
  }

  @ParameterizedTest
  @MethodSource("small")
  void countsInWideLanesWithoutFallingBack(Workload workload, Backend backend) {
    try (MultiLog engine = Engines.on(backend).build();
        Search search = workload.load(engine).start()) {
      assertThat(search.count()).isEqualTo(workload.answers());

      Statistics statistics = search.statistics();
      assertThat(statistics.backend()).isEqualTo(backend.name().toLowerCase(Locale.ROOT));
      assertThat(statistics.fallbacks()).as("fallbacks").isZero();
      assertThat(statistics.meanWidth()).as("mean width").isGreaterThanOrEqualTo(LEAST_MEAN_WIDTH);
      assertThat(statistics.kernelLaunches() > 0)
          .as("launched kernels")
          .isEqualTo(backend == Backend.OPENCL);
    }
  }

  @ParameterizedTest
  @MethodSource("smallOnce")
  void countsWithTheDefaultSettings(Workload workload) {
    try (MultiLog engine = MultiLog.builder().build()) {
      assertThat(workload.load(engine).count()).isEqualTo(workload.answers());
    }
  }

  private static List<Answer> answers(Workload workload, MultiLogBuilder builder) {
    try (MultiLog engine = builder.build();
        Stream<Answer> answers = workload.load(engine).stream()) {
      return answers.toList();
    }
  }
}
