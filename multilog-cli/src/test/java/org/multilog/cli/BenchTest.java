package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchTest {
  private static final String REPORT =
      """
      {"version": 1, "machine": {"Processor": "<b>%s</b>"}, "results": [
        {"probe": "expand", "unit": "environments/s", "backend": "simd", "width": 256, "threads": 1,
         "value": {"least": 1, "median": %d, "most": 4000}}]}
      """;

  @TempDir private Path directory;

  private String file(String name) {
    return directory.resolve(name).toString();
  }

  @Test
  void measuresAndWritesAReportThatItCanRead() throws IOException {
    Outcome outcome =
        Outcome.of("bench", "--backend", "simd", "--seconds", "0.1", "--output", file("here"));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains("unify", "dereference", "arithmetic", "expand", "compact");
    assertThat(outcome.out()).contains("SIMD:", "Out of time", "times the sequential", "Score:");

    JsonNode report = new ObjectMapper().readTree(directory.resolve("here.json").toFile());
    assertThat(report.get("version").asInt()).isEqualTo(2);
    assertThat(report.at("/summary/ratios/simd").asDouble()).isPositive();
    assertThat(report.get("results"))
        .isNotEmpty()
        .allMatch(result -> result.at("/value/least").asDouble() > 0);
    assertThat(Outcome.of("bench", file("here.json"), "--output", file("again")).status()).isZero();
    assertThat(directory.resolve("again.html"))
        .content()
        .contains("queens", "Cores")
        .doesNotContain("http");
  }

  @Test
  void comparesReportsOfVersion1OnOneScale() throws IOException {
    Files.writeString(directory.resolve("a.json"), REPORT.formatted("slow", 1000));
    Files.writeString(directory.resolve("b.json"), REPORT.formatted("fast", 3000));
    assertThat(Outcome.of("bench", file("a.json"), file("b.json"), "--output", file("both")).out())
        .containsPattern("expand, simd +1.00k +3.00k \\(3.00x\\)")
        .containsPattern("Score +0.00100 +0.00300 \\(3.00x\\)");
    assertThat(directory.resolve("both.html"))
        .content()
        .contains("&lt;b>slow", "&lt;b>fast", "width:25.0%", "width:75.0%", "3.00k");
  }

  @Test
  void aBackEndThatFailsIsNamedInTheReport() {
    String stem = file("here");
    Outcome outcome =
        Outcome.of("bench", "--backend=opencl", "--device=none", "--seconds=0.1", "--output", stem);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(directory.resolve("here.json")).content().contains("Fault in opencl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "{\"version\": 3}",
        "{\"version\": 1}",
        "{\"version\": 1, \"machine\": {}, \"results\": [null]}"
      })
  void refusesWhatIsNotAReport(String text) throws IOException {
    Files.writeString(directory.resolve("bad.json"), text);
    Outcome outcome = Outcome.of("bench", file("bad.json"), "--output", file("page"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("bad.json", "not a report");
  }

  @Test
  void refusesAMissingDirectoryBeforeMeasuring() {
    Outcome outcome = Outcome.of("bench", "--output", file("absent/report"));
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("its directory does not exist");
  }
}
