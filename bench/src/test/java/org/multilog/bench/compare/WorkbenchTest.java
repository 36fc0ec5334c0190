package org.multilog.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.examples.Workload;

class WorkbenchTest {
  @TempDir Path directory;

  private Workbench bench() {
    return new Workbench(directory, Path.of("multilog"), false, List.of(), Duration.ofMinutes(2));
  }

  @Test
  void onlyTheRightCountGetsATime() throws Exception {
    assertThat(bench().time(List.of("echo", "4"), 4, 1).isMeasured()).isTrue();
    assertThat(bench().time(List.of("echo", "5"), 4, 1)).isEqualTo(Timing.WRONG);
    assertThat(bench().time(List.of("false"), 4, 1)).isEqualTo(Timing.FAILED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"queens", "triples", "collatz"})
  void theProgramsInCCountAsTheirPrologTwins(String program) throws Exception {
    assumeTrue(bench().succeeds("cc", "--version"), "no C compiler");
    Workload workload = Workload.named(program, "small");

    assertThat(
            bench()
                .time(Contender.C.prepare(workload, bench()), workload.answers(), 1)
                .isMeasured())
        .isTrue();
  }

  @Test
  void projogCountsAWorkload() throws Exception {
    Workload workload = Workload.named("queens", "tiny");

    assertThat(
            bench()
                .time(Contender.PROJOG.prepare(workload, bench()), workload.answers(), 1)
                .isMeasured())
        .isTrue();
  }

  @Test
  void aRunThatDoesNotEndIsCutOff() throws Exception {
    Workbench hasty =
        new Workbench(directory, Path.of("multilog"), false, List.of(), Duration.ZERO);

    assertThat(hasty.time(List.of("sleep", "600"), 4, 3).text()).isEqualTo("> 0 (cut off)");
  }
}
