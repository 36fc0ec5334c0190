package org.multilog.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** An engine's open streams and their aliases. Its queries share them. */
public final class Streams {
  private static final Atom USER_INPUT = Atom.of("user_input");
  private static final Atom USER_OUTPUT = Atom.of("user_output");
  private static final Atom USER_ERROR = Atom.of("user_error");

  /** A process has few file descriptors, and the host needs some of them. */
  private static final int MOST_FILES = 900;

  private final Semaphore files = new Semaphore(MOST_FILES);
  private boolean closed;
  private final PromptedInput keyboard;
  private final Source userInput;
  private final Sink userOutput;
  private final Sink userError;
  private final Set<PrologStream> open = new LinkedHashSet<>();
  private final Map<Atom, PrologStream> aliases = new LinkedHashMap<>();

  /** Streams over the host's three, which are flushed but never closed. */
  public Streams(InputStream input, Writer output, Writer error) {
    StreamSettings reading =
        new StreamSettings(StreamSettings.Mode.READ, false, StreamSettings.AtEnd.RESET, null, null);
    StreamSettings writing = StreamSettings.text(StreamSettings.Mode.APPEND, null);
    userOutput = new Sink(output, writing, null);
    userError = new Sink(error, writing, userOutput);
    keyboard = new PromptedInput(input, userOutput);
    userInput = new Source(keyboard, reading);
    open.addAll(List.of(userInput, userOutput, userError));
    restoreStandardAliases();
  }

  public Source userInput() {
    return userInput;
  }

  public Sink userOutput() {
    return userOutput;
  }

  public Sink userError() {
    return userError;
  }

  /** What is written before standard input is waited for: at first nothing. */
  public String prompt() {
    return keyboard.prompt;
  }

  public void setPrompt(String prompt) {
    keyboard.prompt = prompt;
  }

  /** Opens the file of the settings, or gives null if too many are open. */
  @Nullable PrologStream open(Term name, StreamSettings settings) {
    if (!files.tryAcquire()) {
      return null;
    }
    try {
      return add(FileAccess.open(Objects.requireNonNull(settings.file()), settings));
    } catch (IOException failure) {
      files.release();
      throw FileAccess.failure("open", name, failure);
    }
  }

  PrologStream open(String text) {
    StreamSettings settings = StreamSettings.text(StreamSettings.Mode.READ, null);
    return add(new Source(new StringReader(text), settings));
  }

  /** Stops listing a stream that needs no closing, so that it lasts only as long as its handle. */
  synchronized void unlist(PrologStream stream) {
    open.remove(stream);
  }

  /** The open streams, oldest first. */
  public synchronized List<PrologStream> all() {
    return new ArrayList<>(open);
  }

  public synchronized @Nullable PrologStream named(Atom alias) {
    return aliases.get(alias);
  }

  public synchronized void setAlias(Atom alias, PrologStream stream) {
    if (aliases.put(alias, stream) == null) {
      Watch.keep(1, alias);
    }
  }

  /** The streams that have an alias. */
  synchronized Set<PrologStream> named() {
    return new HashSet<>(aliases.values());
  }

  public synchronized List<Atom> aliasesOf(PrologStream stream) {
    List<Atom> names = new ArrayList<>();
    for (Map.Entry<Atom, PrologStream> alias : aliases.entrySet()) {
      if (alias.getValue() == stream) {
        names.add(alias.getKey());
      }
    }
    return names;
  }

  /** Writes out what the standard output holds back. */
  public void flush() {
    userOutput.flush();
  }

  /** Closes a stream, unless it is one of the host's. */
  public void close(PrologStream stream) {
    if (stream == userOutput) {
      flush();
    } else if (stream != userInput && stream != userError) {
      forget(stream);
      stream.close();
    }
  }

  /** Closes all streams, even if one fails, so that no file loses what was written to it. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    keyboard.close();
    PrologError first = null;
    for (PrologStream stream : all()) {
      try {
        close(stream);
      } catch (PrologError failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private synchronized PrologStream add(PrologStream stream) {
    if (closed) {
      // A query that is still ending has opened it, and nobody is left to close it.
      stream.close();
      return stream;
    }
    open.add(stream);
    return stream;
  }

  private synchronized void forget(PrologStream stream) {
    if (open.remove(stream) && stream.settings().file() != null) {
      files.release();
    }
    for (Atom alias : aliasesOf(stream)) {
      aliases.remove(alias);
      Watch.keep(-1, alias);
    }
    restoreStandardAliases();
  }

  private void restoreStandardAliases() {
    aliases.putIfAbsent(USER_INPUT, userInput);
    aliases.putIfAbsent(USER_OUTPUT, userOutput);
    aliases.putIfAbsent(USER_ERROR, userError);
  }
}
