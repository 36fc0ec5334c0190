package org.multilog.core.builtin.data;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.data.CsvRows.CsvRow;
import org.multilog.core.builtin.data.FactTemplate.CellType;
import org.multilog.core.builtin.data.FactTemplate.TableColumn;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Num;
import org.multilog.core.term.Term;

/**
 * Reads a CSV file as people save it. One pass finds the columns of numbers and their decimal mark,
 * and a second makes the facts, so only the text and the facts are ever held.
 */
final class CsvTable {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum");

  /** What the cells of one column are. */
  private static final class Census {
    long values;
    long numbers;
    long needingPoint;
    long needingComma;
    boolean hasCodes;

    void count(String cell) {
      boolean withPoint = CellText.number(cell, '.') != null;
      boolean withComma = hasMark(cell) ? CellText.number(cell, ',') != null : withPoint;
      values += cell.isEmpty() ? 0 : 1;
      numbers += withPoint || withComma ? 1 : 0;
      needingPoint += withPoint && !withComma ? 1 : 0;
      needingComma += withComma && !withPoint ? 1 : 0;
      hasCodes |= CellText.isCode(cell);
    }
  }

  private final String text;
  private final TableOptions options;
  private final CsvLayout layout;
  private final List<TableColumn> columns;
  private final boolean[] numeric;
  private final long rows;

  /** Null if neither the options nor any number shows it. */
  private @Nullable Character decimal;

  private CsvTable(String text, FactTemplate template, TableOptions options) {
    this.text = text;
    this.options = options;
    this.layout = CsvLayout.of(text, template, options);
    this.columns = template.columns(layout.headings(), Math.max(layout.top(), 1));
    this.numeric = new boolean[columns.size()];
    this.rows = options.footer == null ? Long.MAX_VALUE : countRows() - options.footer;
  }

  static FactList read(String text, FactTemplate template, TableOptions options) {
    CsvTable table = new CsvTable(text, template, options);
    table.takeCensus();
    FactList facts = new FactList(template.name(), table.columns.size());
    table.forEachRow(row -> facts.add(table.values(row)));
    return facts;
  }

  private long countRows() {
    CsvRows all = new CsvRows(text, layout.separator());
    long count = 0;
    for (CsvRow row = all.next(); row != null; row = all.next()) {
      count += row.line() > layout.top() ? 1 : 0;
    }
    return count;
  }

  private void forEachRow(Consumer<CsvRow> action) {
    CsvRows all = new CsvRows(text, layout.separator());
    CsvRow last = null;
    long taken = 0;
    for (CsvRow row = all.next(); row != null && taken < rows; row = all.next()) {
      if (row.line() > layout.top()) {
        checkWidth(row);
        action.accept(row);
        last = row;
        taken++;
      }
    }
    if (last != null && options.footer == null && isTotal(last)) {
      throw new BadData(
          last.line(),
          "the last row looks like totals; give the option footer(1) to drop it, or footer(0)");
    }
  }

  private void checkWidth(CsvRow row) {
    int width = layout.headings().size();
    if (row.extent() > width || row.cells().size() < width) {
      int fields = Math.min(row.cells().size(), Math.max(row.extent(), width));
      String has = fields == 1 ? "1 field" : fields + " fields";
      throw new BadData(row.line(), "this row has " + has + ", but the table has " + width);
    }
  }

  private static boolean isTotal(CsvRow row) {
    return TOTALS.contains(row.cells().get(0).toLowerCase(Locale.ROOT).replace(":", ""))
        && row.cells().stream().anyMatch(CellText::isNumber);
  }

  /** A column holds numbers if half of its values are numbers: the others are then mistakes. */
  private void takeCensus() {
    List<Census> censuses = columns.stream().map(column -> new Census()).toList();
    forEachRow(
        row -> {
          for (int i = 0; i < numeric.length; i++) {
            censuses.get(i).count(row.cells().get(columns.get(i).index()));
          }
        });
    long points = 0;
    long commas = 0;
    for (int i = 0; i < numeric.length; i++) {
      Census census = censuses.get(i);
      numeric[i] =
          columns.get(i).type() == CellType.ANY
              ? 2 * census.numbers >= census.values && !census.hasCodes
              : columns.get(i).type() == CellType.NUMBER;
      points += numeric[i] ? census.needingPoint : 0;
      commas += numeric[i] ? census.needingComma : 0;
    }
    decimal = options.decimal;
    if (decimal == null && points + commas > 0) {
      decimal = commas > points ? ',' : '.';
    }
  }

  private Term[] values(CsvRow row) {
    Term[] values = new Term[numeric.length];
    for (int i = 0; i < values.length; i++) {
      TableColumn column = columns.get(i);
      String cell = row.cells().get(column.index());
      boolean absent = cell.isEmpty() && column.type() != CellType.NUMBER;
      values[i] = numeric[i] && !absent ? number(cell, column, row.line()) : Atom.of(cell);
    }
    return values;
  }

  private Num number(String cell, TableColumn column, int line) {
    // With nothing else to go by, 1.234 is a fraction, except in a file with semicolons.
    if (decimal == null
        && (cell.contains(",") || (cell.contains(".") && layout.separator() == ';'))
        && CellText.isNumber(cell)) {
      throw column.refusal(
          line, cell, "is ambiguous; give the option decimal(point) or decimal(comma)");
    }
    Num number = CellText.number(cell, Objects.requireNonNullElse(decimal, '.'));
    if (number != null) {
      return number;
    } else if (CellText.isNumber(cell)) {
      throw column.refusal(line, cell, "has another decimal mark than the rest of the file");
    }
    throw column.refusal(line, cell, "is not a number; correct it, or give the column type text");
  }

  private static boolean hasMark(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }
}
