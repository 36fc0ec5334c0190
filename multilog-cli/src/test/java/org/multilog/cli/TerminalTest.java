package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** The top level and the progress line, as a person meets them: through a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(Checkout.Shared.class)
class TerminalTest {
  private static final String QUEENS = "multilog-examples/programs/queens.pl";
  private static final String PROMPT = "?- ";
  private static final String CONTROL_C = "\3";
  private static final String CONTROL_D = "\4";
  private static final String UP = "\033OA";
  private static final String ERASE_LINE = "\r\033[K";

  private final Checkout checkout;

  TerminalTest(Checkout checkout) {
    this.checkout = checkout;
  }

  private Child onTerminal(int columns, String arguments) throws Exception {
    assumeTrue(
        checkout.shell("command -v script").status() == 0, "no script command to make a terminal");
    String command =
        "stty cols " + columns + " rows 40; exec env HOME=. TERM=xterm ./multilog " + arguments;
    return checkout.start("script", "-qec", command, "/dev/null");
  }

  private Child topLevel(String arguments) throws Exception {
    return onTerminal(120, "repl " + arguments).expect(PROMPT);
  }

  @Test
  void aNameIsCompletedAndAQuerySpansLines() throws Exception {
    try (Child terminal = topLevel(QUEENS)) {
      terminal.send("quee\t(4,\rQs).\r").expect("Qs = [3,1,4,2]");
      terminal.send(";").expect(" ;").expect("Qs = [2,4,1,3]");
      terminal.send("\r").expect(PROMPT).send("halt(4).\r");
      assertThat(terminal.finish().status()).isEqualTo(4);
    }
  }

  @Test
  void historyOutlivesTheProcess() throws Exception {
    try (Child terminal = topLevel("")) {
      terminal.send("X is 111 * 111.\r").expect("X = 12321.").expect(PROMPT).send(CONTROL_D);
      assertThat(terminal.finish().status()).isZero();
    }
    try (Child terminal = topLevel("")) {
      terminal.send(UP + "\r").expect("X = 12321.");
    }
  }

  @Test
  void anArrowKeyAfterAnAnswerLeavesNothingBehind() throws Exception {
    try (Child terminal = topLevel("")) {
      terminal.send("between(41, 43, X).\r").expect("X = 41").send(UP).expect(PROMPT);
      terminal.send("Y is 6 * 7.\r").expect("Y = 42.");
    }
  }

  @Test
  void controlCStopsASearchAWaitOrALineAndKeepsTheTopLevel() throws Exception {
    try (Child terminal = topLevel("")) {
      for (String busy : new String[] {"repeat, fail", "read(_)"}) {
        terminal.send("X is 6 * 7, writeln(busy(X)), " + busy + ".\r").expect("busy(42)");
        terminal.send(CONTROL_C).expect("Interrupted.").expect(PROMPT);
      }
      terminal.send("half(").expect("half(").send(CONTROL_C).expect(PROMPT);
      terminal.send("Y is 2 + 2.\r").expect("Y = 4.");
    }
  }

  @Test
  void makeReloadsTheFiles() throws Exception {
    Path file = Files.writeString(checkout.root().resolve("edited.pl"), "version(old).");
    try (Child terminal = topLevel("edited.pl")) {
      terminal.send("version(X).\r").expect("X = old.").expect(PROMPT);
      Files.writeString(file, "version(new).");
      terminal.send("make. version(X).\r").expect("X = new.");
    }
  }

  @Test
  void aNarrowWindowTakesALongQuery() throws Exception {
    try (Child terminal = onTerminal(20, "repl").expect(PROMPT)) {
      terminal.send("atom_length(longer_than_the_window_is_wide, N).\r").expect("N = 30.");
    }
  }

  @Test
  void theProgressLineNeverWrapsAndControlCErasesIt() throws Exception {
    try (Child terminal = onTerminal(20, "solve -q 'true ; repeat, fail'")) {
      terminal.expect("true").expect(ERASE_LINE + "\033[?7l").expect(" s, 1 answer, ");
      Outcome outcome = terminal.expect(" a second\033[?7h").send(CONTROL_C).finish();

      assertThat(outcome.out()).endsWith(ERASE_LINE);
      assertThat(outcome.status()).isEqualTo(130);
    }
  }

  @Test
  void theTopLevelShowsProgressToo() throws Exception {
    try (Child terminal = topLevel(QUEENS)) {
      terminal.send("queens(20, _), fail.\r").expect(" environments a second");
      terminal.send(CONTROL_C).expect(ERASE_LINE).expect("Interrupted.");
    }
  }

  @Test
  void aPipeGetsNoProgress() throws Exception {
    try (Child terminal = onTerminal(80, "solve -q 'repeat, fail' --timeout 2 | cat")) {
      assertThat(terminal.finish().out()).contains("time limit").doesNotContain("a second");
    }
  }
}
