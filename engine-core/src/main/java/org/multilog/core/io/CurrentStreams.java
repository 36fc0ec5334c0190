package org.multilog.core.io;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/**
 * One query's current input and output, and the streams that it has opened. Redirecting them leaves
 * other queries alone.
 */
public final class CurrentStreams implements Footprint.Holder {
  private static final Atom USER = Atom.of("user");

  /** A stream with its buffers. */
  private static final int STREAM_BYTES = 24_000;

  private static final int FIRST_SWEEP = 64;

  /** Each stream that the query has opened, with its bytes. Closed ones are swept now and then. */
  private final Map<PrologStream, Long> opened = new HashMap<>();

  private int nextSweep = FIRST_SWEEP;
  private boolean ranOutOfFiles;
  private final Streams streams;
  private Source input;
  private Sink output;

  public CurrentStreams(Streams streams) {
    this.streams = streams;
    this.input = streams.userInput();
    this.output = streams.userOutput();
  }

  public static CurrentStreams of(Context context) {
    return context.service(CurrentStreams.class);
  }

  /** The streams of the whole engine. */
  public Streams shared() {
    return streams;
  }

  /** Opens the file of the settings, which {@link FileAccess#path} has given. */
  public PrologStream open(Term name, StreamSettings settings) {
    PrologStream stream = streams.open(name, settings);
    if (stream == null) {
      ranOutOfFiles = true;
      throw PrologError.resource("max_files");
    }
    return own(stream, 0);
  }

  /** Opens a text for reading. */
  public PrologStream open(String text) {
    Watch.require((long) STREAM_BYTES + text.length());
    return own(streams.open(text), text.length());
  }

  /**
   * Ends the query. Its streams stay open for later ones, unless it is asked to close them or has
   * run out of files.
   */
  public synchronized void end(boolean closingAll) {
    Set<PrologStream> named = opened.isEmpty() ? Set.of() : streams.named();
    for (PrologStream stream : opened.keySet()) {
      if ((closingAll || ranOutOfFiles) && !stream.isClosed()) {
        streams.close(stream);
      } else if (stream.settings().file() == null && !named.contains(stream)) {
        streams.unlist(stream);
      }
    }
    opened.clear();
  }

  @Override
  public synchronized void measure(Footprint footprint) {
    for (Map.Entry<PrologStream, Long> stream : opened.entrySet()) {
      footprint.addBytes(stream.getKey().isClosed() ? 0 : stream.getValue());
    }
  }

  private synchronized PrologStream own(PrologStream stream, long textBytes) {
    if (opened.size() >= nextSweep) {
      opened.keySet().removeIf(PrologStream::isClosed);
      nextSweep = FIRST_SWEEP + 2 * opened.size();
    }
    opened.put(stream, STREAM_BYTES + textBytes);
    return stream;
  }

  /** The current input. Once that is closed, it is the standard input again. */
  public Source input() {
    return input.isClosed() ? streams.userInput() : input;
  }

  public Sink output() {
    return output.isClosed() ? streams.userOutput() : output;
  }

  public void setInput(Source source) {
    input = source;
  }

  public void setOutput(Sink sink) {
    output = sink;
  }

  /** The open stream that a handle or an alias stands for. */
  public PrologStream stream(Term term) {
    Term handle = Args.bound(term);
    PrologStream stream;
    if (handle instanceof Atom alias) {
      stream =
          switch (alias.name()) {
            case "current_input" -> input();
            case "current_output" -> output();
            default -> streams.named(alias);
          };
    } else if (handle instanceof PrologStream given) {
      stream = given;
    } else {
      throw PrologError.domain("stream_or_alias", handle);
    }
    if (stream == null || stream.isClosed()) {
      throw PrologError.existence("stream", handle);
    }
    return stream;
  }

  public Source source(Term term) {
    if ((term.deref() == USER ? streams.userInput() : stream(term)) instanceof Source source) {
      return source;
    }
    throw PrologError.permission("input", "stream", term.deref());
  }

  public Sink sink(Term term) {
    if ((term.deref() == USER ? streams.userOutput() : stream(term)) instanceof Sink sink) {
      return sink;
    }
    throw PrologError.permission("output", "stream", term.deref());
  }

  /** What a goal writes to the current output until its first solution, or null if it fails. */
  public @Nullable String capture(Solver solver, Term goal) {
    StringWriter text = new Capture();
    Sink memory = new Sink(text, StreamSettings.text(StreamSettings.Mode.WRITE, null), null);
    Sink before = output;
    output = memory;
    try {
      return solver.once(goal) ? text.toString() : null;
    } finally {
      output = before;
      streams.close(memory);
    }
  }

  /** Text that a query holds, and that must therefore keep within its memory. */
  private static final class Capture extends StringWriter {
    @Override
    public void write(String text, int offset, int length) {
      Watch.require((long) getBuffer().length() + length);
      super.write(text, offset, length);
    }
  }
}
