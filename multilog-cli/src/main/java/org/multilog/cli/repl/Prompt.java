package org.multilog.cli.repl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The user's side of the top level. In a pipe it shows no prompt and wants every answer. */
public final class Prompt implements AutoCloseable {
  private static final String KEYS_FOR_MORE = "; \tn";

  private final Terminal terminal;
  private final LineReader reader;
  private Supplier<List<String>> names = List::of;

  public Prompt() throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new QueryParser())
            .completer(
                (editor, line, found) -> names.get().forEach(name -> found.add(candidate(name))))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
            .build();
    if (isInteractive()) {
      String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
      reader.setVariable(LineReader.HISTORY_FILE, Path.of(home, ".multilog_history"));
    }
  }

  /** A name that is completed with no space after it, since a bracket must follow at once. */
  private static Candidate candidate(String name) {
    return new Candidate(name, name, null, null, null, null, false);
  }

  public boolean isInteractive() {
    return !terminal.getType().startsWith(Terminal.TYPE_DUMB);
  }

  /** What the user types, for a program that reads. */
  public InputStream input() {
    return terminal.input();
  }

  public void completeWith(Supplier<List<String>> predicateNames) {
    names = predicateNames;
  }

  /** The next query, which may span lines; empty after Ctrl-C, and null at the end of the input. */
  public @Nullable String readQuery() {
    try {
      return isInteractive() ? reader.readLine("?- ") : readPiped();
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException | IOException e) {
      return null;
    }
  }

  private @Nullable String readPiped() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = terminal.reader().read(); next >= 0; next = terminal.reader().read()) {
      text.append((char) next);
      if (next == '\n' && QueryParser.isComplete(text)) {
        break;
      }
    }
    if (text.isEmpty()) {
      return null;
    }
    return QueryParser.isBlank(text) ? "" : text.toString();
  }

  /** Waits for one key, and says whether it asks for another answer. */
  public boolean wantsMore() {
    if (!isInteractive()) {
      return true;
    }
    Attributes saved = terminal.enterRawMode();
    try {
      return KEYS_FOR_MORE.indexOf(terminal.reader().read()) >= 0;
    } catch (IOException e) {
      return false;
    } finally {
      terminal.setAttributes(saved);
    }
  }

  /** Runs an action, during which Ctrl-C interrupts this thread instead of ending the process. */
  public void interruptibly(Runnable action) {
    Thread thread = Thread.currentThread();
    Terminal.SignalHandler saved =
        terminal.handle(Terminal.Signal.INT, signal -> thread.interrupt());
    try {
      action.run();
    } finally {
      terminal.handle(Terminal.Signal.INT, saved);
      Thread.interrupted();
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
