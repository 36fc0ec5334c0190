package org.multilog.core.io;

import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** One query's current input and output. Redirecting them leaves other queries alone. */
public final class CurrentStreams {
  private static final Atom USER = Atom.of("user");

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
