package org.multilog.core.coalp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.coalp.Programs.coalp;
import static org.multilog.core.coalp.Programs.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.Search;

/** The strategy against a bounded and complete SLD search, on random guarded programs. */
class RandomProgramsTest {
  private static final int PROGRAMS = 300;
  private static final int STEPS = 5;
  private static final List<String> PREDICATES = List.of("p", "q", "r");

  /** {@code refuted} tries every SLD derivation of at most so many steps. */
  private static final String ORACLE =
      """
      refuted([], _).
      refuted([Goal|Goals], Steps) :-
          Steps > 0, Left is Steps - 1, resolves(Goal, Body),
          append(Body, Goals, Rest), refuted(Rest, Left).
      resolves(Goal, Body) :- rule(Head, Body), unify_with_occurs_check(Head, Goal).

      proved(Goal, Height) :-
          Height > 0, Lower is Height - 1, resolves(Goal, Body), all_proved(Body, Lower).
      all_proved([], _).
      all_proved([Goal|Goals], Height) :-
          ( ground(Goal) -> once(proved(Goal, Height)) ; proved(Goal, Height) ),
          all_proved(Goals, Height).

      unsound(Answers) :-
          member(Answer, Answers), numbervars(Answer, 0, _),
          \\+ ( between(1, 16, Height), proved(Answer, Height) ).
      lost(Goal, Steps, Answers) :-
          refuted([Goal], Steps), \\+ ( member(Answer, Answers), subsumes_term(Answer, Goal) ).
      """;

  @Test
  void isSoundAndCompleteWithinABound() {
    int guarded = 0;
    int answered = 0;
    for (int seed = 0; guarded < PROGRAMS; seed++) {
      StringBuilder program = new StringBuilder(":- dynamic p/2, q/2, r/2.\n");
      StringBuilder rules = new StringBuilder();
      generate(new Random(seed), program, rules);
      List<String> answers = completeAnswers(program.toString());
      if (answers == null) {
        continue;
      }
      guarded++;
      answered += answers.size() > 2 ? 1 : 0;
      try (MultiLog oracle = load(MultiLog.builder().threads(1), ORACLE + rules)) {
        assertThat(oracle.query("unsound(" + answers + ")").first()).as("%s", program).isEmpty();
        assertThat(oracle.query("G = p(_, _), lost(G, " + STEPS + ", " + answers + ")").first())
            .as("%s", program)
            .isEmpty();
      }
    }
    assertThat(answered).isGreaterThan(PROGRAMS / 5);
  }

  /** With variables named apart from answer to answer; or null if the program is unguarded. */
  private static @Nullable List<String> completeAnswers(String program) {
    List<String> answers = new ArrayList<>();
    // One step more than the oracle's, since a partial answer may stand in for a complete one.
    try (MultiLog engine = load(coalp(2).steps(STEPS + 1), program);
        Search search = engine.query("p(X, Y)").start()) {
      long partial = 0;
      while (search.hasNext()) {
        String values = search.next().toString().replaceAll("[XY] = ", "");
        long partialNow = search.statistics().counts().getOrDefault("partial_answers", 0L);
        if (partialNow == partial) {
          answers.add("p(" + values.replace("_", "V" + answers.size()) + ")");
        }
        partial = partialNow;
      }
      return answers;
    } catch (LoadException unguarded) {
      assertThat(unguarded).hasMessageContaining("guardedness");
      return null;
    }
  }

  private static void generate(Random random, StringBuilder program, StringBuilder rules) {
    for (int clause = 0; clause < 9; clause++) {
      int predicate = clause / 3;
      String head = atom(random, predicate, 2);
      List<String> body = new ArrayList<>();
      for (int goals = random.nextInt(3); goals > 0; goals--) {
        // Mostly calls downward, or few programs would be guarded.
        int called = random.nextInt(4) == 0 ? random.nextInt(3) : predicate + 1 + random.nextInt(2);
        if (called < PREDICATES.size()) {
          body.add(atom(random, called, random.nextInt(2)));
        }
      }
      program.append(head).append(body.isEmpty() ? "" : " :- " + String.join(", ", body));
      program.append(".\n");
      rules.append("rule(").append(head).append(", ").append(body).append(").\n");
    }
  }

  private static String atom(Random random, int predicate, int depth) {
    return PREDICATES.get(predicate) + "(" + term(random, depth) + "," + term(random, depth) + ")";
  }

  private static String term(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 6 : 10);
    return switch (kind) {
      case 0, 1 -> "A";
      case 2, 3 -> "B";
      case 4 -> "C";
      case 5 -> random.nextBoolean() ? "a" : "b";
      case 6 -> "g(" + term(random, depth - 1) + "," + term(random, depth - 1) + ")";
      default -> "f(" + term(random, depth - 1) + ")";
    };
  }
}
