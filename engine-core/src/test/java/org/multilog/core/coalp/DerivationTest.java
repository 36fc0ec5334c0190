package org.multilog.core.coalp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.coalp.Programs.BTREE;
import static org.multilog.core.coalp.Programs.LIST;
import static org.multilog.core.coalp.Programs.STREAM;
import static org.multilog.core.coalp.Programs.TTREE;
import static org.multilog.core.coalp.Programs.answers;
import static org.multilog.core.coalp.Programs.coalp;
import static org.multilog.core.coalp.Programs.load;
import static org.multilog.core.coalp.Programs.numeral;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.ResourceException;
import org.multilog.Search;
import org.multilog.TimeLimitException;

class DerivationTest {
  @Test
  void listsBinaryTreesBySizeAndEachOnce() {
    List<String> trees = answers(BTREE, "btree(X)", 6000);
    List<Integer> sizes = trees.stream().map(tree -> tree.split("tree").length - 1).toList();
    assertThat(new HashSet<>(trees)).hasSize(6000);
    assertThat(sizes).isSorted();
    assertThat(IntStream.range(0, 6).map(size -> Collections.frequency(sizes, size)))
        .containsExactly(1, 2, 8, 40, 224, 1344);
  }

  @Test
  void listsShortDerivationsFirst() {
    assertThat(answers(LIST, "list(X)", 3))
        .containsExactly("X = nil", "X = cons(0,nil)", "X = cons(s(0),nil)");
  }

  @Test
  void endsWhereSharedVariablesClash() {
    assertThat(answers(BTREE, "btree(tree(X, X, R))")).isEmpty();
    assertThat(answers(LIST, "list(cons(X, cons(Y, X)))")).isEmpty();
    assertThat(answers(BTREE, "btree(tree(empty, X, empty))")).containsExactly("X = 0", "X = 1");
  }

  @Test
  void alsoLeavesTheChosenNodeClosed() {
    String program = "p(X) :- q(X). p(X) :- r(X). q(a). r(b). r(a).";
    assertThat(answers(program, "p(X)")).containsExactly("X = a", "X = b");
  }

  @Test
  void stepsAtInnerNodesToo() {
    String program = "t(X, c) :- q(X). q(X) :- p(X). q(a). p(b).";
    assertThat(answers(program, "t(X, c)")).containsExactly("X = a", "X = b");
  }

  @Test
  void isFairToClausesAndToGoals() {
    String program = STREAM + " p(X) :- stream(X). p(done). none(f(X)) :- bit(g(X)).";
    assertThat(answers(program, "p(X)", 1)).containsExactly("X = done");
    assertThat(answers(program, "stream(X), none(Y)")).isEmpty();
  }

  @Test
  void unifiesWithTheOccursCheck() {
    assertThat(answers("same(X, X).", "same(Y, f(Y))")).isEmpty();
    assertThat(answers("same(X, X).", "same(Y, f(Z))")).containsExactly("Y = f(_A), Z = _A");
  }

  @Test
  void sharesEqualSubgoals() {
    assertThat(answers(TTREE, "ttree(" + numeral(14, "0") + ")")).containsExactly("true");
    assertThat(answers(TTREE, "ttree(" + numeral(60, "X") + ")", 2))
        .containsExactly("X = 0", "X = s(0)");
    try (MultiLog engine = load(coalp(1), TTREE);
        Search search = engine.query("ttree(" + numeral(14, "0") + ")").start()) {
      assertThat(search.count()).isEqualTo(1);
      assertThat(search.statistics().counts()).containsEntry("nodes", 16L);
    }
  }

  @Test
  void growsWideTreesAlikeOnAnyNumberOfThreads() {
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      program.append("p(X) :- q(%d, X). q(%d, v(%d)). ".formatted(i, i, i));
    }
    assertThat(answers(program.toString(), "p(X)"))
        .isEqualTo(IntStream.range(0, 300).mapToObj(i -> "X = v(" + i + ")").toList());
  }

  @Test
  void keepsClauseOrderAndMatchedClausesThroughTheIndex() {
    String facts =
        "e(1,a). e(2,b). e(_,c). e(1,d). e(3,e). e(4,f). e(5,g). e(6,h). e(7,i). e(1,j).";
    assertThat(answers(facts + " one(1).", "one(X), e(X, Y)"))
        .containsExactly("X = 1, Y = a", "X = 1, Y = c", "X = 1, Y = d", "X = 1, Y = j");
  }

  @Test
  void copesWithDeepTreesAndTerms() {
    String program = "all([], _). all([_|T], X) :- all(T, X), one(X). one(1).";
    assertThat(answers(program, "numlist(1, 50000, _L), all(_L, X)")).containsExactly("X = 1");
  }

  @Test
  void givesPartialAnswersAfterSoManySteps() {
    assertThat(answers(coalp(2).steps(3), STREAM, "stream(X)", 9))
        .containsExactly("X = scons(0,scons(_A,_B))", "X = scons(1,scons(_A,_B))");
    assertThat(answers(coalp(2).steps(1), LIST, "list(X)", 9))
        .containsExactly("X = nil", "X = cons(_A,_B)");
  }

  @Test
  void meetsTheLimitsOfTimeAndMemory() {
    try (MultiLog engine = load(coalp(4), STREAM)) {
      Query endless = engine.query("stream(X)").timeout(Duration.ofMillis(50));
      assertThatThrownBy(endless::count).isInstanceOf(TimeLimitException.class);
    }
    for (String program : List.of(STREAM, "stream(s(X)) :- stream(X).")) {
      try (MultiLog engine = load(coalp(4).memory(1 << 20), program)) {
        assertThatThrownBy(engine.query("stream(X)")::count).isInstanceOf(ResourceException.class);
      }
    }
  }

  @Test
  void drawsTheTreeOfAQuery() {
    try (MultiLog engine = load(coalp(1), BTREE)) {
      assertThat(engine.query("btree(tree(X, 0, X))").graph())
          .startsWith("digraph")
          .containsOnlyOnce("[label=\"btree(A)\", shape=\"box\", style=\"dashed\"]")
          .contains("[label=\"bit(0)\", shape=\"box\", style=\"bold\"]", "\"1.0\" -> \"3\"");
    }
  }
}
