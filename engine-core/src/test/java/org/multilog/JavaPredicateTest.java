package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multilog.term.Term;

/** Predicates in Java that are called when Prolog comes to them. */
class JavaPredicateTest {
  private final MultiLog engine = MultiLog.builder().warnings(warning -> {}).build();
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void aPredicateRunsOnceAndInOrderAlsoAfterDisj() {
    engine.definePredicate(
        "note", 1, args -> log.add(args.get(0).toString()) && args.get(0).asLong() > 1);

    assertThat(answers("disj between(1, 3, X), note(X)")).containsExactly("X = 2", "X = 3");
    assertThat(log).containsExactly("1", "2", "3");
    assertThat(engine.predicateNames()).contains("note");
  }

  @Test
  void aFunctionUnifiesItsResultOrFails() {
    record Point(int x, int y) {}
    Map<String, Point> places = Map.of("home", new Point(1, 2));
    engine.defineFunction("place", 2, args -> places.get(args.get(0).asString()));
    engine.defineFunction("head", 2, args -> args.get(0).asList().stream().findFirst());

    assertThat(answers("member(N, [work, home]), place(N, point(X, _))"))
        .containsExactly("N = home, X = 1");
    assertThat(answers("place(home, point(2, _)) ; head([], _)")).isEmpty();
    assertThat(answers("head([f(X)], f(7))")).containsExactly("X = 7");
  }

  @Test
  void aGeneratorIsLazyAndIsClosedHoweverItEnds() {
    defineCounter();
    for (String goal :
        List.of(
            "upto(2, X), fail ; true",
            "once((upto(9, X), X > 1))",
            "catch((upto(9, X), X > 1, throw(a)), a, true)",
            "upto(9, X), X > 1")) {
      log.clear();
      assertThat(engine.query(goal).first()).isPresent();
      assertThat(log).as(goal).containsExactly("1", "2", "closed");
    }
    log.clear();
    assertThatThrownBy(() -> answers("upto(9, _), halt")).isInstanceOf(HaltException.class);
    assertThat(log).containsExactly("1", "closed");
  }

  @Test
  void closingTheEngineClosesAGenerator() {
    defineCounter();
    Search search = engine.query("upto(9, X)").start();
    search.next();
    engine.close();

    assertThat(log).containsExactly("1", "closed");
    assertThatThrownBy(search::hasNext).isInstanceOf(CancelledException.class);
  }

  @Test
  void aFaultyCloseKeepsNoOtherGeneratorOpen() {
    defineCounter();
    engine.defineGenerator(
        "faulty",
        1,
        args ->
            Stream.of(1, 2)
                .onClose(
                    () -> {
                      throw new IllegalStateException("stuck");
                    }));

    assertThatThrownBy(() -> engine.query("upto(9, _), faulty(_), faulty(_), faulty(_)").first())
        .hasMessage("stuck");
    assertThat(log).containsExactly("1", "closed");
  }

  @Test
  void ballsAndWrongArgumentsAreForTheProgram() {
    engine.definePredicate(
        "refuse",
        1,
        args -> {
          throw new PrologException(Term.compound("no", args.get(0).asLong()));
        });
    engine.consult("p.pl", new StringReader("\np :- refuse(1)."));

    assertThat(
            answers(
                "member(_X, [1, a, _]), catch(refuse(_X), _B, (_B = error(E, _) -> true ; E = _B))"))
        .containsExactly("E = no(1)", "E = type_error(integer,a)", "E = instantiation_error");
    assertThat(
            catchThrowableOfType(PrologException.class, () -> answers("p"))
                .diagnostic()
                .orElseThrow()
                .line())
        .isEqualTo(2);
  }

  @Test
  void anyOtherThrowableAbortsTheSearchAndReachesTheCaller() {
    AssertionError fault = new AssertionError("mine");
    engine.definePredicate(
        "broken",
        0,
        args -> {
          throw fault;
        });
    Search search = engine.query("catch(broken, _, true)").start();

    assertThatThrownBy(search::hasNext).isSameAs(fault);
    assertThat(search.state()).isEqualTo(Search.State.ABORTED);
  }

  @Test
  void aPredicateMayQueryItsOwnEngine() {
    Query factorial = engine.query("factorial(N, F)");
    engine.defineFunction(
        "inner",
        2,
        args -> factorial.bind("N", args.get(0)).first().map(answer -> answer.get("F")));
    engine.defineGenerator(
        "each",
        2,
        args ->
            engine.query("member(X, L)").bind("L", args.get(0)).stream()
                .map(answer -> answer.get("X")));
    engine.consultText(
        "factorial(0, 1) :- !.  factorial(N, F) :- M is N - 1, inner(M, G), F is N * G.");

    assertThat(answers("each([3, 20], _N), inner(_N, F)"))
        .containsExactly("F = 6", "F = 2432902008176640000");
    assertThat(answers("catch(inner(a, _), error(E, _), true)"))
        .containsExactly("E = type_error(evaluable,a/0)");
    assertThatThrownBy(() -> answers("inner(-1, _)")).isInstanceOf(ResourceException.class);
    assertThat(answers("inner(3, F)")).containsExactly("F = 6");
  }

  @Test
  @Timeout(60)
  void anInnerQueryStopsWithTheOuterOne() {
    engine.definePredicate("spin", 0, args -> engine.query("repeat, fail").count() > 0);

    assertThatThrownBy(() -> engine.query("spin").timeout(Duration.ofMillis(50)).count())
        .isInstanceOf(TimeLimitException.class);
  }

  @Test
  void aSearchCannotAskItselfForAnAnswer() {
    Search search = engine.query("again").start();
    engine.definePredicate("again", 0, args -> search.hasNext());

    assertThatIllegalStateException().isThrownBy(search::hasNext);
  }

  @Test
  void onlyTheHostCanReplaceItsPredicates() {
    engine.definePredicate("allowed", 1, args -> false);
    engine.consultText("allowed(_).  own(1).");

    assertThatThrownBy(() -> answers("assertz(allowed(_))")).hasMessageContaining("allowed/1");
    assertThat(answers("allowed(x)")).isEmpty();
    engine.definePredicate("allowed", 1, args -> true);
    engine.defineFunction("last", 2, args -> "mine");
    assertThat(answers("allowed(x), last([a], X)")).containsExactly("X = mine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.definePredicate("own", 1, args -> true));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.definePredicate("between", 3, args -> true));
    assertThatIllegalArgumentException().isThrownBy(() -> engine.defineFunction("f", 0, args -> 1));
  }

  private void defineCounter() {
    engine.defineGenerator(
        "upto",
        2,
        args ->
            IntStream.rangeClosed(1, args.get(0).asInt())
                .peek(i -> log.add("" + i))
                .onClose(() -> log.add("closed")));
  }

  private List<String> answers(String goal) {
    return engine.query(goal).stream().map(Answer::toString).toList();
  }
}
