package org.multilog.cli.format;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.multilog.Answer;
import org.multilog.MultiLog;

/** One subset a line: a run of answers of one shape, at most the width of them. */
final class FactoredPrinter extends TextPrinter {
  private final MultiLog engine;
  private final int width;
  private final List<Outline> subset = new ArrayList<>();
  private List<String> variables = List.of();

  FactoredPrinter(MultiLog engine, int width, PrintWriter out) {
    super(out);
    this.engine = engine;
    this.width = width;
  }

  @Override
  void print(Answer answer) {
    if (answer.isUndefined()) {
      // The mark is for a whole line, so such an answer shares it with no other.
      end();
      super.print(answer);
      return;
    }
    Outline outline = new Outline(answer.values());
    if (!subset.isEmpty() && !outline.hasShapeOf(subset.get(0))) {
      end();
    }
    variables = answer.variables();
    subset.add(outline);
    if (subset.size() == width) {
      end();
    }
  }

  @Override
  void end() {
    if (!subset.isEmpty()) {
      out.write(new Factoring(engine, variables, subset).text() + "\n");
      subset.clear();
    }
  }
}
