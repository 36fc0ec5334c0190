package org.multilog.cli.repl;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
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
  private static final int ESCAPE = 0x1B;
  private static final long ESCAPE_MILLISECONDS = 20;

  private final Terminal terminal;
  private final LineReader reader;
  private final TypedInput input;
  private final Queue<String> typedAhead = new ArrayDeque<>();
  private Supplier<List<String>> names = List::of;
  private volatile boolean interrupted;

  public Prompt() throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
    input = new TypedInput(terminal.reader());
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
    return input;
  }

  public void completeWith(Supplier<List<String>> predicateNames) {
    names = predicateNames;
  }

  /** The next query, which may span lines or share one; or null at the end of the input. */
  public @Nullable String readQuery() {
    while (typedAhead.isEmpty()) {
      try {
        String text = isInteractive() ? readEdited() : readPiped();
        typedAhead.addAll(QueryParser.split(text).texts());
      } catch (EndOfFileException | IOException e) {
        return null;
      }
    }
    return typedAhead.remove();
  }

  private String readEdited() {
    try {
      return reader.readLine("?- ");
    } catch (UserInterruptException e) {
      return ""; // Ctrl-C discards what was typed.
    }
  }

  private String readPiped() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = input.readLine(); !line.isEmpty(); line = input.readLine()) {
      if (QueryParser.split(text.append(line).toString()).complete()) {
        break;
      }
    }
    if (text.isEmpty()) {
      throw new EOFException();
    }
    return text.toString();
  }

  /** Waits for one key, and says whether it asks for another answer. */
  public boolean wantsMore() {
    if (!isInteractive()) {
      return true;
    }
    Attributes saved = terminal.enterRawMode();
    try {
      int key = input.readKey();
      // An arrow key is several characters, which must not spill into the next query.
      for (int rest = key; key == ESCAPE && rest >= 0; ) {
        rest = terminal.reader().read(ESCAPE_MILLISECONDS);
      }
      return KEYS_FOR_MORE.indexOf(key) >= 0;
    } catch (IOException e) {
      return false;
    } finally {
      terminal.setAttributes(saved);
    }
  }

  /** Runs an action, during which Ctrl-C interrupts this thread instead of ending the process. */
  public void interruptibly(Runnable action) {
    Thread thread = Thread.currentThread();
    interrupted = false;
    Terminal.SignalHandler saved =
        terminal.handle(
            Terminal.Signal.INT,
            signal -> {
              interrupted = true;
              thread.interrupt();
            });
    try {
      action.run();
    } finally {
      terminal.handle(Terminal.Signal.INT, saved);
      Thread.interrupted();
      if (interrupted) {
        typedAhead.clear();
      }
    }
  }

  /** Whether Ctrl-C came during the last action. */
  public boolean wasInterrupted() {
    return interrupted;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
