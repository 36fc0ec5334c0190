package org.multilog.core.coalp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.coalp.Programs.BTREE;
import static org.multilog.core.coalp.Programs.LIST;
import static org.multilog.core.coalp.Programs.PATHS;
import static org.multilog.core.coalp.Programs.STREAM;
import static org.multilog.core.coalp.Programs.TTREE;
import static org.multilog.core.coalp.Programs.answers;
import static org.multilog.core.coalp.Programs.coalp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.ResourceException;

class GuardednessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        BTREE,
        LIST,
        STREAM,
        TTREE,
        PATHS,
        "even(0). even(s(X)) :- odd(X). odd(s(X)) :- even(X).",
        "q(s(X), Y) :- q(X, Y).",
        "q(cons(X, Y)) :- q2(cons(_, cons(X, Y))). q2(cons(_, cons(_, Y))) :- q(Y).",
        "merge([_|A], B) :- merge(A, B). merge(A, [_|B]) :- merge(A, B).",
        "p(f(X)) :- (p(X) ; X = a)."
      })
  void acceptsGuardedPrograms(String program) throws IOException {
    assertThat(check(program)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r(X) :- r(f(X)).|1: the loop from r(A) to r(f(A))",
        "r(f(X)) :- r(f(f(X))).|2: the loop from r(f(A)) to r(f(f(A)))",
        "q(s(_), Y) :- q(Y, Y).|2: the loop from q(s(A),B) to q(B,B)",
        "s(c(X, Y)) :- b(X), s(c(X, Y)). b(0).|2: the loop from s(c(A,B)) to s(c(A,B))",
        "q(c(X)) :- r(c(c(X))). r(c(c(X))) :- q(c(X)).|3: the loop from q(c(A)) to q(c(A)) through r/1",
        "q(c(X)) :- r(c(c(X))). r(Y) :- q(Y).|3: the loop from q(c(A)) to q(c(c(A))) through r/1",
        "p(c(c(_, _), Z)) :- p(c(Z, Z)).|3 under substitution: the loop from p(c(c(A,B),c(C,D)))",
        "p(a) :- p(b). p(b) :- p(a).|3: the loop from p(a) to p(a)",
        "p(X) :- (true ; p(X)).|3: the loop from p(A) to p(A)",
        "q(s(X), Y) :- p(X, Y). p(t(_), Y) :- q(Y, Y).|3 under substitution: the loop from q(s(t(A)),B) to q(B,B)"
      })
  void namesTheClauseTheCheckAndTheLoop(String program, String failure) throws IOException {
    assertThat(check(program).get(0))
        .contains("program.pl:1:1: a clause of ", "fails guardedness check " + failure);
  }

  @Test
  void aQueryIsRefusedBeforeItRuns() {
    assertThatThrownBy(() -> answers("r(a). r(X) :- r(f(X)).", "r(a)"))
        .isInstanceOf(LoadException.class)
        .hasMessageContaining("guardedness check 1");
  }

  /** The loop takes its clause three times, which is further than the checks look. */
  @Test
  void anInfiniteTreeThatPassesTheChecksMeetsTheLimit() {
    String loop = "p(c(c(_, _, _), Y, Z), N) :- p(c(Y, Z, Z), %s).";
    String goal = "T = c(a, a, a), p(c(T, T, T), 0)";
    assertThatThrownBy(() -> answers(coalp(1).memory(1 << 22), loop.formatted("s(N)"), goal, 1))
        .isInstanceOf(ResourceException.class);
    assertThatThrownBy(() -> answers(loop.formatted("N"), goal))
        .isInstanceOf(ResourceException.class)
        .hasMessageContaining("a coinductive tree of more than 1000000 nodes");
  }

  private List<String> check(String program) throws IOException {
    Path file = Files.writeString(folder.resolve("program.pl"), program);
    try (MultiLog engine = coalp(1).warnings(warning -> {}).build()) {
      return engine.check(file).stream().map(Object::toString).toList();
    }
  }
}
