package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.multilog.Answer;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Search;

class ConstraintModelsTest {
  static List<Workload> tiny() {
    return Workload.modelsOfSize("tiny");
  }

  static List<Workload> small() {
    return Workload.modelsOfSize("small");
  }

  @ParameterizedTest
  @MethodSource("small")
  void countsWithTheDefaultSettings(Workload model) {
    try (MultiLog engine = MultiLog.builder().build()) {
      assertThat(model.load(engine).count()).isEqualTo(model.answers());
    }
  }

  @ParameterizedTest
  @MethodSource("tiny")
  void aBackEndForLanesChangesNoAnswer(Workload model) {
    try (MultiLog engine = Engines.on(Backend.SIMD).build()) {
      assertThat(model.load(engine).stream().toList())
          .hasSize((int) model.answers())
          .isEqualTo(sequentialAnswers(model));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "SIMD", "OPENCL"})
  void golombRunsInLanes(Backend backend) {
    Workload model = new Workload("fd/golomb", "tiny", "ruler(6, 20, Marks)", 0);
    try (MultiLog engine = Engines.on(backend).build();
        Search search = model.load(engine).start()) {
      List<Answer> answers = new ArrayList<>();
      search.forEachRemaining(answers::add);

      assertThat(answers).isNotEmpty().isEqualTo(sequentialAnswers(model));
      assertThat(search.statistics().environments()).isGreaterThan(1000);
      assertThat(search.statistics().kernelLaunches() > 0).isEqualTo(backend == Backend.OPENCL);
    }
  }

  private static List<Answer> sequentialAnswers(Workload model) {
    try (MultiLog engine = MultiLog.builder().disj(Disj.OFF).build()) {
      return model.load(engine).stream().toList();
    }
  }
}
