package org.multilog.cli.format;

import java.io.PrintWriter;
import org.multilog.Answer;

/** One answer a line: {@code X = 1, Y = [a,b]}. */
class TextPrinter extends AnswerPrinter {
  TextPrinter(PrintWriter out) {
    super(out);
  }

  @Override
  void print(Answer answer) {
    out.write(answer + "\n");
  }

  @Override
  final void printNoAnswer() {
    out.write("false\n");
  }
}
