package org.multilog.cluster;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.cluster.wire.PartCodec;
import org.multilog.core.lane.Counters;
import org.multilog.core.multi.remote.Slice;
import org.multilog.core.term.Term;

/** Answers that have been found: the values themselves, or a part in which to find them again. */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares a message.
record Batch(byte[] message) implements Piece {
  /** A message to which each answer is to be added as a tuple. */
  static Encoder values() {
    return new Encoder().flag(false);
  }

  /** So many answers of a part, after those that it skips. They are the same on every search. */
  static Batch firstOf(Unsearched source, long answers) {
    Encoder out = new Encoder().flag(true).bytes(source.part());
    return new Batch(out.number(source.skip()).number(answers).toBytes());
  }

  @Override
  public int bytes() {
    return message.length;
  }

  /** The answers of a batch that holds their values, made as they are asked for. */
  Iterator<Term[]> tuples() {
    Decoder in = new Decoder(message);
    in.flag();
    return Stream.iterate(in, Decoder::hasMore, same -> same).map(Decoder::tuple).iterator();
  }

  /** The answers of any batch. The program is only needed to search again. */
  Iterator<Term[]> open(Supplier<ProgramBroadcast> broadcast, Platform.TaskControl task) {
    Decoder in = new Decoder(message);
    if (!in.flag()) {
      return tuples();
    }
    ProgramBroadcast program = broadcast.get();
    Slice slice =
        program
            .slicer()
            .start(PartCodec.decode(in.bytes()), false, program.limitsOf(task), new Counters());
    task.onCompletion(slice::close);
    return new Again(slice, in.number(), in.number());
  }

  private static final class Again implements Iterator<Term[]> {
    private final Slice slice;
    private final List<Term[]> found = new ArrayList<>();
    private long next;
    private long left;

    Again(Slice slice, long skip, long answers) {
      this.slice = slice;
      next = skip;
      left = answers;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Term[] next() {
      while (next >= found.size()) {
        next -= found.size();
        found.clear();
        if (!slice.take(found) && found.isEmpty()) {
          throw new NoSuchElementException();
        }
      }
      left--;
      return found.get((int) next++);
    }
  }
}
