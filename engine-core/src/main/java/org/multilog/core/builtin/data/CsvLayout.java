package org.multilog.core.builtin.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.multilog.core.builtin.data.CsvRows.CsvRow;

/**
 * Where the table is in a CSV text.
 *
 * @param top the line of the headings; or, if the file has none, the line before the first row
 */
record CsvLayout(int separator, int top, List<String> headings) {
  private static final String SEPARATORS = ",;\t|";
  private static final String DECLARATION = "sep=";

  /** A separator, and how many rows of the sample it divides into the usual number of fields. */
  private record Trial(char separator, long agreeing, int width) {}

  /** Finds what the options leave open, or says why the file does not settle it. */
  static CsvLayout of(String text, FactTemplate template, TableOptions options) {
    boolean declared = text.startsWith(DECLARATION) && text.indexOf('\n') == "sep=,".length();
    int separator =
        options.separator != null
            ? options.separator
            : declared ? text.charAt(DECLARATION.length()) : findSeparator(text);
    List<CsvRow> sample =
        new CsvRows(text, separator).sample().stream().skip(declared ? 1 : 0).toList();
    if (sample.isEmpty()) {
      new CsvRows(text, separator).next(); // A malformed first row is the better explanation.
      throw new BadData(1, "the file has no rows");
    } else if (Boolean.FALSE.equals(options.header)) {
      CsvRow first = sample.get(0);
      int width = sample.stream().mapToInt(CsvRow::extent).max().orElseThrow();
      List<String> positions = IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
      return new CsvLayout(separator, first.line() - 1, positions);
    }
    CsvRow header = findHeader(sample, template.keys(), options.header != null);
    return new CsvLayout(separator, header.line(), header.cells().subList(0, header.extent()));
  }

  private static int findSeparator(String text) {
    Comparator<Trial> byFit = Comparator.comparingLong(Trial::agreeing).thenComparing(Trial::width);
    List<Trial> trials =
        SEPARATORS
            .chars()
            .mapToObj(separator -> trial(text, (char) separator))
            .filter(trial -> trial.width() > 1)
            .sorted(byFit.reversed())
            .toList();
    if (trials.size() > 1 && byFit.compare(trials.get(0), trials.get(1)) == 0) {
      String both = shown(trials.get(0)) + " or by " + shown(trials.get(1));
      throw new BadData(
          1, "fields may be separated by " + both + "; give the option separator(Character)");
    }
    return trials.isEmpty() ? ',' : trials.get(0).separator();
  }

  private static Trial trial(String text, char separator) {
    List<CsvRow> sample = new CsvRows(text, separator).sample();
    int width = usual(sample, row -> row.cells().size());
    long agreeing = sample.stream().filter(row -> row.cells().size() == width).count();
    return new Trial(separator, agreeing, width);
  }

  private static String shown(Trial trial) {
    return trial.separator() == '\t' ? "'\\t'" : "'" + trial.separator() + "'";
  }

  /** The first row with all the wanted headings, or else the first that is no title. */
  private static CsvRow findHeader(List<CsvRow> sample, List<String> wanted, boolean promised) {
    for (CsvRow row : sample) {
      if (!wanted.isEmpty()
          && row.cells().stream().map(CellText::key).toList().containsAll(wanted)) {
        return row;
      }
    }
    int width = usual(sample, CsvRow::extent);
    int index = 0;
    while (index + 1 < sample.size() && isTitle(sample.get(index), sample.get(index + 1), width)) {
      index++;
    }
    CsvRow header = sample.get(index);
    for (String heading : header.cells()) {
      if (!promised && wanted.isEmpty() && CellText.isNumber(heading)) {
        throw new BadData(
            header.line(),
            "the heading "
                + BadData.quote(heading)
                + " looks like data; give the option header(false), or else header(true)");
      }
    }
    return header;
  }

  /** A title is mostly empty; or it is short, and a comment or set apart by a blank line. */
  private static boolean isTitle(CsvRow row, CsvRow next, int width) {
    boolean apart = row.cells().get(0).startsWith("#") || next.line() > row.line() + 1;
    return row.extent() < width ? apart || 2 * row.filled() <= width : 2 * row.filled() < width;
  }

  /** The most frequent measure of the rows; of several, the largest. */
  private static int usual(List<CsvRow> rows, ToIntFunction<CsvRow> measure) {
    TreeMap<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
