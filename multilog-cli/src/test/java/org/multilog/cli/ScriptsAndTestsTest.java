package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The commands {@code script} and {@code test}. */
class ScriptsAndTestsTest {
  @TempDir Path folder;

  @Test
  void everyWordAfterAScriptIsItsOwn() throws IOException {
    String script =
        write("s.pl", "#!/bin/false\n:- initialization(main, main).\nmain(W) :- writeq(W).");
    String printed = "['--help',--,'1','','a b']";

    assertThat(Outcome.of("script", script, "--help", "--", "1", "", "a b"))
        .isEqualTo(Outcome.printed(printed));
    assertThat(Outcome.of("script", "--disj", "off", script, "--help", "--", "1", "", "a b"))
        .isEqualTo(Outcome.printed(printed));
  }

  @Test
  void theLibrarysMainHidesNeitherAModulesOwnNorItsAbsence() throws IOException {
    String module = write("m.pl", ":- module(m, []).\nmain :- write(own).");

    assertThat(Outcome.of("run", module, "-g", "main").out()).isEqualTo("own");
    assertThat(Outcome.of("run", "-g", "main").err()).contains("unknown procedure main/0");
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "fail, 1", "throw(x), 2", "halt(7), 7"})
  void aScriptEndsWithTheStatusOfItsGoal(String goal, int status) throws IOException {
    String script = write("s.pl", ":- initialization(" + goal + ", main).");

    assertThat(Outcome.of("script", script).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          test(t, X == 1) :- X = 1                    | passed
          test(t, X == 1) :- X = 2                    | failed: expected 1, got 2
          test(t, true(X > 2)) :- X = 2               | failed: 2>2 does not hold
          test(t) :- fail                             | failed: it has no solution
          test(t, fail) :- fail                       | passed
          test(t, fail)                               | failed: it must fail, but succeeded
          test(t) :- member(_, [1,2])                 | passed: it left a choice point
          test(t, nondet) :- member(_, [1,2])         | passed
          test(t, all(X == [1])) :- member(X, [1,2])  | failed: expected the answers [1], got [1,2]
          test(t, set(X == [1,2])) :- member(X, [2,1,2]) | passed
          test(t, error(type_error(_, a))) :- succ(a, _) | passed
          test(t, throws(a)) :- throw(b)              | failed: expected the exception a, got b
          test(t, throws(a))                          | failed: expected the exception a, but it succeeded
          test(t) :- throw(b)                         | failed: it raised b
          test(t) :- assertion(1 > 2)                 | failed: the assertion 1>2 does not hold
          test(t, [setup(X = 1), cleanup(X == 1)]) :- X == 1 | passed
          test(t, setup(fail))                        | failed: its setup failed
          test(t, cleanup(throw(a)))                  | failed: its cleanup raised a
          test(t, condition(fail)) :- fail            | skipped
          test(t, blocked(slow)) :- fail              | skipped: blocked: slow
          test(t, fixme(later)) :- fail               | skipped: fixme: later
          test(t, timeout(0.01)) :- repeat, fail      | failed: it raised time_limit_exceeded
          test(t, fial)                               | failed: unknown option fial
          test(t, forall(member(X, [0]))) :- X > 0    | [0] failed: it has no solution
          """)
  void aTestIsJudgedByItsOptions(String clause, String verdict) throws IOException {
    String file = write("t.pl", ":- begin_tests(u).\n" + clause + ".\n:- end_tests(u).");

    Outcome outcome = Outcome.of("test", "--verbose", file);

    assertThat(outcome.out()).startsWith(file + ":2: u:t " + verdict + "\n");
    assertThat(outcome.status()).isEqualTo(verdict.contains("failed") ? 1 : 0);
  }

  @Test
  void aUnitSeesItsModuleAndKeepsItsOwnPredicates() throws IOException {
    String file = write("m.pl", ":- module(m, []).\nhidden(1).");
    write(
        "m.plt",
        """
        :- begin_tests(a, [setup(write(in)), cleanup(write(out))]).
        own(a).
        test(t, all(X == [a])) :- own(X), m:hidden(1).
        :- end_tests(a).
        :- begin_tests(b).
        own(b).
        test(t, all(X == [b])) :- own(X).
        :- end_tests(b).
        """);

    assertThat(Outcome.of("test", file))
        .isEqualTo(Outcome.printed("inout\n2 passed, 0 failed, 0 skipped\n"));
    assertThat(Outcome.of("run", file, "-g", "load_test_files([]), run_tests(b:t)"))
        .isEqualTo(new Outcome(0, "", "% 1 passed, 0 failed, 0 skipped\n"));
  }

  @Test
  void resultsAndErrorsAreWrittenAsXml() throws Exception {
    String file =
        write(
            "t.pl",
            """
            :- begin_tests(u).
            test('<&"\\0\\', X == 1) :- X = 2.
            test(lost) :- ).
            test(kept).
            :- end_tests(u).
            """);
    Path xml = folder.resolve("reports/junit.xml");

    Outcome outcome = Outcome.of("test", file, "--junit", xml.toString());

    Document report = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    Element failed = (Element) report.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).endsWith("1 passed, 1 failed, 0 skipped\n");
    assertThat(failed.getAttribute("name")).isEqualTo("<&\"?");
    assertThat(failed.getAttribute("file") + ":" + failed.getAttribute("line"))
        .isEqualTo(file + ":2");
    assertThat(report.getElementsByTagName("error").item(0).getAttributes().item(0).getNodeValue())
        .startsWith(file + ":3:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p. | there are no tests",
        ":- begin_tests(u). test(t) :- halt. | a test called halt"
      })
  void aRunThatHasNotTestedIsNoSuccess(String text, String message) throws IOException {
    Outcome outcome = Outcome.of("test", write("t.pl", text));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
