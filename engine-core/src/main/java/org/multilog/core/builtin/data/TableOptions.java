package org.multilog.core.builtin.data;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** What the user has said about a CSV file. Each field is null where the file is to show it. */
final class TableOptions {
  @Nullable Integer separator;
  @Nullable Character decimal;
  @Nullable Boolean header;
  @Nullable Long footer;

  TableOptions(Term list) {
    for (Term element : Args.list(list)) {
      Struct option = Args.compound(element);
      switch (option.functor().toString()) {
        case "separator/1" -> separator = Text.character(option.arg(0));
        case "decimal/1" -> decimal = decimalMark(option.arg(0));
        case "header/1" -> header = Args.bool(option.arg(0));
        case "footer/1" -> footer = Args.natural(option.arg(0));
        default -> throw PrologError.domain("facts_option", option);
      }
    }
  }

  private static char decimalMark(Term name) {
    return switch (Args.atom(name).name()) {
      case "point" -> '.';
      case "comma" -> ',';
      default -> throw PrologError.domain("point_or_comma", name);
    };
  }
}
