package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Permission;
import org.multilog.Search;
import org.multilog.core.db.Database;
import org.multilog.core.region.Definition;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.term.Functor;

/** Programs of several modules, and those that were written for one name space. */
class ModulesTest {
  private static final String SHAPES =
      """
      :- module(shapes, [area/2, twice/1, sides/2, op(700, xfx, has)]).
      :- op(200, xfy, by).
      :- meta_predicate twice(0).
      area(W by H, A) :- helper(W, H, A).
      helper(W, H, A) :- A is W * H.
      twice(G) :- G, G.
      sides(square, 4).
      """;

  @TempDir Path folder;

  private Session session = new Session();

  @ParameterizedTest
  @EnumSource(names = {"OFF", "ALL"})
  void twoModulesMayDefineOneName(DisjMode mode) throws IOException {
    session = new Session(mode, 1);
    write("shapes", SHAPES);
    load(
        """
        :- use_module(shapes).
        helper(_, _, mine).
        colour(red). colour(blue).
        other:colour(green).
        fact(a has b).
        """);
    assertThat(session.answers("member(N, [2, 3]), area(by(N, 5), X)")).containsExactly("10", "15");
    assertThat(session.answers("helper(1, 2, X)")).containsExactly("mine");
    assertThat(session.answers("shapes:helper(2, 3, X)")).containsExactly("6");
    assertThat(session.answers("member(M, [user, other]), M:colour(X)"))
        .containsExactly("red", "blue", "green");
    assertThat(session.answers("twice(helper(1, 2, X))")).containsExactly("mine");
    assertThat(session.answers("shapes:(member(Y, [1, 2]), helper(Y, 7, X), !)"))
        .containsExactly("7");
    assertThat(session.answers("current_op(_, _, by)")).isEmpty();
    assertThat(
            session.answers(
                "module_property(shapes, file(F)), predicate_property(area(_, _), file(F))"))
        .hasSize(1);
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void importListsRenameExcludeAndReexport() throws IOException {
    write("shapes", SHAPES);
    write("front", ":- module(front, []). :- reexport(shapes, [area/2 as size]).");
    load(
        """
        :- use_module(front).
        :- use_module(shapes, except([twice/1, sides/2 as edges, op(_, _, _)])).
        :- use_module(library(lists), [append/3 as join]).
        """);
    assertThat(session.answers("size(by(2, 4), X) ; edges(square, X) ; join([a], [b], X)"))
        .containsExactly("8", "4", "[a,b]");
    assertThat(session.answers("member(X, [area, twice, sides]), current_predicate(X/_)"))
        .containsExactly("area");
    assertThat(session.answers("current_op(_, _, has)")).isEmpty();
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void noImportTakesThePlaceOfAnIsoPredicate() {
    session.consult(":- use_module(library(lists), [is_set/1 as atom]).");
    assertThat(session.answers("atom(a)")).containsExactly("true");
    assertThat(session.warnings).singleElement().asString().contains("is not imported");
  }

  @Test
  void aCallAcrossModulesIsLinkedToThePredicateItself() throws IOException {
    write("shapes", SHAPES);
    load(":- module(main, []). :- use_module(shapes). go(L) :- maplist(area(_), L), last(L, _).");
    assertThat(body("main:go", 1)).matches("maplist\\('shapes:area'\\(_\\w+\\),_\\w+\\),last\\(.*");
  }

  @Test
  void aLaterDefinitionChangesWhatEarlierClausesCall() throws IOException {
    load(
        """
        :- module(late, [go/1]).
        go(X) :- last([1, 2], X).
        :- go(2).
        last(_, own).
        """);
    assertThat(session.answers("go(X) ; last([1], X)")).containsExactly("own", "1");
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void aProgramsAppendChangesNoLibrary() throws IOException {
    write(
        "tidy",
        ":- module(tidy, [go/1]). :- use_module(library(lists)). go(X) :- append([], [], X).");
    load(":- use_module(tidy). append(_, _, mine).");
    assertThat(session.answers("go(X) ; lists:append([], [], X) ; append([], [], X)"))
        .containsExactly("[]", "[]", "mine");
  }

  @Test
  void eachModuleHasItsOwnDatabase() throws IOException {
    load(
        """
        :- module(store, [put/1, shared/1]).
        :- dynamic item/1, shared/1.
        put(X) :- assertz(item(X)), assertz((rule(Y) :- item(Y))).
        """);
    assertThat(session.answers("put(1), assertz(item(2)), (store:rule(X) ; item(X))"))
        .containsExactly("1", "2");
    assertThat(session.answers("assertz(shared(3)), retract(store:shared(X))"))
        .containsExactly("3");
    assertThat(session.answers("clause(store:rule(a), X)")).containsExactly("item(a)");
    assertThat(session.answers("catch(store:missing, error(X, _), true)"))
        .containsExactly("existence_error(procedure,store:missing/0)");
  }

  @Test
  void modulesMayImportEachOther() throws IOException {
    write(
        "even",
        ":- module(even, [even/1, gone/0]). :- use_module(odd). even(0). even(s(N)) :- odd(N).");
    write("odd", ":- module(odd, [odd/1, gone/0]). :- use_module(even). odd(s(N)) :- even(N).");
    load(":- use_module(even).");
    assertThat(session.answers("even(s(s(0))), catch(gone, error(existence_error(_, X), _), true)"))
        .containsExactly("gone/0");
  }

  @Test
  void aMetaArgumentHasOneQualifier() throws IOException {
    load(
        ":- module(meta, [same/2]). :- meta_predicate same(:, -). same(G, G). in(X) :- same(a,"
            + " X).");
    assertThat(session.answers("same(a, X) ; meta:in(X) ; same(m:n:a, X) ; M = meta, M:same(a, X)"))
        .containsExactly("user:a", "meta:a", "n:a", "meta:a");
  }

  @Test
  void aPrivatePredicateIsFoundIfOnlyOneModuleHasIt() throws IOException {
    write("shapes", SHAPES);
    load(":- use_module(shapes). go(X) :- helper(2, 3, X).");
    assertThat(session.answers("go(X) ; go(X)")).containsExactly("6", "6");
    assertThat(session.warnings)
        .containsExactly(
            "module user neither defines nor imports helper/3: using that of module shapes");
  }

  @Test
  void aNameThatTwoModulesHaveIsNotGuessed() {
    assertThat(session.answers("assertz(m:f(1)), assertz(n:f(2)), catch(f(_), error(X, _), true)"))
        .containsExactly("existence_error(procedure,f/1)");
  }

  @Test
  void aFactAssertedInAModuleIsFoundFromUser() {
    assertThat(session.answers("assertz(m:f(1)), f(X)")).containsExactly("1");
    assertThat(session.answers("assertz(m:g(1)), retract(g(X)), \\+ m:g(_)")).containsExactly("1");
    assertThat(session.warnings).hasSize(2);
  }

  @Test
  void aModuleThatRetractsFromUserAlsoAssertsThere() throws IOException {
    write("tick", ":- module(tick, [tick/0]). tick :- retract(n(N)), M is N + 1, assertz(n(M)).");
    load(":- use_module(tick). :- dynamic n/1. n(0).");
    assertThat(session.answers("tick, tick, n(X)")).containsExactly("2");
    assertThat(session.warnings).singleElement().asString().contains("n/1");
  }

  @Test
  void aModuleThatOnlyAssertsReachesADynamicPredicateOfUser() throws IOException {
    write("note", ":- module(note, [note/1]). note(X) :- assertz(seen(X)).");
    load(":- use_module(note). :- dynamic seen/1.");
    assertThat(session.answers("note(a), note(b), seen(X)")).containsExactly("a", "b");
    assertThat(session.warnings).singleElement().asString().contains("seen/1");
  }

  @Test
  void aModuleNamedLikeALibraryIsNotThatLibrary() throws IOException {
    write("apply", ":- module(apply, [go/1]). go(X) :- map(X, _).");
    load(":- use_module(apply). map(mine, _).");
    assertThat(session.answers("go(X), maplist(atom, [X])")).containsExactly("mine");
  }

  @Test
  void everyFileMayAddAnExpansion() throws IOException {
    write("first", ":- module(first, []). user:term_expansion(a, b).");
    load(":- use_module(first). term_expansion(c, d). a. c.");
    assertThat(session.answers("b, d")).containsExactly("true");
    assertThat(session.warnings).isEmpty();
  }

  @Test
  void neitherABoundaryNorARuleEndsARegion() throws IOException {
    write(
        "sieve",
        """
        :- module(sieve, [keep/3]).
        :- meta_predicate keep(1, +, -).
        keep(Test, High, X) :- between(1, High, X), size(X, large), call(Test, X), maplist(odd, [X]).
        size(X, Size), X > 100 => Size = large.
        size(_, Size) => Size = small.
        odd(X) :- X mod 2 =:= 1.
        """);
    Path main = write("main", ":- use_module(sieve). odd(X) :- X mod 3 =:= 0.");
    try (MultiLog engine =
        MultiLog.builder().allow(Permission.FILES).disj(Disj.ANNOTATED).build()) {
      engine.consult(main);
      try (Search search = engine.query("disj keep(odd, 700, X), sieve:odd(X)").start()) {
        assertThat(search.count()).isEqualTo(100);
        assertThat(search.statistics().environments()).isGreaterThanOrEqualTo(700);
        assertThat(search.statistics().fallbacks()).isZero();
      }
    }
  }

  @Test
  void oneHookServesTheAttributesOfEveryModule() {
    session.consult("attr_unify_hook(Allowed, Value) :- memberchk(Value, Allowed).");
    assertThat(session.answers("put_attr(X, colour, [b]), member(X, [a, b])")).containsExactly("b");
    assertThat(session.warnings).singleElement().asString().contains("attr_unify_hook/2");
  }

  @Test
  void anOperatorThatIsNotExportedStillReads() throws IOException {
    write("shapes", SHAPES);
    load(":- use_module(shapes).\ngo(X) :- area(2 by 3, X).");
    assertThat(session.answers("go(X)")).containsExactly("6");
    assertThat(session.warnings).singleElement().asString().contains("main.pl:2:", "operator");
  }

  private String body(String name, int arity) {
    Definition definition =
        session.engine.service(Database.class).definition(Functor.of(name, arity));
    return session.show(((Definition.Clauses) definition).rules().get(0).body());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".pl"), text);
  }

  private void load(String text) throws IOException {
    session.consult(write("main", text));
  }
}
