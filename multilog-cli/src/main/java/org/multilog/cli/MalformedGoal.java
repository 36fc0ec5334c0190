package org.multilog.cli;

import java.util.List;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.Query;

/** A goal that the user typed has a syntax error. It keeps the text, to show where. */
final class MalformedGoal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private MalformedGoal(String message) {
    super(message);
  }

  /** Parses a goal, which may have been pasted with its prompt. */
  static Query parse(MultiLog engine, String typed) {
    String text = typed.startsWith("?- ") ? typed.substring("?- ".length()) : typed;
    try {
      return engine.query(text);
    } catch (PrologException e) {
      List<String> lines = text.lines().toList();
      String excerpt = e.diagnostic().map(place -> Excerpts.of(place, lines)).orElse("");
      throw new MalformedGoal(e.getMessage() + excerpt);
    }
  }
}
