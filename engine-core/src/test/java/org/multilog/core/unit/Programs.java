package org.multilog.core.unit;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.Statistics;
import org.multilog.Strategy;

/** Runs small programs by unit resolution. */
final class Programs {
  private Programs() {}

  static MultiLogBuilder unit() {
    return MultiLog.builder().strategy(Strategy.UNIT);
  }

  static Path example(String name) {
    return Path.of("..", "multilog-examples", "programs", "unit", name + ".pl");
  }

  static MultiLog load(MultiLogBuilder builder, String program) {
    MultiLog engine = builder.build();
    engine.consult("test.pl", new StringReader(program));
    return engine;
  }

  /** Each answer as its values with a space between, in the order in which they come. */
  static List<String> answers(MultiLog engine, Query query) {
    try (var answers = query.stream()) {
      return answers.map(answer -> show(engine, query, answer)).toList();
    }
  }

  static List<String> answers(MultiLogBuilder builder, String program, String goal) {
    try (MultiLog engine = load(builder, program)) {
      return answers(engine, engine.query(goal));
    }
  }

  static List<String> answers(String program, String goal) {
    return answers(unit(), program, goal);
  }

  static Statistics statistics(Query query) {
    try (Search search = query.start()) {
      search.count();
      return search.statistics();
    }
  }

  private static String show(MultiLog engine, Query query, Answer answer) {
    return query.variables().stream()
        .map(name -> engine.format(answer.get(name)))
        .collect(Collectors.joining(" "));
  }
}
