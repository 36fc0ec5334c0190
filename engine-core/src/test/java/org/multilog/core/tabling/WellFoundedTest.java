package org.multilog.core.tabling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Session;

/** Random programs with negation, against the alternating fixpoint. */
class WellFoundedTest {
  private static final int PROGRAMS = 120;

  /** A goal is the number of an atom, or its complement for the negation. */
  private record Rule(int head, int[] body) {
    String text() {
      StringBuilder text = new StringBuilder("p(" + head + ") :- true");
      for (int goal : body) {
        text.append(goal < 0 ? ", tnot(p(" + ~goal + "))" : ", p(" + goal + ")");
      }
      return text + ".\n";
    }

    boolean fires(BitSet derived, BitSet assumed) {
      return IntStream.of(body)
          .allMatch(goal -> goal < 0 ? !assumed.get(~goal) : derived.get(goal));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void trueAndUndefinedAnswersAreThoseOfTheOracle(int threads) {
    Random random = new Random(threads);
    int undefined = 0;
    try (Session session = Sessions.on(threads)) {
      for (int i = 0; i < PROGRAMS; i++) {
        int atoms = 2 + random.nextInt(i % 10 == 0 ? 300 : 12);
        List<Rule> rules = rules(random, atoms);
        String text = rules.stream().map(Rule::text).collect(Collectors.joining());
        session.consult(":- table p/1, q/1.\nq(X) :- p(X).\n" + text);
        List<String> expected = model(rules);
        undefined += expected.toString().contains("undefined") ? 1 : 0;
        String value = "(D == true -> X = N-true ; X = N-undefined)";
        for (String goal : List.of("p(N)", "q(N)", "between(0, " + atoms + ", N), p(N)")) {
          String query = "abolish_all_tables, call_delays((" + goal + "), D), " + value;
          assertThat(session.answers(query))
              .as(text + goal)
              .containsExactlyInAnyOrderElementsOf(expected);
        }
      }
    }
    assertThat(undefined).isBetween(PROGRAMS / 10, PROGRAMS * 9 / 10);
  }

  private static List<Rule> rules(Random random, int atoms) {
    List<Rule> rules = new ArrayList<>();
    for (int i = atoms + random.nextInt(2 * atoms); i > 0; i--) {
      int[] body = new int[random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3)];
      for (int j = 0; j < body.length; j++) {
        body[j] = random.nextBoolean() ? random.nextInt(atoms) : ~random.nextInt(atoms);
      }
      rules.add(new Rule(random.nextInt(atoms), body));
    }
    return rules;
  }

  private static List<String> model(List<Rule> rules) {
    BitSet certain = new BitSet();
    BitSet possible = consequences(rules, certain);
    while (!consequences(rules, possible).equals(certain)) {
      certain.or(consequences(rules, possible));
      possible = consequences(rules, certain);
    }
    return possible.stream()
        .mapToObj(atom -> atom + (certain.get(atom) ? "-true" : "-undefined"))
        .toList();
  }

  /** The least model when just the atoms outside a set count as false. */
  private static BitSet consequences(List<Rule> rules, BitSet assumed) {
    BitSet derived = new BitSet();
    for (int before = -1; before < derived.cardinality(); ) {
      before = derived.cardinality();
      rules.stream()
          .filter(rule -> rule.fires(derived, assumed))
          .forEach(rule -> derived.set(rule.head()));
    }
    return derived;
  }
}
