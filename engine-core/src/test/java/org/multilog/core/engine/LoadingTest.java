package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multilog.core.db.Database;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.Definition;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** Directives, diagnostics and reloading. */
class LoadingTest {
  private final Session session = new Session();

  @TempDir Path folder = Path.of("");

  @Test
  void reportsEverySyntaxErrorAndThenRunsNothing() {
    assertThat(
            errorsOf(
                ":- initialization(write(a)).\n"
                    + "p(.\n"
                    + ":- op(700, xfx, is_a).\n"
                    + "x is_a y.\n"
                    + "q :- 1 2.\n"
                    + ":- write(b)."))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("text:2:3: syntax error"),
            second -> assertThat(second).startsWith("text:5:8: syntax error"));
    assertThat(session.out).hasToString("");
  }

  @Test
  void namesWhatIsMissing() {
    assertThat(errorsOf(":- use_module(library(lists)).\n:- use_module(library(chr)).\n:- [gone]."))
        .containsExactly(
            "text:2:1: library(chr) is missing: MultiLog does not have it",
            "text:3:1: file gone does not exist");
    assertThatThrownBy(() -> session.consult(folder.resolve("gone.pl")))
        .isInstanceOf(LoadFailure.class)
        .hasMessageEndingWith("gone.pl: the file does not exist");
    session.consult(":- catch(use_module(library(chr)), _, write(without)).");
    assertThat(session.out).hasToString("without");
  }

  @Test
  void warnsAndGoesOn() {
    session.consult(":- fail.\n:- throw(oops).\np(X, _Y).\nq.\np(1, 2).\n3.\nend.");
    assertThat(session.warnings)
        .containsExactly(
            "text:1:1: the directive failed: fail",
            "text:2:1: uncaught exception: oops",
            "text:3:1: singleton variable X",
            "text:5:1: the clauses of p/2 are not together: declare it discontiguous",
            "text:6:1: type error: expected callable, found 3");
    assertThat(session.answers("end, p(1, 2)")).hasSize(2);
  }

  @Test
  void declarationsSilenceWarnings() {
    session.consult(":- discontiguous p/1. :- style_check(-singleton). p(X). q. p(2).");
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void initializesAfterLoadingAndLeavesTheMainGoalToTheCaller() {
    session.consult(
        """
        #!/usr/bin/env multilog
        :- initialization(late).
        :- initialization(write(now), now).
        :- initialization(main, main).
        late :- write(late).
        """);
    assertThat(session.out).hasToString("nowlate");
    assertThat(session.engine.mainGoal()).contains(Atom.of("main"));
  }

  @Test
  void readsModuleHeadersGrammarRulesAndConditions() {
    session.consult(
        """
        :- module(m, [greeting//0, op(200, xfy, and)]).
        :- meta_predicate twice(0).
        :- public p/1.
        greeting --> [hello and welcome].
        term_expansion(both(X), [p(X), p(again)]).
        :- if(fail). p(no). :- if(true). p(no). :- endif.
        :- elif(true). both(yes).
        :- else. p(no).
        :- endif.
        end_of_file.
        p(no).
        """);
    assertThat(session.answers("phrase(greeting, [X])")).containsExactly("hello and welcome");
    assertThat(session.answers("p(X)")).containsExactly("yes", "again");
    assertThat(errorsOf(":- endif.\n:- if(true).")).hasSize(2);
  }

  @Test
  void findsFilesBesideTheOneThatNamesThem() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    write("parts/once.pl", ":- write(once), ensure_loaded('../main'). :- include(facts).");
    write("parts/facts.pl", "p(1).");
    session.consult(write("main.pl", ":- ensure_loaded(parts/once), use_module('parts/once.pl')."));
    assertThat(session.out).hasToString("once");
    assertThat(session.answers("p(X)")).containsExactly("1");
    assertThatThrownBy(() -> session.consult(write("loop.pl", ":- include(loop).")))
        .hasMessageContaining("includes itself");
  }

  @Test
  void reloadingReplacesWhatTheFileDefined() throws IOException {
    session.consult(write("other.pl", ":- multifile shared/1. shared(other)."));
    session.consult(write("a.pl", ":- dynamic d/1. d(1). p(1). old. shared(1)."));
    session.consult(write("a.pl", ":- dynamic d/1. d(2). p(2). shared(2)."));
    assertThat(session.answers("p(X) ; d(X) ; shared(X)")).containsExactly("2", "2", "other", "2");
    assertThat(session.answers("current_predicate(old/0)")).isEmpty();
    assertThat(session.warnings).isEmpty();
    session.consult("p(3).");
    assertThat(session.answers("p(X)")).containsExactly("3");
    assertThat(session.warnings).singleElement().asString().contains("replaces", "p/1");
  }

  @Test
  void checksWithoutRunning() throws IOException {
    Path file =
        write(
            "check.pl",
            """
            :- dynamic known/0.
            :- write(ran), halt.
            p :- known, assertz(later), later, \\+ absent(1).
            q(L) :- maplist(closure, L, _), setof(X, Y^member(X-Y, L), _).
            """);
    session.engine.consultWithoutRunning(file, session.budget());
    assertThat(session.engine.undefinedPredicates())
        .map(found -> found.line() + " " + found.message())
        .containsExactly(
            "3 unknown procedure absent/1, called by p/0; did you mean assert/1?",
            "4 unknown procedure closure/2, called by q/1; did you mean close/2?");
    assertThat(session.out).hasToString("");
  }

  @Test
  void everyPredicateInTheCatalogHasADefinition() {
    Database database = session.engine.service(Database.class);
    for (Functor functor : database.catalog().functors()) {
      assertThat(database.definition(functor)).isNotInstanceOf(Definition.Unknown.class);
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> errorsOf(String text) {
    try {
      session.consult(text);
    } catch (LoadFailure failure) {
      return failure.errors().stream().map(SourceMessage::toString).toList();
    }
    return List.of();
  }
}
