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
                "ls target/launcher/jdk.*/classes.jsa >/dev/null && MULTILOG_JAVA_OPTS=-Xshare:on"
                    + " ./multilog solve -q true"))
        .isEqualTo(printed("true\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTILOG_JAVA_OPTS=-XX:+UseG1GC",
        "MULTILOG_JAVA_OPTS=-Xmx48m",
        "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC",
        "echo -XX:+UseG1GC >target/options; MULTILOG_JAVA_OPTS=@target/options"
      })
  void theUsersJvmOptionsWin(String setting) throws Exception {
    assertThat(checkout.shell(setting + " ./multilog solve -q 'X = 1'"))
        .extracting(Outcome::status, Outcome::out)
        .containsExactly(0, "X = 1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTILOG_JAVA_OPTS=-XX:+Nonsense",
        "JDK_JAVA_OPTIONS=-Xmx1k",
        "ulimit -v 900000;"
      })
  void aJvmThatCannotStartIsAnErrorAndNotALackOfAnswers(String setting) throws Exception {
    Outcome outcome = checkout.shell(setting + " ./multilog solve -q true");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("multilog: Java cannot start");
  }

  @Test
  void runsTakeTurnsWithoutFlock() throws Exception {
    String script =
        """
        mkdir -p target/few && cd target/few
        for tool in ln readlink rm sleep sh; do ln -sf "$(command -v $tool)" .; done
        export PATH=$PWD lib=$PWD/lib turn='. ../../config/launcher/lock.sh; lock; echo in; sleep 0.2; echo out'
        sh -c "$turn" # This one dies with the lock.
        sh -c "$turn; unlock" & sh -c "$turn; unlock"
        wait
        """;

    assertThat(checkout.shell(script)).isEqualTo(printed("in\nout\n".repeat(3)));
  }

  /** YARN's application master calls the driver so, and fails the job if it exits. */
  @Test
  void aProgramThatCallsMainGetsControlBack() throws Exception {
    Files.writeString(
        checkout.root().resolve("target/Master.java"),
        """
        class Master {
          public static void main(String[] words) {
            org.multilog.cli.Main.main(new String[] {"solve", "-q", "X = 1"});
            System.setProperty("spark.submit.deployMode", "cluster");
            org.multilog.cli.Main.main(new String[] {"solve", "-q", "fail"});
            System.out.println("returned");
          }
        }
        """);

    assertThat(
            checkout
                .shell("\"$JAVA_HOME/bin/java\" -cp 'target/launcher/*' target/Master.java")
                .out())
        .startsWith("X = 1\n")
        .endsWith("returned\n");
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
