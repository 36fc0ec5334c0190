package org.multilog.core.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.unit.Programs.answers;
import static org.multilog.core.unit.Programs.load;
import static org.multilog.core.unit.Programs.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multilog.Disj;
import org.multilog.MultiLog;

/** On random Datalog programs the answers are the least model's, however the clauses are spread. */
class LeastModelTest {
  private static final int CONSTANTS = 4;
  private static final int PREDICATES = 4;
  private static final List<String> VARIABLES = List.of("_X", "_Y", "_Z");

  /** An atom. An argument below {@link #CONSTANTS} is a constant, and any other a variable. */
  private record Literal(int predicate, List<Integer> args) {
    static Literal random(Random random, int predicate, double variables) {
      List<Integer> args = new ArrayList<>();
      while (args.size() < Math.min(predicate, 2) + predicate / 3) {
        args.add(
            random.nextDouble() < variables
                ? CONSTANTS + random.nextInt(VARIABLES.size())
                : random.nextInt(CONSTANTS));
      }
      return new Literal(predicate, args);
    }

    /** The ground instance under a valuation, which has a digit for each variable. */
    Literal under(int valuation) {
      return new Literal(
          predicate,
          args.stream()
              .map(
                  arg ->
                      arg < CONSTANTS
                          ? arg
                          : valuation / (int) Math.pow(CONSTANTS, arg - CONSTANTS) % CONSTANTS)
              .toList());
    }

    String text() {
      return args.isEmpty()
          ? "p" + predicate
          : args.stream()
              .map(arg -> arg < CONSTANTS ? arg.toString() : VARIABLES.get(arg - CONSTANTS))
              .collect(Collectors.joining(",", "p" + predicate + "(", ")"));
    }
  }

  private record Rule(Literal head, List<Literal> body) {}

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theAnswersAreTheLeastModel(int seed) {
    Random random = new Random(seed);
    List<Rule> rules = IntStream.range(0, 24).mapToObj(i -> rule(random, i % PREDICATES)).toList();
    Set<Literal> model = leastModel(rules);
    for (int processes : new int[] {1, 2, 5}) {
      String program = spread(rules, processes, random);
      Disj disj = seed % 20 == 0 ? Disj.ALL : Disj.AUTO;
      try (MultiLog engine = load(unit().threads(processes).disj(disj), program)) {
        for (int predicate = 0; predicate < PREDICATES; predicate++) {
          Literal goal = Literal.random(random, predicate, 0.8);
          String query =
              "_G = "
                  + goal.text()
                  + ", "
                  + goal.text()
                  + ", constant(_X), constant(_Y), constant(_Z), G = _G";

          assertThat(new HashSet<>(answers(engine, engine.query(query))))
              .as("%s in%n%s", goal.text(), program)
              .isEqualTo(
                  valuations()
                      .mapToObj(goal::under)
                      .filter(model::contains)
                      .map(Literal::text)
                      .collect(Collectors.toSet()));
        }
      }
    }
  }

  private static Rule rule(Random random, int predicate) {
    List<Literal> body = new ArrayList<>();
    for (int goals = Math.max(0, random.nextInt(5) - 1); goals > 0; goals--) {
      body.add(Literal.random(random, random.nextInt(PREDICATES), 0.9));
    }
    return new Rule(Literal.random(random, predicate, body.isEmpty() ? 0.1 : 0.8), body);
  }

  /**
   * The program on so many processes. {@code constant/1} turns an answer into its ground instances.
   */
  private static String spread(List<Rule> rules, int processes, Random random) {
    StringBuilder text =
        new StringBuilder(
            ":- style_check(-discontiguous).\nconstant(0). constant(1). constant(2). constant(3).\n");
    for (Rule rule : rules) {
      if (processes > 1) {
        text.append(":- process(node").append(random.nextInt(processes)).append("). ");
      }
      text.append(rule.head().text());
      for (int i = 0; i < rule.body().size(); i++) {
        text.append(i == 0 ? " :- " : random.nextBoolean() ? ", " : " & ")
            .append(rule.body().get(i).text());
      }
      text.append(".\n");
    }
    return text.toString();
  }

  private static Set<Literal> leastModel(List<Rule> rules) {
    Set<Literal> model = new HashSet<>();
    for (int size = -1; size < model.size(); ) {
      size = model.size();
      for (Rule rule : rules) {
        valuations()
            .filter(
                valuation ->
                    rule.body().stream().allMatch(goal -> model.contains(goal.under(valuation))))
            .forEach(valuation -> model.add(rule.head().under(valuation)));
      }
    }
    return model;
  }

  private static IntStream valuations() {
    return IntStream.range(0, (int) Math.pow(CONSTANTS, VARIABLES.size()));
  }
}
