package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.multilog.cli.Outcome.printed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real launcher, in a fresh copy of the sources whose path has a space. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  /** A command after a prompt in a console block, and the lines that follow it. */
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ (\\./multilog .*)\\n((?:(?!\\$ |```).*\\n)*)");

  @TempDir static Path directory;

  private static Path checkout;
  private static List<Outcome> firstRuns;

  @BeforeAll
  static void startTwoFirstRunsAtOnce() throws Exception {
    checkout = directory.resolve("a checkout");
    copySources(Outcome.ROOT, checkout);
    Files.createSymbolicLink(directory.resolve("link"), Path.of("a checkout", "multilog"));
    try (Child one = new Child(directory, "./link", "solve", "-q", "X = 1");
        Child other = new Child(checkout, "./multilog", "solve", "-q", "X = 1")) {
      firstRuns = List.of(one.finish(), other.finish());
    }
  }

  private static void copySources(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    if (Files.isDirectory(from)) {
      try (Stream<Path> children = Files.list(from)) {
        for (Path child : children.toList()) {
          String name = child.getFileName().toString();
          if (!name.equals("target") && !name.equals(".git")) {
            copySources(child, to.resolve(name));
          }
        }
      }
    }
  }

  private static Outcome shell(String command) throws Exception {
    try (Child child = new Child(checkout, "sh", "-c", command)) {
      return child.finish();
    }
  }

  private static Child onTerminal(String arguments) throws Exception {
    assumeTrue(shell("command -v script").status() == 0, "no script command to make a terminal");
    String command = "stty cols 120 rows 40; exec env HOME=. TERM=xterm ./multilog " + arguments;
    return new Child(checkout, "script", "-qec", command, "/dev/null");
  }

  @Test
  void concurrentFirstRunsBuildOnce() {
    assertThat(firstRuns).extracting(Outcome::out).containsOnly("X = 1\n");
    assertThat(firstRuns)
        .filteredOn(run -> !run.err().isEmpty())
        .singleElement()
        .extracting(Outcome::err)
        .asString()
        .contains("building");
  }

  @Test
  void theClassDataArchiveIsUsable() throws Exception {
    assertThat(
            shell(
                "ls target/launcher/jdk.*/classes.jsa >/dev/null && MULTILOG_JAVA_OPTS=-Xshare:on ./multilog solve -q true"))
        .isEqualTo(printed("true\n"));
  }

  @Test
  void aSourceThatWasOnlyTouchedNeedsNoBuild() throws Exception {
    Files.setLastModifiedTime(checkout.resolve("pom.xml"), FileTime.from(Instant.now()));

    assertThat(shell("./multilog solve -q true")).isEqualTo(printed("true\n"));
  }

  @Test
  void aChangedSourceIsBuiltAndAFailedBuildIsAnError() throws Exception {
    Path broken =
        Files.writeString(
            checkout.resolve("engine-core/src/main/java/org/multilog/Broken.java"), "?");
    Outcome outcome = shell("./multilog solve -q true");
    Files.delete(broken);

    assertThat(outcome.err()).contains("Broken.java").endsWith("multilog: the build failed\n");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void textSurvivesTheCLocale() throws Exception {
    assertThat(shell("./multilog solve -q \"X = $(printf 'caf\\303\\251')\""))
        .isEqualTo(printed("X = café\n"));
  }

  @Test
  void anAnswerAppearsWhileTheSearchGoesOn() throws Exception {
    try (Child child =
        new Child(checkout, "./multilog", "solve", "-q", "X = early ; repeat, fail")) {
      child.expect("X = early\n");
    }
  }

  @Test
  void aTimeoutEndsAProgramThatWaitsForInput() throws Exception {
    try (Child child =
        new Child(
            checkout, "sh", "-c", "./multilog run -g 'read(_)' --timeout 1 2>&1; echo status $?")) {
      child.expect("time limit was reached\nstatus 3");
    }
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertThat(shell("./multilog solve -q 'between(1, inf, X)' | head -n 1"))
        .isEqualTo(printed("X = 1\n"));
  }

  @Test
  void theTopLevelAnswersAPipe() throws Exception {
    assertThat(shell("printf 'member(X,\\n [a,b]).\\nwrite(no), fail.\\n' | ./multilog repl"))
        .isEqualTo(printed("X = a ;\nX = b.\nno\nfalse.\n"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theTopLevelWorksOnATerminal() throws Exception {
    try (Child terminal = onTerminal("repl multilog-examples/programs/queens.pl")) {
      terminal.expect("?- ").send("quee\t(4,\rQs).\r").expect("Qs = [3,1,4,2]");
      terminal.send(";").expect("Qs = [2,4,1,3]").send("\r");
      terminal
          .expect("?- ")
          .send("X is 6 * 7, write(busy(X)), nl, repeat, fail.\r")
          .expect("busy(42)");
      terminal.send("\3").expect("interrupted").expect("?- ").send("halt(4).\r");
      assertThat(terminal.finish().status()).isEqualTo(4);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLongSearchShowsItsProgressOnATerminal() throws Exception {
    try (Child terminal = onTerminal("solve -q 'true ; repeat, fail'")) {
      terminal.expect("true").expect(" s, answers: 1, ").expect(" a second").expect("\r\033[K");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/command-line.md", "docs/strategies.md"})
  void theExamplesInTheManualPrintWhatItSays(String page) throws Exception {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(checkout.resolve(page))).results().toList();

    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      assertThat(shell(example.group(1) + " 2>&1").out())
          .as(example.group(1))
          .isEqualToNormalizingNewlines(example.group(2));
    }
  }
}
