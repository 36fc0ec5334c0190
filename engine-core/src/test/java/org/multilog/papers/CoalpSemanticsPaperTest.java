package org.multilog.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.ResourceException;
import org.multilog.Strategy;

/**
 * Komendantskaya, Power and Schmidt, Coalgebraic Logic Programming: from Semantics to
 * Implementation.
 */
class CoalpSemanticsPaperTest {
  private static final String BITS = "bit(0). bit(1). ";
  private static final String STREAM = BITS + "stream(scons(X, Y)) :- bit(X), stream(Y). ";
  private static final String NAT = "nat(0). nat(s(X)) :- nat(X). ";
  private static final String LIST = NAT + "list(nil). list(cons(X, Y)) :- nat(X), list(Y).";
  private static final String EDGES = " edge(0, s(0)). edge(s(0), s(s(0))).";
  private static final String GC =
      "connected(X, X). connected(X, Y) :- edge(X, Z), connected(Z, Y)." + EDGES;
  private static final String GC_REORDERED =
      "connected(X, Y) :- connected(Z, Y), edge(X, Z). connected(X, X)." + EDGES;

  @Test
  void examples5And10And15And48ComputeAStreamThatSldCannot() {
    assertThat(coalp(STREAM).tree("stream(scons(X, Y))"))
        .containsExactly("stream(scons(A,B))", "bit(A)?", "stream(B)?");
    assertThat(afterSteps(2, STREAM).answers("stream(S)"))
        .containsExactly("S = scons(0,_A)", "S = scons(1,_A)");
    assertLoopsUnderSld(STREAM, "stream(S)");
  }

  @Test
  void examples6And14And49And78ListTheLists() {
    assertThat(Example.of(Strategy.SLD, LIST).first(2, "list(X)"))
        .containsExactly("X = nil", "X = cons(0,nil)");
    assertThat(coalp(LIST).first(3, "list(X)"))
        .containsExactly("X = nil", "X = cons(0,nil)", "X = cons(s(0),nil)");
  }

  @Test
  void example24GivesTheTreeOfAGroundProgram() {
    assertThat(
            coalp("q(b, a). s(a, b). p(a) :- q(b, a), s(a, b). q(b, a) :- s(a, b).").tree("p(a)"))
        .containsExactly("p(a)!", "q(b,a)!", "s(a,b)!");
  }

  @Test
  void examples34And74And75And77FindNoUnsoundAnswer() {
    assertThat(coalp(LIST).tree("list(cons(X, cons(Y, X)))"))
        .containsExactly(
            "list(cons(A,cons(B,A)))", "nat(A)?", "list(cons(B,A))", "nat(B)?", "list(A)?");
    assertThat(coalp(LIST).answers("list(cons(X, cons(Y, X)))")).isEmpty();
  }

  @Test
  void example41GivesDifferentTreesToProgramsWithTheSameAnswers() {
    Example longer = coalp(":- dynamic no/0. a :- b1, no, b2. b1. b2.");
    Example shorter = coalp(":- dynamic no/0. a :- b1, no. b1. b2.");

    assertThat(longer.answers("a")).isEqualTo(shorter.answers("a")).isEmpty();
    assertThat(longer.tree("a")).containsExactly("a", "b1!", "no", "b2!");
    assertThat(shorter.tree("a")).containsExactly("a", "b1!", "no");
  }

  @Test
  void example56NeedsNoAnnotations() {
    String both = STREAM + "list(nil). list(cons(X, Y)) :- bit(X), list(Y).";

    assertThat(coalp(both).answers("list(cons(X, nil))")).containsExactly("X = 0", "X = 1");
    assertThat(afterSteps(2, both).answers("stream(S)")).hasSize(2);
  }

  @ParameterizedTest(name = "example {0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "11 and 58|r(X) :- r(f(X)).|r(X)|1",
        "59 and 62|r(f(X)) :- r(f(f(X))).|r(f(X))|2",
        "60|bit(0). stream2(scons(X, Y)) :- bit(X), stream2(scons(X, Y)).|stream2(scons(X, Y))|2",
        "63|q(s(_), Y) :- q(Y, Y).|q(s(X), s(X))|2",
        "64, P1|q(cons(X, Y)) :- q2(cons(_, cons(X, Y))). q2(cons(_, cons(X, Y))) :- q(cons(X,"
            + " Y)).|q(cons(X, Y))|3",
        "64, P2|q(cons(X, Y)) :- q2(cons(_, cons(X, Y))). q2(Y) :- q(Y).|q(cons(X, Y))|3",
        "68|q(s(X), Y) :- p(X, Y). p(t(_), Y) :- q(Y, Y).|q(s(t(X)), s(t(X)))|3 under substitution",
        "70|q(_) :- q(a). q(a).|q(a), fail|1",
        "35 and 54|" + GC + "|connected(0, Y)|1",
        "71|" + GC + " edge(s(s(0)), 0).|connected(0, Y)|1",
        "72|" + GC_REORDERED + "|connected(0, Y)|1"
      })
  void aProgramWithAnInfiniteTreeFailsItsCheck(
      String example, String program, String goal, String check) {
    Example overridden = Example.unguarded(program);
    overridden.settings().memory(1 << 20);

    assertThat(coalp(program).refusal(goal)).contains("fails guardedness check " + check + ":");
    assertThatThrownBy(() -> overridden.tree(goal)).isInstanceOf(ResourceException.class);
  }

  @ParameterizedTest(name = "example {0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "61|"
            + NAT
            + "nats(scons(X, scons(Y, Z))) :- nat(X), nat(s(X)), nats(scons(Y, Z)).|nats(scons(0,"
            + " scons(Y, Z)))|4",
        "63|q(s(X), Y) :- q(X, Y).|q(s(X), s(X))|2",
        "67|q(cons(X, Y)) :- q2(cons(_, cons(X, Y))). q2(cons(_, cons(_, Y))) :- q(Y).|q(cons(X,"
            + " Y))|3"
      })
  void aGuardedProgramHasAFiniteTree(String example, String program, String goal, int atoms) {
    assertThat(coalp(program).tree(goal)).hasSize(atoms);
  }

  @Test
  void example69IsWellFoundedButNotGuarded() {
    String program = "q(s(X), Y) :- q(Y, X). q(X, s(Y)) :- q(Y, X).";

    assertThat(coalp(program).refusal("q(s(0), 0)")).contains("fails guardedness check 2");
    assertThat(Example.unguarded(program).tree("q(s(0), 0)"))
        .containsExactly("q(s(0),0)", "q(0,0)");
  }

  @Test
  void examples71And72DependOnTheOrderUnderSld() {
    assertThat(Example.of(Strategy.SLD, GC + " edge(s(s(0)), 0).").first(4, "connected(0, Y)"))
        .containsExactly("Y = 0", "Y = s(0)", "Y = s(s(0))", "Y = 0");
    assertLoopsUnderSld(GC_REORDERED, "connected(0, Y)");
  }

  @Test
  void example73GuardsConnectivityByThePath() {
    Example paths =
        coalp(
            "connected(X, cons(Y, Z)) :- edge(X, Y), connected(Y, Z). connected(_, nil). edge(0,"
                + " 0). edge(X, s(X)).");

    assertThat(paths.first(2, "connected(0, cons(Y, Z))"))
        .containsExactly("Y = 0, Z = nil", "Y = s(0), Z = nil");
  }

  @Test
  void example76ProvesAGroundListInOneTree() {
    assertThat(coalp(LIST).tree("list(cons(0, cons(0, nil)))"))
        .hasSize(4)
        .allMatch(atom -> atom.endsWith("!"));
  }

  private static void assertLoopsUnderSld(String program, String goal) {
    Example sld = new Example(MultiLog.builder().disj(Disj.OFF).memory(1 << 20), program);
    assertThatThrownBy(() -> sld.first(1, goal)).isInstanceOf(ResourceException.class);
  }

  private static Example afterSteps(int steps, String program) {
    return new Example(MultiLog.builder().strategy(Strategy.COALP).steps(steps), program);
  }

  private static Example coalp(String program) {
    return Example.of(Strategy.COALP, program);
  }
}
