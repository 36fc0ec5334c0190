package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.term.Term;

/** What a query sees of the changes that the host, other queries and its transactions make. */
class ChangingFactsTest {
  private static final String PROGRAM =
      """
      :- dynamic item/1, edge/2, counter/1.
      :- dynamic road/2 as incremental.
      :- thread_local note/1.
      :- table path/2, square/2.
      :- table linked/2 as incremental.
      item(1). item(2). item(3).
      counter(0).
      path(A, B) :- edge(A, B).
      path(A, C) :- path(A, B), edge(B, C).
      linked(A, B) :- road(A, B).
      linked(A, C) :- linked(A, B), road(B, C).
      square(N, S) :- S is N * N.
      items(Items) :- findall(N, item(N), Items).
      paths(Count) :- aggregate_all(count, path(_, _), Count).
      links(Count) :- aggregate_all(count, linked(_, _), Count).
      increment :- retract(counter(N)), M is N + 1, assertz(counter(M)).
      """;

  record Item(int number) {}

  record Edge(int from, int to) {}

  private final MultiLog engine = MultiLog.builder().threads(2).build();

  @BeforeEach
  void load() {
    engine.consultText(PROGRAM);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void removesWhatUnifiesAndReplacesAtOnce() {
    engine.addFacts(List.of(new Edge(1, 2), new Edge(1, 3), new Edge(2, 3)));

    assertThat(engine.removeFacts(List.of(Term.compound("edge", 1, Term.variable("X")), "unknown")))
        .isEqualTo(2);
    assertThat(engine.replaceFacts(List.of(Item.class), List.of(new Item(9)))).isEqualTo(3);
    assertThat(x("items(Is), findall(A-B, edge(A, B), Es), X = Is/Es")).isEqualTo("[9]/[2-3]");
  }

  @Test
  void aChangeThatIsRefusedChangesNothing() {
    assertThatThrownBy(
            () -> engine.replaceFacts(List.of(Item.class), List.of(new Item(4), "increment")))
        .isInstanceOf(PrologException.class);
    assertThat(x("items(X)")).isEqualTo("[1,2,3]");
  }

  @Test
  void aRunningQueryKeepsItsFactsAndTheirTables() {
    engine.addFacts(List.of(new Edge(1, 2)));
    try (Search search = engine.query("repeat, items(Is), paths(N), X = Is-N").start()) {
      assertThat(search.next().get("X")).hasToString("[1,2,3]-1");

      engine.replaceFacts(List.of(new Item(2)), List.of(new Item(4), new Edge(2, 3)));
      assertThat(search.next().get("X")).hasToString("[1,2,3]-1");
      assertThat(x("items(Is), paths(N), X = Is-N")).isEqualTo("[1,3,4]-3");

      x("asserta(item(0)), X = asserted");
      engine.removeFacts(List.of(Item.class, Edge.class));
      assertThat(search.next().get("X")).hasToString("[0,1,2,3]-1");
      assertThat(x("paths(X)")).isEqualTo("0");
    }
  }

  @Test
  void lanesKeepTheirFactsWithoutFallingBack() {
    try (MultiLog lanes = MultiLog.builder().backend(Backend.SIMD).width(8).threads(1).build()) {
      lanes.addFacts(IntStream.range(0, 50).mapToObj(Item::new).toList());
      Query pairs = lanes.query("disj item(A), item(B)");
      try (Search search = pairs.start()) {
        search.next();
        lanes.replaceFacts(List.of(Item.class), List.of(new Item(1)));

        assertThat(search.count()).isEqualTo(2499);
        assertThat(search.statistics().fallbacks()).isZero();
        assertThat(search.statistics().environments()).isPositive();
      }
      assertThat(pairs.count()).isOne();
      assertThat(lanes.query("assertz(item(2)), disj item(A), item(B)").isolated().count())
          .isEqualTo(4);
      assertThat(lanes.query("disj item(A), assertz(item(2)), item(B)").isolated().count())
          .isEqualTo(2);
    }
  }

  @Test
  void aQuerySeesWhatItsOwnPredicateInJavaChanges() {
    engine.definePredicate(
        "fetch", 0, none -> engine.replaceFacts(List.of(Item.class), List.of(new Item(7))) > 0);

    assertThat(x("items(Old), fetch, items(New), X = Old/New")).isEqualTo("[1,2,3]/[7]");
  }

  @Test
  void onlyTheThreadThatReadsASearchCanFeedIt() {
    try (Search search = engine.query("repeat, items(X)").start()) {
      search.next();
      engine.addFacts(List.of(new Item(4)));
      assertThat(search.next()).hasToString("X = [1,2,3,4]");

      CompletableFuture.runAsync(() -> engine.addFacts(List.of(new Item(5)))).join();
      assertThat(search.next()).hasToString("X = [1,2,3,4]");
    }
  }

  @Test
  void aTableThatDoesNotRestOnTheFactsStays() {
    engine.consultText(":- table slow/1. slow(N) :- between(1, 5000, N), N mod 5000 =:= 0.");
    x("slow(X)");
    engine.addFacts(List.of(new Edge(1, 2)));

    try (Search search = engine.query("slow(X)").start()) {
      assertThat(search.count()).isOne();
      assertThat(search.statistics().inferences()).isLessThan(20);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "transaction((retract(item(2)), asserta(item(0)), assertz(item(4)),"
            + " items(X)))|[0,1,3,4]|[0,1,3,4]",
        "snapshot((retractall(item(_)), assertz(item(4)), items(X)))|[4]|[1,2,3]",
        "\\+ transaction((assertz(item(4)), fail)), items(X)|[1,2,3]|[1,2,3]",
        "catch(transaction((retract(item(1)), throw(no))), X, true)|no|[1,2,3]",
        "transaction((assertz(item(4)), snapshot(retract(item(4))), transaction(retract(item(1))),"
            + " items(X)))|[2,3,4]|[2,3,4]",
        "snapshot((transaction(assertz(item(4))), retract(item(4)), \\+ retract(item(4)),"
            + " items(X)))|[1,2,3]|[1,2,3]",
        "snapshot((assertz(item(4)), findall(N, (item(N), retractall(item(_))),"
            + " X)))|[1,2,3,4]|[1,2,3]",
        "snapshot((assertz((item(N) :- N = 4, !)), assertz(item(5)), items(X)))|[1,2,3,4]|[1,2,3]",
        "paths(A), assertz(edge(1, 2)), paths(B), X = A-B|0-0|[1,2,3]",
        "links(A), assertz(road(1, 2)), links(B), retract(road(_, _)), links(C), X ="
            + " [A,B,C]|[0,1,0]|[1,2,3]",
        "links(A), snapshot((assertz(road(1, 2)), links(B), assertz(road(2, 3)), links(C))),"
            + " links(D), X = [A,B,C,D]|[0,1,3,0]|[1,2,3]",
        "with_mutex(m, with_mutex(m, item(X)))|1|[1,2,3]"
      })
  void aGoalGivesAResultAndLeavesTheItems(String goal, String result, String items) {
    assertThat(x(goal)).isEqualTo(result);
    assertThat(x("items(X)")).isEqualTo(items);
  }

  @Test
  void localFactsLastAsLongAsTheirQuery() {
    try (Search search = engine.query("assertz(note(a)), repeat, note(X)").start()) {
      assertThat(search.next()).hasToString("X = a");
      assertThat(x("assertz(note(b)), findall(N, note(N), X)")).isEqualTo("[b]");
      assertThat(search.next()).hasToString("X = a");
    }
    assertThat(engine.query("note(_)").count()).isZero();
  }

  @Test
  void anIsolatedQueryNeitherSeesNorLeavesChanges() {
    x("nb_setval(best, 1), X = set");
    Query own =
        engine.query(
            "retract(item(1)), nb_getval(best, B), nb_setval(best, 2), repeat, items(Is),"
                + " nb_getval(best, C), X = [B,C|Is]");
    try (Search search = own.isolated().start()) {
      assertThat(search.next().get("X")).hasToString("[1,2,2,3]");
      assertThat(x("items(Is), nb_getval(best, B), X = [B|Is]")).isEqualTo("[1,1,2,3]");

      x("retract(item(3)), asserta(item(5)), nb_setval(best, 9), X = changed");
      assertThat(search.next().get("X")).hasToString("[1,2,2,3]");
    }
    assertThat(x("items(X)")).isEqualTo("[5,1,2]");
  }

  @Test
  void anIsolatedQueryKeepsAGlobalVariableThatItHasYetToRead() {
    x("nb_setval(best, 1), X = set");
    try (Search search = engine.query("X = first ; nb_getval(best, X)").isolated().start()) {
      search.next();
      x("nb_setval(best, 2), X = changed");

      assertThat(search.next()).hasToString("X = 1");
    }
  }

  /** The model is a list for each open search, and one for the engine. */
  @Test
  void isolatedQueriesKeepTheirOrderUnderAnyChanges() {
    Random random = new Random(1);
    List<Integer> shared = new ArrayList<>(List.of(1, 2, 3));
    List<Search> searches = new ArrayList<>();
    List<List<Integer>> expected = new ArrayList<>();
    for (int step = 4; step < 300; step++) {
      switch (shared.isEmpty() ? 0 : random.nextInt(5)) {
        case 0 -> {
          x("asserta(item(" + step + ")), X = 0");
          shared.add(0, step);
        }
        case 1 -> {
          engine.addFacts(List.of(new Item(step)));
          shared.add(step);
        }
        case 2 ->
            engine.removeFacts(List.of(new Item(shared.remove(random.nextInt(shared.size())))));
        case 3 -> {
          x(
              "transaction((retract(item("
                  + shared.remove(random.nextInt(shared.size()))
                  + ")), assertz(item("
                  + step
                  + ")))), X = 0");
          shared.add(step);
        }
        default -> {
          searches.add(engine.query("repeat, items(X)").isolated().start());
          expected.add(List.copyOf(shared));
        }
      }
      for (int i = Math.max(0, searches.size() - 8); i < searches.size(); i++) {
        assertThat(searches.get(i).next().get("X").asList(Integer.class))
            .isEqualTo(expected.get(i));
      }
    }
  }

  @Test
  void nobodySeesAPartOfATransactionAndAMutexLosesNoUpdate() throws InterruptedException {
    Query add =
        engine.query("forall(between(1, 2000, _), with_mutex(counter, transaction(increment)))");
    List<Thread> writers = Stream.generate(() -> new Thread(add::count)).limit(3).toList();
    writers.forEach(Thread::start);

    assertThat(x("repeat, findall(N, counter(N), X), (X = [6000] ; X \\= [_]), !"))
        .isEqualTo("[6000]");
    for (Thread writer : writers) {
      writer.join();
    }
  }

  @Test
  void aWaitForAMutexEndsWithTheQuery() {
    Query waiting = engine.query("with_mutex(m, true)").timeout(Duration.ofMillis(20));
    List<Throwable> ends = new ArrayList<>();
    engine.definePredicate(
        "compete",
        0,
        none -> {
          ends.add(CompletableFuture.runAsync(waiting::count).handle((nothing, end) -> end).join());
          return true;
        });

    assertThat(engine.query("with_mutex(m, compete)").count()).isOne();
    assertThat(ends.get(0)).hasCauseInstanceOf(TimeLimitException.class);
    assertThat(waiting.timeout(Duration.ofMinutes(1)).count()).isOne();
  }

  private String x(String goal) {
    return engine
        .query(goal)
        .timeout(Duration.ofMinutes(1))
        .first()
        .orElseThrow()
        .get("X")
        .toString();
  }
}
