package org.multilog.cluster;

import java.util.ArrayList;
import java.util.List;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.multi.remote.Slice;
import org.multilog.core.term.Term;

/** One try at a part, with the answers that it has found. */
final class TaskAttempt implements AutoCloseable {
  final Slice slice;
  final long started = System.nanoTime();
  int levels;
  boolean finished;

  private final Piece.Unsearched source;
  private final Wanted wanted;
  private final List<Term[]> found = new ArrayList<>();
  private final Encoder values = Batch.values();
  private long seen;
  private long written;

  TaskAttempt(Slice slice, Piece.Unsearched source, Wanted wanted) {
    this.slice = slice;
    this.source = source;
    this.wanted = wanted;
  }

  /** Advances one level. */
  void step() {
    finished = !slice.take(found);
    levels++;
    for (Term[] answer : found) {
      if (seen++ >= source.skip() && !isCheaperToSearchAgain()) {
        values.tuple(answer);
        written++;
      }
    }
    found.clear();
  }

  long nanos() {
    return System.nanoTime() - started;
  }

  /** The answers that are new. */
  long answers() {
    return Math.max(0, seen - source.skip());
  }

  /** The bytes that they take, or would take as values. */
  long bytes() {
    return values.size() * answers() / Math.max(1, written);
  }

  /** Adds the answers to some pieces, if there are any. */
  void addTo(List<Piece> pieces) {
    if (answers() > 0) {
      pieces.add(
          isCheaperToSearchAgain()
              ? Batch.firstOf(source, answers())
              : new Batch(values.toBytes()));
    }
  }

  private boolean isCheaperToSearchAgain() {
    return wanted == Wanted.SOURCES && written > 0 && values.size() > source.bytes();
  }

  @Override
  public void close() {
    slice.close();
  }
}
