package org.multilog.cli.format;

import java.io.PrintWriter;
import java.util.Iterator;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.Query;

/** Prints the answers of one search in one format. */
public abstract class AnswerPrinter {
  final PrintWriter out;

  AnswerPrinter(PrintWriter out) {
    this.out = out;
  }

  /** The printer for a value of {@code --format}. A factored line holds at most so many answers. */
  public static AnswerPrinter of(
      String format, MultiLog engine, Query query, int width, PrintWriter out) {
    return switch (format) {
      case "text" -> new TextPrinter(out);
      case "jsonl" -> new JsonPrinter(out);
      case "csv" -> new CsvPrinter(engine, query, out);
      case "factored" -> new FactoredPrinter(engine, width, out);
      default -> throw new IllegalArgumentException("no format " + format);
    };
  }

  /** Prints all answers and counts them. If the search throws, those before are still printed. */
  public final long printAll(Iterator<Answer> search) {
    long answers = 0;
    begin();
    try {
      for (; search.hasNext(); answers++) {
        print(search.next());
      }
    } finally {
      end();
    }
    if (answers == 0) {
      printNoAnswer();
    }
    return answers;
  }

  void begin() {}

  abstract void print(Answer answer);

  void end() {}

  void printNoAnswer() {}
}
