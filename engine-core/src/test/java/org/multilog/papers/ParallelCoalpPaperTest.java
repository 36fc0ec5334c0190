package org.multilog.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.multilog.Strategy;

/** Komendantskaya, Schmidt and Heras, Exploiting Parallelism in Coalgebraic Logic Programming. */
class ParallelCoalpPaperTest {
  private static final String BASE = "bit(0). bit(1). btree(empty). ";
  private static final String TREES = BASE + "btree(tree(L, X, R)) :- btree(L), bit(X), btree(R).";
  private static final String GROUND =
      BASE
          + """
          btree(tree(empty, 0, empty)) :- btree(empty), bit(0), btree(empty).
          btree(tree(empty, 1, empty)) :- btree(empty), bit(1), btree(empty).
          """;
  private static final String TQ = "t(X, c) :- q(X). q(X) :- p(X). q(a). p(b) :- p(_).";

  @Test
  void examples21To25RunUnderSld() {
    Example trees = Example.of(Strategy.SLD, TREES);

    assertThat(trees.first(3, "btree(X)"))
        .containsExactly(
            "X = empty", "X = tree(empty,0,empty)", "X = tree(empty,0,tree(empty,0,empty))");
    assertThat(trees.answers("bit(X)")).containsExactly("X = 0", "X = 1");
  }

  @Test
  void examples31To39GiveTheAndOrTreesOfTheGroundProgram() {
    assertThat(coalp(GROUND).tree("btree(tree(empty, 0, empty))"))
        .containsExactly("btree(tree(empty,0,empty))!", "btree(empty)!", "bit(0)!");
    assertThat(coalp(GROUND).answers("btree(X)"))
        .containsExactly("X = empty", "X = tree(empty,0,empty)", "X = tree(empty,1,empty)");
  }

  @Test
  void examples41And47And414And54StayOpenAndThenFail() {
    assertThat(coalp(TREES).tree("btree(tree(X, X, R))"))
        .containsExactly("btree(tree(A,A,B))", "btree(A)?", "bit(A)?", "btree(B)?");
    assertThat(coalp(TREES).answers("btree(tree(X, X, R))")).isEmpty();
  }

  @Test
  void examples45And47And410MatchAndNeverUnify() {
    assertThat(coalp(TREES).tree("bit(X)")).containsExactly("bit(A)?");
    assertThat(coalp(TREES).tree("btree(tree(empty, empty, R))"))
        .containsExactly("btree(tree(empty,empty,A))", "btree(empty)!", "bit(empty)", "btree(A)?");
    assertThat(coalp(TREES).tree("btree(tree(0, 0, empty))"))
        .containsExactly("btree(tree(0,0,empty))", "btree(0)", "bit(0)!", "btree(empty)!");
  }

  @Test
  void examples46And48And411GiveTheFiniteTreesOfFigure9() {
    Example tq = Example.unguarded(TQ);

    assertThat(tq.tree("t(X, c)")).containsExactly("t(A,c)", "q(A)?", "p(A)?");
    assertThat(tq.tree("t(a, c)")).containsExactly("t(a,c)!", "q(a)!", "p(a)");
    assertThat(tq.tree("t(b, c)")).containsExactly("t(b,c)", "q(b)", "p(b)", "p(A)?");
    assertThat(tq.first(1, "t(X, c)")).containsExactly("X = a");
    assertThat(coalp(TQ).refusal("t(X, c)")).contains("guardedness check 2");
  }

  @Test
  void example416ProvesATernaryTree() {
    assertThat(
            coalp("ttree(0). ttree(s(X)) :- ttree(X), ttree(X), ttree(X).").tree("ttree(s(s(0)))"))
        .containsExactly("ttree(s(s(0)))!", "ttree(s(0))!", "ttree(0)!");
  }

  @Test
  void example53NeedsTwoSteps() {
    assertThat(coalp(TREES).first(1, "btree(tree(T, X, T))")).containsExactly("T = empty, X = 0");
  }

  /** The last two take seven steps, as do six others that the paper does not list. */
  @Test
  void example55ListsTreesByTheLengthOfTheirDerivation() {
    List<String> trees = coalp(TREES).first(11, "btree(X)");

    assertThat(trees)
        .startsWith("X = empty", "X = tree(empty,0,empty)", "X = tree(empty,1,empty)")
        .contains("X = tree(tree(empty,0,empty),0,empty)", "X = tree(empty,0,tree(empty,0,empty))");
  }

  private static Example coalp(String program) {
    return Example.of(Strategy.COALP, program);
  }
}
