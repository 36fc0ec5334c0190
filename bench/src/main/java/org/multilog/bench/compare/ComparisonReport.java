package org.multilog.bench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The results as a Markdown table and as an SVG chart. Both put the worst workload first. */
final class ComparisonReport {
  private static final int LABEL_WIDTH = 110;
  private static final int BARS_WIDTH = 470;
  private static final int WIDTH = 660;
  private static final int TOP = 44;
  private static final int ROW_HEIGHT = 24;

  private final List<Row> rows;

  ComparisonReport(List<Row> rows) {
    this.rows = rows.stream().sorted(Comparator.comparingDouble(Row::speedUp)).toList();
  }

  String table() {
    List<Contender> present =
        Arrays.stream(Contender.values())
            .filter(
                contender ->
                    rows.stream().anyMatch(row -> !row.of(contender).equals(Timing.ABSENT)))
            .toList();
    StringBuilder table = new StringBuilder("| Program | Answers |");
    present.forEach(contender -> table.append(' ').append(contender.title).append(" (s) |"));
    table.append(" Against the fastest Prolog | Against C |\n|---|");
    table.append("--:|".repeat(present.size() + 3)).append('\n');
    for (Row row : rows) {
      List<String> cells = new ArrayList<>();
      cells.add(row.workload().program());
      cells.add(Long.toString(row.workload().answers()));
      present.forEach(contender -> cells.add(row.of(contender).text()));
      cells.add(ratio(row, row.peer()));
      cells.add(ratio(row, row.of(Contender.C)));
      table.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
    boolean isBound = compared().stream().anyMatch(row -> row.peer().isCutOff());
    compared().stream()
        .mapToDouble(row -> Math.log(row.speedUp()))
        .average()
        .ifPresent(
            mean ->
                table.append(
                    "\nGeometric mean against the fastest Prolog: "
                        + ratio(Math.exp(mean), isBound)
                        + "\n"));
    return table.toString();
  }

  String chart() {
    List<Row> bars = compared();
    double scale = BARS_WIDTH / bars.stream().mapToDouble(Row::speedUp).reduce(1, Math::max);
    int bottom = TOP + ROW_HEIGHT * bars.size();
    StringBuilder svg = new StringBuilder();
    line(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'",
        WIDTH,
        bottom + ROW_HEIGHT);
    line(svg, "     font-family='sans-serif' font-size='13'>");
    line(svg, "<rect width='100%%' height='100%%' fill='white'/>");
    line(
        svg,
        "<text x='12' y='24' font-weight='bold'>Speed against the fastest other Prolog, as whole processes</text>");
    int y = TOP;
    for (Row row : bars) {
      double length = row.speedUp() * scale;
      line(
          svg,
          "<text x='%d' y='%d' text-anchor='end'>%s</text>",
          LABEL_WIDTH - 8,
          y + 13,
          row.workload().program());
      line(
          svg,
          "<rect x='%d' y='%d' width='%.1f' height='18' fill='#3b6ea5'/>",
          LABEL_WIDTH,
          y,
          length);
      line(
          svg,
          "<text x='%.1f' y='%d'>%s</text>",
          LABEL_WIDTH + length + 6,
          y + 13,
          ratio(row, row.peer()));
      y += ROW_HEIGHT;
    }
    double even = LABEL_WIDTH + scale;
    line(svg, "<path d='M%.1f %dV%d' stroke='#b33' stroke-dasharray='3'/>", even, TOP - 4, bottom);
    line(
        svg,
        "<text x='%.1f' y='%d' text-anchor='middle' fill='#b33'>equal speed</text>",
        even,
        bottom + 14);
    return svg.append("</svg>\n").toString();
  }

  private List<Row> compared() {
    return rows.stream().filter(row -> !Double.isNaN(row.speedUp())).toList();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static void line(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String ratio(Row row, Timing rival) {
    return ratio(row.against(rival), rival.isCutOff());
  }

  private static String ratio(double value, boolean isBound) {
    return Double.isNaN(value)
        ? ""
        : (isBound ? "> " : "") + String.format(Locale.ROOT, value < 1 ? "%.2fx" : "%.1fx", value);
  }
}
