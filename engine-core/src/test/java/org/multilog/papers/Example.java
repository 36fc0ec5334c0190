package org.multilog.papers;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.multilog.Answer;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Strategy;

/** A program of a paper, and the settings under which it runs. */
record Example(MultiLogBuilder settings, String program) {
  private static final Pattern ATOM =
      Pattern.compile("label=\"(.*)\", shape=\"box\", style=\"(.*)\"");

  static Example of(Strategy strategy, String program) {
    return new Example(MultiLog.builder().strategy(strategy).threads(2), program);
  }

  static Example unguarded(String program) {
    return new Example(MultiLog.builder().strategy(Strategy.COALP).unguarded(true), program);
  }

  MultiLog load() {
    MultiLog engine = settings.warnings(warning -> {}).build();
    engine.consultText(program);
    return engine;
  }

  List<String> answers(String goal) {
    return first(Long.MAX_VALUE, goal);
  }

  List<String> first(long count, String goal) {
    try (MultiLog engine = load();
        Stream<Answer> answers = engine.query(goal).limit(count).stream()) {
      return answers.map(Answer::toString).toList();
    }
  }

  /** The atoms of a coinductive tree, with "!" after a proved one and "?" after an open one. */
  List<String> tree(String goal) {
    try (MultiLog engine = load()) {
      return ATOM.matcher(engine.query(goal).graph())
          .results()
          .map(atom -> atom.group(1) + mark(atom.group(2)))
          .toList();
    }
  }

  private static String mark(String style) {
    return style.contains("bold") ? "!" : style.contains("dashed") ? "?" : "";
  }

  /** Why CoALP refuses a goal. */
  String refusal(String goal) {
    try {
      return "it has the answers " + first(1, goal);
    } catch (LoadException refused) {
      return refused.getMessage();
    }
  }
}
