package org.multilog.core.io;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;

/**
 * An open or closed stream. It is its own handle in terms.
 *
 * <p>A binary stream is a stream of the characters 0 to 255, so both kinds share one
 * implementation.
 */
public abstract sealed class PrologStream extends Opaque permits Source, Sink {
  private static final AtomicLong COUNT = new AtomicLong();

  private final long number = COUNT.getAndIncrement();
  private final StreamSettings settings;
  private volatile boolean closed;

  PrologStream(StreamSettings settings) {
    this.settings = settings;
  }

  public StreamSettings settings() {
    return settings;
  }

  public boolean isClosed() {
    return closed;
  }

  public abstract StreamPosition position();

  /** Lets go of what lies behind the stream. */
  abstract void release() throws IOException;

  final void close() {
    closed = true;
    try {
      release();
    } catch (IOException failure) {
      throw failure("close", failure);
    }
  }

  final PrologError failure(String action, IOException cause) {
    return Messages.withReason(Struct.of("io_error", Atom.of(action), this), cause.getMessage());
  }

  @Override
  public final String toString() {
    return "<stream>(" + number + ")";
  }
}
