package org.multilog.core.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.unit.Programs.answers;
import static org.multilog.core.unit.Programs.example;
import static org.multilog.core.unit.Programs.load;
import static org.multilog.core.unit.Programs.statistics;
import static org.multilog.core.unit.Programs.unit;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.CancelledException;
import org.multilog.Diagnostic;
import org.multilog.MultiLog;
import org.multilog.Search;

/** Distributed programs. */
class ProcessesTest {
  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          connected   | connected(X, Y)                              | 12
          surjections | surj(10, 4, 818520)                          | 1
          surjections | surj(30, 10, 629137189252738366241450572800) | 1
          surjections | surj(30, 10, X)                              | 1
          shop        | offer(Item, Price)                           | 2
          networks    | round_trip(40, X)                            | 40
          """)
  void theExamplesGiveTheSameAnswersInTheSameOrderOnAnyThreads(String name, String goal, int count)
      throws IOException {
    String program = Files.readString(example(name));

    assertThat(answers(unit().threads(4), program, goal))
        .hasSize(count)
        .isEqualTo(answers(unit().threads(1), program, goal));
  }

  @Test
  void aChannelCarriesOnlyWhatItsLabelAdmits() {
    try (MultiLog engine = unit().build()) {
      engine.consult(example("shop"));
      String channel = "channel(supplier,price(fruit(_),_),shop)";

      assertThat(statistics(engine.query("offer(_, _)")).counts()).containsEntry(channel, 3L);
      assertThat(statistics(engine.query("offer(gold, _)")).counts()).containsEntry(channel, 0L);
      assertThat(engine.query("price(gold, _)").count()).isOne();
    }
  }

  @Test
  void messagesAreForwardedAndNarrowedOnTheWay() {
    String program =
        """
        :- process(a). p(_, _).
        :- process(b).
        :- process(c). q(X, Y) :- p(X, Y).
        :- channel(a, p(1, _), b), channel(b, p(_, 2), c), channel(c, p(_, _), a).
        """;

    assertThat(answers(program, "q(X, Y)")).containsExactly("1 2");
  }

  @Test
  void sldIgnoresProcessesAndChannels() throws IOException {
    assertThat(answers(MultiLog.builder(), Files.readString(example("shop")), "offer(X, _)"))
        .hasSize(3);
  }

  @Test
  void checkNamesTheGoalThatMayLoseAnswers() {
    assertThat(check(example("shop")))
        .singleElement()
        .asString()
        .endsWith(
            "shop.pl:11:1: warning: the goal price(_,_) may lose answers: no channel from supplier to shop admits price(gold,900)");
  }

  @Test
  void checkAcceptsChannelsThatMeetTheCondition() throws IOException {
    assertThat(check(example("surjections"))).isEmpty();
    assertThat(
            check(
                Files.readString(example("shop")) + ":- channel(supplier, price(gold, _), shop)."))
        .isEmpty();
  }

  @Test
  void checkReportsRefusalsAndUnknownProcesses() throws IOException {
    assertThat(check(":- process(a).\np :- !.\n:- channel(a, p, b)."))
        .extracting(Diagnostic::message)
        .containsExactly(
            "the unit strategy cannot run a cut",
            "the channel names the process b, which is not declared");
  }

  @Test
  void loadingASourceAgainReplacesItsChannels() {
    String program = ":- process(a). p(1). p(2). :- process(b). q(X) :- p(X). ";
    try (MultiLog engine = load(unit(), program + ":- channel(a, p(1), b).")) {
      assertThat(engine.query("q(_)").count()).isOne();
      engine.consult("test.pl", new StringReader(program));
      assertThat(engine.query("q(_)").count()).isEqualTo(2);
    }
  }

  @Test
  void aProcessCanOnlyBeDeclaredInASource() {
    assertThatThrownBy(() -> answers(MultiLog.builder(), "", "process(a)"))
        .hasMessageContaining("permission");
  }

  @Test
  void theGraphShowsTheChannelsOfTheThesis() {
    try (MultiLog engine = unit().build()) {
      engine.consult(example("surjections"));

      assertThat(engine.query("surj(3, 2, _)").graph())
          .isEqualTo(
              """
              digraph "processes" {
                "top" [shape="box", label="top\\nsurj/3"];
                "sums" [shape="box", label="sums\\nsurj/4"];
                "binomials" [shape="box", label="binomials\\nbinom/3"];
                "?-" [shape="plaintext", label="?-"];
                "sums" -> "top" [label="surj(_,_,1,_)"];
                "top" -> "sums" [label="surj(_,_,_)"];
                "binomials" -> "sums" [label="binom(_,_,_)"];
                "top" -> "?-" [label="surj(3,2,_)"];
              }
              """);
    }
  }

  @Test
  void busyProcessesWorkOnThreadsOfTheirOwnUntilTheyAreCancelled() throws InterruptedException {
    String program = ":- process(a). p :- repeat, fail. :- process(b). q :- repeat, fail.";
    try (MultiLog engine = load(unit().threads(2).timeout(Duration.ofMinutes(1)), program);
        Search search = engine.query("p & q").start()) {
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      Thread watcher = new Thread(() -> cancelOnceAThreadJoins(search, before));
      watcher.start();

      assertThatThrownBy(search::hasNext).isInstanceOf(CancelledException.class);
      watcher.join();
    }
  }

  private static void cancelOnceAThreadJoins(Search search, Set<Thread> before) {
    while (search.state() == Search.State.OPEN) {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (!before.contains(thread) && thread.getName().equals("multilog-tasks")) {
          search.cancel();
        }
      }
    }
  }

  private List<Diagnostic> check(String program) throws IOException {
    return check(Files.writeString(directory.resolve("test.pl"), program));
  }

  private static List<Diagnostic> check(Path file) {
    List<Diagnostic> found = new ArrayList<>();
    try (MultiLog engine = unit().warnings(found::add).build()) {
      found.addAll(engine.check(file));
    }
    return found;
  }
}
