package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.direct.CompiledPredicate;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;

/** Each kind of hot code is compiled, and does on the Java stack what frames would have done. */
class DirectCallsTest {
  private final Session session = new Session(DisjMode.OFF, 2);

  private Predicate predicate(String name, int arity) {
    return session.engine.service(Database.class).predicate(Functor.of(name, arity));
  }

  private Code code(String name, int arity, int clause) {
    return (Code) predicate(name, arity).clauses().clauses().get(clause).compiled();
  }

  /** The generated classes that were on the Java stack when a goal last called {@code probe}. */
  private List<String> compiledCallers(String program, String goal) {
    StackProbe probe = new StackProbe();
    session.engine.service(Database.class).define(probe);
    session.consult(program).answers(goal);
    return probe.latest;
  }

  @Test
  void aCompiledPredicateCallsAnotherAsAJavaMethod() {
    assertThat(
            compiledCallers(
                "outer :- \\+ inner, true. inner :- probe, fail.",
                "forall(between(1, 9, _), outer)"))
        .startsWith("$inner_0", "$outer_0");
  }

  @Test
  void soDoesItThroughAClosureAndAControlConstruct() {
    assertThat(
            compiledCallers(
                "outer(G) :- call(G, _), true. inner(_) :- G = (probe, 1 > 0), G, true.",
                "forall(between(1, 9, _), outer(inner))"))
        .startsWith("$_goal_2", "$inner_1", "$outer_1");
  }

  @Test
  void attributedVariablesDoNotSwitchCompiledCodeOff() {
    assertThat(
            compiledCallers(
                "p(X) :- X = 1, probe.", "freeze(_, true), forall(between(1, 9, _), p(_))"))
        .startsWith("$p_1");
  }

  @Test
  void theClausesOfALargeOrDynamicPredicateAreCompiledOneByOne() {
    StringBuilder program = new StringBuilder(":- dynamic(d/1). d(X) :- large(7, X).\n");
    for (int i = 0; i < 40; i++) {
      program.append("large(" + i + ", X) :- X is " + i + " * 2.\n");
    }
    session.consult(program.toString());
    assertThat(session.answers("between(1, 4, _), d(X)")).containsOnly("14").hasSize(4);
    assertThat(code("d", 1, 0).compiled).isNotNull();
    assertThat(code("large", 2, 7).compiled).isNotNull();
    assertThat(code("large", 2, 8)).isNull();
  }

  @Test
  void theRestOfAClauseThatIsEnteredOnceIsCompiled() {
    session.consult("p(X) :- member(X, [1,2,3,4,5]), X > 3.");
    assertThat(session.answers("p(X)")).containsExactly("4", "5");
    assertThat(code("p", 1, 0).body.next.compiled).isNotNull();
  }

  @Test
  void recursionIsNotBoundedByTheJavaStack() throws Exception {
    session.consult("len([], 0). len([_|T], N) :- len(T, M), N is M + 1.");
    FutureTask<List<String>> query =
        new FutureTask<>(() -> session.answers("numlist(1, 1000000, L), len(L, X)"));
    new Thread(null, query, "small stack", 256 << 10).start();
    assertThat(query.get()).containsExactly("1000000");
    assertThat(predicate("len", 2).entry).isInstanceOf(CompiledPredicate.class);
  }

  @Test
  void aLoopSeesItsOwnPredicateRedefined() {
    session.consult(
        """
        loop(N, X) :- step(N), M is N + 1, loop(M, X).
        step(N) :- ( N =:= 50 -> abolish(loop/2), assertz(loop(X, X)) ; true ).
        """);
    assertThat(session.answers("loop(0, X)")).containsExactly("51");
  }

  @Test
  void aGoalWithinABuiltinLeavesTheAlternativesOfItsCallersIntact() {
    session.consult(
        """
        p(X) :- X = bound, with_output_to(atom(_), count(20000)), fail.
        p(X) :- var(X), X = free.
        count(N) :- ( N > 0, M is N - 1, same(M, K) -> count(K) ; true ).
        same(X, X).
        """);
    assertThat(session.answers("between(1, 4, _), p(X)")).containsOnly("free").hasSize(4);
  }

  @Test
  void anErrorInALibraryNamesTheClauseThatCalledIt() {
    session.consult("p(L) :- q(L), true.\nq(L) :- sum_list(L, _).");
    session.answers("forall(between(1, 9, _), p([1]))");
    PrologError error = catchThrowableOfType(PrologError.class, () -> session.answers("p([a])"));
    assertThat(error.origin().line()).isEqualTo(2);
    assertThat(predicate("q", 1).entry).isInstanceOf(CompiledPredicate.class);
  }

  /** The code is made for the first operand, and must then do for the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A * A | 3 | 4294967296 | 18446744073709551616",
        "A * A | 3 | 1.5 | 2.25",
        "A * A + 1 | 1.5 | 3 | 10",
        "1 / (A * A) | 1.5 | 1.0e200 | float_overflow",
        "sqrt(A) | 4 | -1 | undefined",
        "7 / A | 7 | 2 | 3.5",
        "7 mod A | 2 | 0 | zero_divisor",
        "-A | 1 | -9223372036854775808 | 9223372036854775808",
        "2 ** A | 3 | 64 | 18446744073709551616",
        "A + 1 | 1 | 1 + 2 | 4"
      })
  void unboxedArithmeticGivesWayToTheGeneral(
      String expression, String usual, String other, String expected) {
    session.consult("f(A, X) :- Y is " + expression + ", X = Y.");
    session.answers("forall(between(1, 9, _), f(" + usual + ", _))");
    assertThat(predicate("f", 2).entry).isInstanceOf(CompiledPredicate.class);
    assertThat(session.answers("catch(f(" + other + ", X), error(evaluation_error(X), _), true)"))
        .containsExactly(expected);
  }

  @Test
  void aProgramThatMakesEndlesslyManyShapesOfGoalStillRunsThem() {
    session.consult(
        "goal(0, true). goal(N, G) :- N > 0, M is N - 1, goal(M, H), "
            + "( G = (H, true) ; G = (true, H) ; G = (\\+ fail, H) ).");
    assertThat(session.answers("aggregate_all(count, (goal(8, G), G), X)")).containsExactly("6561");
  }
}
