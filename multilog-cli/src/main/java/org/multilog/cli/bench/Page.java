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
  /** The colours that the style sheet has for reports. */
  private static final int COLOURS = 6;

  /** A result, and the number of the report that it is from. */
  private record Bar(int report, Result result) {}

  private final StringBuilder html = new StringBuilder();

  private Page() {}

  /** The page for reports, by name. */
  static String of(Map<String, Report> reports) throws IOException {
    Page page = new Page();
    Map<String, Map<String, List<Bar>>> charts = new LinkedHashMap<>();
    int number = 0;
    page.html.append("<div class=grid>\n");
    for (Map.Entry<String, Report> report : reports.entrySet()) {
      page.describe(number, report.getKey(), report.getValue());
      for (Result result : report.getValue().results()) {
        charts
            .computeIfAbsent(result.probe() + ": " + result.unit(), title -> new LinkedHashMap<>())
            .computeIfAbsent(result.setup(), setup -> new ArrayList<>())
            .add(new Bar(number, result));
      }
      number++;
    }
    page.html.append("</div>\n<div class=grid>\n");
    charts.forEach(page::chart);
    page.html.append("</div>\n");
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.html"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("$BODY", page.html);
    }
  }

  private void describe(int number, String name, Report report) {
    add("<section><h2><i class='key c%d'></i>%s</h2><table>\n", number % COLOURS, escape(name));
    report
        .machine()
        .forEach((topic, fact) -> add("<tr><th>%s<td>%s\n", escape(topic), escape(fact)));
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
        add("<tr title='%s'><th>%s<td class=track>", value, label);
        add(
            "<i class='bar c%d' style='width:%.1f%%'></i>",
            bar.report() % COLOURS, 100 * value.median() / most);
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
