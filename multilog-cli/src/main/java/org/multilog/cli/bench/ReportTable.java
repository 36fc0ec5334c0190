package org.multilog.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of some reports: the best rate of each probe on each back end, against the first's. */
final class ReportTable {
  private static final int NARROWEST_COLUMN = 16;

  private ReportTable() {}

  static void print(Map<String, Report> reports, PrintWriter out) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    double[] scores = new double[reports.size()];
    int column = 0;
    for (Report report : reports.values()) {
      for (var backend : Summary.bestRates(report.results()).entrySet()) {
        for (var rate : backend.getValue().entrySet()) {
          String label = rate.getKey() + ", " + backend.getKey();
          rows.computeIfAbsent(label, unused -> new double[scores.length])[column] =
              rate.getValue();
        }
      }
      scores[column++] = report.summary().score();
    }
    rows.put("Score", scores);
    List<String> names = new ArrayList<>(reports.keySet());
    printRow(Summary.UNIT, names, names, out);
    rows.forEach((label, values) -> printRow(label, cells(values), names, out));
  }

  private static List<String> cells(double[] values) {
    String[] cells = new String[values.length];
    for (int i = 0; i < cells.length; i++) {
      String ratio =
          i > 0 && values[0] > 0 ? " (" + Spread.brief(values[i] / values[0]) + "x)" : "";
      cells[i] = values[i] > 0 ? Spread.brief(values[i]) + ratio : "-";
    }
    return Arrays.asList(cells);
  }

  private static void printRow(
      String label, List<String> cells, List<String> names, PrintWriter out) {
    StringBuilder line = new StringBuilder(String.format("%-24s", label));
    for (int i = 0; i < cells.size(); i++) {
      int width = Math.max(NARROWEST_COLUMN, names.get(i).length());
      line.append(String.format("  %-" + width + "s", cells.get(i)));
    }
    out.print(line.toString().stripTrailing() + "\n");
  }
}
