package org.multilog.cli.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.multilog.cli.bench.Report.Result;

/** One HTML page for some reports, with a bar chart for each probe. It needs no other file. */
final class Page {
  /** The style sheet has a colour for each of these, and one more for any other. */
  private static final List<String> BACKENDS = List.of("sequential", "scalar", "simd", "opencl");

  /** A result, and the name of its report if there are several. */
  private record Bar(String report, Result result) {}

  private final StringBuilder html = new StringBuilder();

  private Page() {}

  /** The page for reports, by name. */
  static String of(Map<String, Report> reports) throws IOException {
    Page page = new Page();
    Map<String, Map<String, List<Bar>>> charts = new LinkedHashMap<>();
    page.html.append("<div class=grid>\n");
    for (Map.Entry<String, Report> report : reports.entrySet()) {
      page.describe(report.getKey(), report.getValue());
      for (Result result : report.getValue().results()) {
        charts
            .computeIfAbsent(result.probe() + ": " + result.unit(), title -> new LinkedHashMap<>())
            .computeIfAbsent(result.setup(), setup -> new ArrayList<>())
            .add(new Bar(reports.size() > 1 ? report.getKey() : "", result));
      }
    }
    page.html.append("</div>\n<div class=grid>\n");
    charts.forEach(page::chart);
    page.html.append("</div>\n");
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.html"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("$BODY", page.html);
    }
  }

  private void describe(String name, Report report) {
    add("<section><h2>%s</h2><table>\n", escape(name));
    for (Map<String, String> facts : List.of(report.machine(), report.summary().lines())) {
      facts.forEach((topic, fact) -> add("<tr><th>%s<td>%s\n", escape(topic), escape(fact)));
    }
    html.append("</table></section>\n");
  }

  private void chart(String title, Map<String, List<Bar>> rows) {
    double most =
        rows.values().stream()
            .flatMap(List::stream)
            .mapToDouble(bar -> bar.result().value().most())
            .reduce(Double.MIN_NORMAL, Math::max);
    add("<section><h2>%s</h2><table class=chart>\n", escape(title));
    for (Map.Entry<String, List<Bar>> row : rows.entrySet()) {
      String label = escape(row.getKey());
      for (Bar bar : row.getValue()) {
        Spread value = bar.result().value();
        add("<tr title='%s'><th>%s<th>%s<td class=track>", value, label, escape(bar.report()));
        add(
            "<i class='bar c%d' style='width:%.1f%%'></i>",
            BACKENDS.indexOf(bar.result().backend()) + 1, 100 * value.median() / most);
        add(
            "<i class=spread style='left:%.1f%%;width:%.1f%%'></i>",
            100 * value.least() / most, 100 * (value.most() - value.least()) / most);
        add("<td class=value>%s\n", Spread.brief(value.median()));
        label = "";
      }
    }
    html.append("</table></section>\n");
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private void add(String format, Object... values) {
    html.append(String.format(Locale.ROOT, format, values));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
