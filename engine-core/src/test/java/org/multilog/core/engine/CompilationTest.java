package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.direct.CompiledPredicate;
import org.multilog.core.term.Functor;

/** A predicate must behave the same as instructions and as JVM code. */
class CompilationTest {
  private static final int PROGRAMS = 150;

  @Test
  void compiledPredicatesBehaveAsInterpretedOnes() {
    compare(1, PROGRAMS);
  }

  /** A longer run, with a seed and a number of programs. */
  public static void main(String[] args) {
    compare(Long.parseLong(args[0]), Integer.parseInt(args[1]));
  }

  private static void compare(long seed, int count) {
    RandomPrograms programs = new RandomPrograms(seed);
    long printed = 0;
    for (int i = 0; i < count; i++) {
      String program = programs.next();
      String interpreted = output(program, Integer.MAX_VALUE);
      assertThat(output(program, 1 + i % 7)).as(program).isEqualTo(interpreted);
      printed += interpreted.length();
    }
    assertThat(printed).isGreaterThan(100L * count);
  }

  @Test
  void aHotPredicateIsCompiledAndAReloadedOneIsNotStale() {
    Session session = new Session().consult("p(1).");
    assertThat(session.answers("forall(between(1, 20000, _), p(_)), p(X)")).containsExactly("1");
    Predicate predicate = session.engine.service(Database.class).predicate(Functor.of("p", 1));
    assertThat(predicate.entry).isInstanceOf(CompiledPredicate.class);
    assertThat(session.consult("p(2).").answers("p(X)")).containsExactly("2");
  }

  @Test
  void aPredicateTooLargeToCompileStillRuns() {
    Session session = new Session(DisjMode.OFF, 1).consult("p(X, [" + "X,".repeat(999) + "X]).");
    assertThat(session.answers("p(_, _), p(a, L), last(L, X)")).containsExactly("a");
  }

  static String output(String program, int hotCalls) {
    Session session = new Session(DisjMode.OFF, hotCalls).consult(program);
    assertThat(session.answers("main")).containsExactly("true");
    return session.out.toString();
  }
}
