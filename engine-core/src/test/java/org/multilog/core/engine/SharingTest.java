package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.term.Functor;

/** What queries, programs and engines share, and what they do not. */
class SharingTest {
  @Test
  void aProgramOverridesOurPredicatesWithoutBreakingTheLibraries() {
    Session session =
        new Session()
            .consult(
                """
                append(_, _, mine).
                member(mine, _).
                between(_, _, mine).
                string(mine).
                ignore(the).
                forall(mine, mine).
                noise(X) :- ignore(X).
                """);
    assertThat(session.answers("append(a, b, X), between(1, 2, X), string(X), forall(X, X)"))
        .containsExactly("mine");
    assertThat(session.answers("noise(X)")).containsExactly("the");
    assertThat(session.answers("append([[a], [b]], X)")).containsExactly("[a,b]");
    assertThat(session.answers("bagof(A, select(A-X, [1-k, 2-k], []), _) ; for(X, 1, 1)"))
        .containsExactly("1");
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void anOverrideReachesCodeThatIsAlreadyCompiled() {
    Session session = new Session(DisjMode.OFF, 1).consult("next(X) :- succ(1, Y), X = Y.");
    assertThat(session.answers("next(_), next(X)")).containsExactly("2");
    assertThat(session.answers("assertz(succ(1, mine)), next(X)")).containsExactly("mine");
  }

  @Test
  void isoPredicatesStayOurs() {
    Session session = new Session().consult("atom_length(_, mine). (a, b). halt.");
    assertThat(session.warnings).hasSize(3).allMatch(warning -> warning.contains("no permission"));
    assertThat(session.answers("atom_length(ab, X)")).containsExactly("2");
  }

  @Test
  void everyControlConstructOfIsoIsCore() {
    for (String indicator :
        List.of("','/2", "(;)/2", "halt/0", "halt/1", "(=)/2", "integer/1", "(initialization)/1")) {
      assertThat(
              CorePredicates.contains(
                  Indicators.functor(new Session().engine.parse(indicator).goal())))
          .as(indicator)
          .isTrue();
    }
  }

  @Test
  void twoEnginesShareNothing() {
    new Session().consult(":- op(700, xfx, likes), nb_setval(key, 1), assertz(last(a, b)). p.");
    Session other = new Session();
    assertThat(other.answers("current_op(_, _, likes) ; nb_current(key, _) ; clause(p, _)"))
        .isEmpty();
    assertThat(other.answers("last([1], X)")).containsExactly("1");
  }

  @Test
  void concurrentQueriesRetractEachClauseOnce() throws Exception {
    Session session = new Session(DisjMode.OFF, 50).consult(":- dynamic job/2, done/1.");
    List<Callable<List<String>>> workers = new ArrayList<>();
    for (int worker = 0; worker < 8; worker++) {
      String query =
          "forall(between(1, 2000, N), (assertz(job(%d, N)), numlist(1, 9, L), last(L, 9),"
              + " ignore((retract(job(W, N)), assertz(done(W-N))))))";
      String numbered = query.replace("%d", String.valueOf(worker));
      workers.add(() -> session.answers(numbered));
    }
    ExecutorService pool = Executors.newFixedThreadPool(workers.size());
    try {
      for (Future<List<String>> result : pool.invokeAll(workers)) {
        assertThat(result.get()).containsExactly("true");
      }
    } finally {
      pool.shutdown();
    }
    assertThat(
            session.answers(
                "findall(W-N, (done(W-N) ; job(W, N)), L), sort(L, S), length(L, X), length(S, X)"))
        .containsExactly("16000");
  }

  @Test
  void aDefinitionStaysTheSameUntilItsPredicateChanges() {
    Session session = new Session().consult(":- dynamic p/1. p(G) :- G.");
    Program program = session.engine.service(Database.class);
    Definition before = program.definition(Functor.of("p", 1));
    long version = program.version();
    session.answers("assertz(unrelated)");
    assertThat(program.definition(Functor.of("p", 1))).isSameAs(before);
    assertThat(session.show(((Definition.Clauses) before).rules().get(0).body()))
        .startsWith("call(");
    session.answers("assertz(p(1))");
    assertThat(program.version()).isNotEqualTo(version);
    assertThat(((Definition.Clauses) program.definition(Functor.of("p", 1))).rules()).hasSize(2);
    assertThat(program.definition(Functor.of("catch", 3))).isInstanceOf(Definition.Control.class);
    assertThat(program.definition(Functor.of("q", 0))).isInstanceOf(Definition.Unknown.class);
  }
}
