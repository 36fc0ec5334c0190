package org.multilog.core.io;

import org.multilog.core.spi.Args;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * How far a stream has come.
 *
 * @param line counted from 1
 * @param column counted from 0
 */
public record StreamPosition(long characters, long line, long column) {
  private static final Functor FUNCTOR = Functor.of("$stream_position", 3);

  /** The position that {@link #toTerm} gave this term for. */
  public static StreamPosition of(Term term) {
    if (Args.bound(term) instanceof Struct position
        && position.functor() == FUNCTOR
        && position.arg(0) instanceof Int characters
        && position.arg(1) instanceof Int line
        && position.arg(2) instanceof Int column) {
      return new StreamPosition(characters.value(), line.value(), column.value());
    }
    throw PrologError.domain("stream_position", term.deref());
  }

  public Term toTerm() {
    return Struct.of(FUNCTOR, Int.of(characters), Int.of(line), Int.of(column));
  }
}
