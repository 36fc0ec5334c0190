package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.cli.Outcome.printed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real launcher, in a fresh copy of the sources whose path has a space. */
@DisabledOnOs(OS.WINDOWS)
@ExtendWith(Checkout.Shared.class)
class LauncherTest {
  private final Checkout checkout;

  LauncherTest(Checkout checkout) {
    this.checkout = checkout;
  }

  @Test
  void concurrentFirstRunsBuildOnce() {
    assertThat(checkout.firstRuns()).extracting(Outcome::out).containsOnly("X = 1\n");
    assertThat(checkout.firstRuns())
        .filteredOn(run -> !run.err().isEmpty())
        .singleElement()
        .extracting(Outcome::err)
        .asString()
        .contains("building");
  }

  @Test
  void theClassDataArchiveIsUsable() throws Exception {
    assertThat(
            checkout.shell(
                "ls target/launcher/jdk.*/classes.jsa >/dev/null && MULTILOG_JAVA_OPTS=-Xshare:on ./multilog solve -q true"))
        .isEqualTo(printed("true\n"));
  }

  @Test
  void theWindowsLauncherHasNoJvmOptionOfItsOwn() throws Exception {
    assertThat(jvmOptions("multilog-cli/src/release/multilog.cmd"))
        .isNotEmpty()
        .isSubsetOf(jvmOptions("multilog"));
  }

  private List<String> jvmOptions(String script) throws Exception {
    return Pattern.compile("-X[^\\s\"]+")
        .matcher(Files.readString(checkout.root().resolve(script)))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void aSourceThatWasOnlyTouchedNeedsNoBuild() throws Exception {
    Files.setLastModifiedTime(checkout.root().resolve("pom.xml"), FileTime.from(Instant.now()));

    assertThat(checkout.shell("./multilog solve -q true")).isEqualTo(printed("true\n"));
  }

  @Test
  void aChangedSourceIsBuiltAndAFailedBuildIsAnError() throws Exception {
    Path broken =
        Files.writeString(
            checkout.root().resolve("engine-core/src/main/java/org/multilog/Broken.java"), "?");
    Outcome outcome = checkout.shell("./multilog solve -q true");
    Files.delete(broken);

    assertThat(outcome.err()).contains("Broken.java").endsWith("multilog: the build failed\n");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void textSurvivesTheCLocale() throws Exception {
    assertThat(checkout.shell("./multilog solve -q \"X = $(printf 'caf\\303\\251')\""))
        .isEqualTo(printed("X = café\n"));
  }

  @Test
  void anAnswerAppearsWhileTheSearchGoesOn() throws Exception {
    try (Child child = checkout.start("./multilog", "solve", "-q", "X = early ; repeat, fail")) {
      child.expect("X = early\n");
    }
  }

  @Test
  void aTimeoutEndsAProgramThatWaitsForInput() throws Exception {
    try (Child child =
        checkout.start(
            "sh", "-c", "./multilog run -g 'read(_)' --timeout 1 2>&1; echo status $?")) {
      child.expect("time limit was reached\nstatus 3");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./multilog solve -q 'between(1, inf, X)'",
        "./multilog solve -q 'X = 1 ; repeat, fail'",
        "./multilog run -g 'repeat, writeln(\"X = 1\"), fail'",
        "yes 'writeln(\"X = 1\").' 2>/dev/null | ./multilog repl"
      })
  void aClosedPipeEndsTheRunQuietly(String command) throws Exception {
    assertThat(checkout.shell("{ " + command + " || echo status $? >&2; } | head -n 1"))
        .isEqualTo(printed("X = 1\n"));
  }

  @Test
  void theTopLevelAnswersAPipe() throws Exception {
    assertThat(
            checkout.shell("printf 'member(X,\\n [a,b]).\\nwrite(no), fail.\\n' | ./multilog repl"))
        .isEqualTo(printed("X = a ;\nX = b.\nno\nfalse.\n"));
  }

  @Test
  void aPipedProgramReadsTheLineAfterItsQuery() throws Exception {
    assertThat(checkout.shell("printf 'read(X).\\ndata.\\nY = 1. Z = 2' | ./multilog repl"))
        .isEqualTo(printed("X = data.\nY = 1.\nZ = 2.\n"));
  }

  @Test
  void theTopLevelTakesAStrategy() throws Exception {
    String connected = "multilog-examples/programs/unit/connected.pl";

    assertThat(
            checkout.shell(
                "echo 'connected(a, d). halt. lost.' | ./multilog repl --strategy unit "
                    + connected))
        .satisfies(outcome -> assertThat(outcome.out()).startsWith("true"))
        .extracting(Outcome::status, Outcome::err)
        .containsExactly(0, "");
  }
}
