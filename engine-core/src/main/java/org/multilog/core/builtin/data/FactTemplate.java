package org.multilog.core.builtin.data;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * The facts that a table is to give: {@code item} for all its columns, or {@code item(name,
 * weight:number, 4:text)} for some, by heading or by position.
 */
record FactTemplate(Atom name, List<Choice> choices) {
  /** What the cells of a column become. */
  enum CellType {
    /** Whatever the file suggests. */
    ANY,
    NUMBER,
    TEXT
  }

  /** A column by its heading, or else by its position from 1. */
  record Choice(String heading, int position, CellType type) {}

  /** A column that has been found in the table, at an index from 0. */
  record TableColumn(int index, String heading, CellType type) {
    BadData refusal(int line, String cell, String problem) {
      return new BadData(
          line, BadData.quote(cell) + " in column " + BadData.quote(heading) + " " + problem);
    }
  }

  private static final Functor TYPED = Functor.of(":", 2);

  static FactTemplate of(Term template) {
    if (!(Args.callable(template) instanceof Struct struct)) {
      return new FactTemplate(Args.atom(template), List.of());
    }
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < struct.arity(); i++) {
      choices.add(
          struct.arg(i) instanceof Struct typed && typed.functor() == TYPED
              ? choice(typed.arg(0), type(typed.arg(1)))
              : choice(struct.arg(i), CellType.ANY));
    }
    return new FactTemplate(struct.functor().name(), choices);
  }

  private static Choice choice(Term column, CellType type) {
    if (Args.atomic(column) instanceof Int position) {
      if (position.value() < 1 || position.value() > Integer.MAX_VALUE) {
        throw PrologError.domain("column", position);
      }
      return new Choice("", (int) position.value(), type);
    }
    return new Choice(column.toString(), 0, type);
  }

  private static CellType type(Term name) {
    return switch (Args.atom(name).name()) {
      case "number" -> CellType.NUMBER;
      case "text" -> CellType.TEXT;
      default -> throw PrologError.domain("column_type", name);
    };
  }

  /** The headings that the template names, as {@link CellText#key} gives them. */
  List<String> keys() {
    return choices.stream()
        .filter(choice -> choice.position() == 0)
        .map(choice -> CellText.key(choice.heading()))
        .toList();
  }

  /** The column of each argument, given the headings that stand on a line. */
  List<TableColumn> columns(List<String> headings, int line) {
    List<TableColumn> columns = new ArrayList<>();
    for (int i = 0; choices.isEmpty() && i < headings.size(); i++) {
      columns.add(new TableColumn(i, headings.get(i), CellType.ANY));
    }
    for (Choice choice : choices) {
      int index = indexOf(choice, headings, line);
      columns.add(new TableColumn(index, headings.get(index), choice.type()));
    }
    return columns;
  }

  private static int indexOf(Choice choice, List<String> headings, int line) {
    if (choice.position() > headings.size()) {
      throw new BadData(
          line, "there is no column " + choice.position() + ", only " + headings.size());
    } else if (choice.position() > 0) {
      return choice.position() - 1;
    }
    List<String> keys = headings.stream().map(CellText::key).toList();
    String key = CellText.key(choice.heading());
    String shown = BadData.quote(choice.heading());
    if (!keys.contains(key)) {
      String known = String.join(", ", headings.stream().map(BadData::quote).toList());
      throw new BadData(line, "there is no column " + shown + " among " + known);
    } else if (keys.indexOf(key) != keys.lastIndexOf(key)) {
      throw new BadData(line, "two columns are named " + shown + "; choose one by its position");
    }
    return keys.indexOf(key);
  }
}
