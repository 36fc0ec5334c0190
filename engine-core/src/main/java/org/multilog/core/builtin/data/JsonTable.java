package org.multilog.core.builtin.data;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.multilog.core.builtin.data.FactTemplate.CellType;
import org.multilog.core.builtin.data.FactTemplate.TableColumn;
import org.multilog.core.spi.Args;
import org.multilog.core.syntax.NumberText;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;

/**
 * Reads JSON Lines, or one array of objects, as a table whose headings are the keys, sorted: their
 * order in a record means nothing. One pass finds the keys, and a second makes the facts.
 */
final class JsonTable {
  /** Each fact has a place for every key, so records with ever new keys would take square space. */
  private static final int MAX_COLUMNS = 1000;

  private static final JsonConstants CONSTANTS =
      new JsonConstants(FactList.EMPTY, Atom.TRUE, Atom.FALSE);

  private final String text;
  private final Map<Term, Integer> indexes = new TreeMap<>(StandardOrder.COMPARATOR);

  private JsonTable(String text) {
    this.text = text;
  }

  static FactList read(String text, FactTemplate template) {
    JsonTable table = new JsonTable(text);
    table.forEachRecord(table::noteKeys);
    if (table.indexes.isEmpty()) {
      throw new BadData(1, "the file has no records with a key");
    }
    List<String> headings = new ArrayList<>();
    for (Map.Entry<Term, Integer> key : table.indexes.entrySet()) {
      key.setValue(headings.size());
      headings.add(key.getKey().toString());
    }
    List<TableColumn> columns = template.columns(headings, 1);
    FactList facts = new FactList(template.name(), columns.size());
    table.forEachRecord((members, line) -> facts.add(table.values(members, columns, line)));
    return facts;
  }

  private void forEachRecord(ObjIntConsumer<Term[]> action) {
    TextCursor cursor = new TextCursor(new StringReader(text));
    JsonReader reader = new JsonReader(cursor, CONSTANTS, TextForm.ATOM);
    boolean inArray = reader.skip('[');
    while (inArray ? !reader.skip(']') : reader.peek() != TextCursor.END) {
      int line = cursor.line();
      if (!(reader.next() instanceof Struct record && record.functor() == JsonReader.OBJECT)) {
        throw new BadData(line, "a record must be a JSON object, in braces");
      }
      action.accept(Args.list(record.arg(0)), line);
      if (inArray) {
        reader.endElement(']');
      }
    }
    if (reader.peek() != TextCursor.END) {
      throw new BadData(cursor.line(), "text follows the array of records");
    }
  }

  private void noteKeys(Term[] members, int line) {
    for (Term member : members) {
      indexes.put(((Struct) member).arg(0), 0);
    }
    if (indexes.size() > MAX_COLUMNS) {
      throw new BadData(line, "the records have more than " + MAX_COLUMNS + " different keys");
    }
  }

  private Term[] values(Term[] members, List<TableColumn> columns, int line) {
    Term[] cells = new Term[indexes.size()];
    Arrays.fill(cells, FactList.EMPTY);
    for (Term member : members) {
      cells[indexes.getOrDefault(((Struct) member).arg(0), 0)] = ((Struct) member).arg(1);
    }
    Term[] values = new Term[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(cells[columns.get(i).index()], columns.get(i), line);
    }
    return values;
  }

  private static Term value(Term cell, TableColumn column, int line) {
    if (cell instanceof Num number) {
      Num plain = CellText.byValue(number);
      return column.type() == CellType.TEXT ? Atom.of(NumberText.of(plain)) : plain;
    } else if (cell instanceof Struct || cell == Atom.NIL) {
      if (column.type() != CellType.ANY) {
        throw column.refusal(line, "...", "is an array or an object, and not of the column's type");
      }
      return cell;
    }
    String clean = CellText.clean(cell.toString());
    if (column.type() != CellType.NUMBER) {
      return Atom.of(clean);
    }
    Num number = clean.contains(",") ? null : CellText.number(clean, '.');
    if (number == null) {
      throw column.refusal(line, clean, "is not a number");
    }
    return number;
  }
}
