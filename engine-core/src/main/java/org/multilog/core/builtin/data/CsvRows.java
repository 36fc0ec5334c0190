package org.multilog.core.builtin.data;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.TextCursor;

/** One pass over the rows of a CSV text that are not blank. */
final class CsvRows {
  /** The {@linkplain CellText#clean clean} cells of a record, and the line on which it begins. */
  record CsvRow(int line, List<String> cells) {
    /** The number of cells up to the last that has a value. */
    int extent() {
      int extent = cells.size();
      while (extent > 0 && cells.get(extent - 1).isEmpty()) {
        extent--;
      }
      return extent;
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /** How many rows decide the separator and the header. */
  private static final int SAMPLE = 100;

  private final CsvScanner scanner;

  CsvRows(String text, int separator) {
    TextCursor cursor = new TextCursor(new StringReader(text));
    scanner = new CsvScanner(cursor, separator, CsvScanner.Quotes.PADDED);
  }

  @Nullable CsvRow next() {
    for (List<String> cells = scanner.next(); cells != null; cells = scanner.next()) {
      cells.replaceAll(CellText::clean);
      CsvRow row = new CsvRow(scanner.line(), cells);
      if (row.extent() > 0) {
        return row;
      }
    }
    return null;
  }

  /** The first rows, as far as they are well formed. */
  List<CsvRow> sample() {
    List<CsvRow> rows = new ArrayList<>();
    try {
      for (CsvRow row = next(); row != null && rows.size() < SAMPLE; row = next()) {
        rows.add(row);
      }
    } catch (BadData malformed) {
      return rows; // The separator is wrong, or else the full reading reports the fault.
    }
    return rows;
  }
}
