package org.multilog.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.multilog.examples.Workload;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ComparisonReportTest {
  private final ComparisonReport report =
      new ComparisonReport(
          List.of(
              row("queens", Timing.of(0.5), Timing.of(8), Timing.of(16)),
              row("sat", Timing.of(1), Timing.cutOff(Duration.ofMinutes(1)), Timing.of(4)),
              row("golomb", Timing.WRONG, Timing.of(1), Timing.of(2))));

  private static Row row(String program, Timing ours, Timing gnu, Timing swi) {
    return new Row(
        Workload.named(program, "tiny"),
        Map.of(Contender.MULTILOG, ours, Contender.GNU_PROLOG, gnu, Contender.SWI_PROLOG, swi));
  }

  @Test
  void tableComparesWithTheFastestPeerAndGivesNoRatioToAWrongCount() {
    assertThat(report.table())
        .containsSubsequence(
            "| sat | 18 | 1.00 | > 60 (cut off) | 4.00 | 4.0x |",
            "| queens | 4 | 0.500 | 8.00 | 16.00 | 16.0x |",
            "| golomb | 18 | wrong count | 1.00 | 2.00 |  |",
            "Geometric mean against the fastest Prolog: 8.0x")
        .doesNotContain("Projog");
  }

  @Test
  void chartIsWellFormedAndShowsEachRatio() throws Exception {
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(report.chart())));

    assertThat(chart.getDocumentElement().getTextContent())
        .containsSubsequence("sat", "4.0x", "queens", "16.0x")
        .doesNotContain("golomb");
  }

  @Test
  void whenEveryPeerIsCutOffTheRatioIsABound() {
    Timing slow = Timing.cutOff(Duration.ofMinutes(1));
    ComparisonReport bounded =
        new ComparisonReport(
            List.of(
                row("sat", Timing.of(2), slow, Timing.FAILED),
                row("queens", slow, Timing.of(1), slow)));

    assertThat(bounded.table())
        .contains("| 2.00 | > 60 (cut off) | error | > 30.0x |", "fastest Prolog: > 30.0x");
    assertThat(bounded.chart()).contains("> 30.0x").doesNotContain("queens");
  }
}
