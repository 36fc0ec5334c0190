package org.multilog.cluster;

import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.cluster.wire.PartCodec;
import org.multilog.core.region.Part;

/** A segment of a region in some state. A region is a list of them, in Prolog's order. */
sealed interface Piece permits Piece.Unsearched, Piece.Failed, Batch {
  /** What it weighs in the driver's memory. */
  int bytes();

  /**
   * A part that is yet to be searched.
   *
   * @param skip the number of its answers that pieces before it hold
   * @param tries how often it has proved too long for a task and could not be divided
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares a message.
  record Unsearched(byte[] part, long skip, int tries) implements Piece {
    /** The tries of a part that has more answers than a task may hold. The driver searches it. */
    static final int FOR_THE_DRIVER = Integer.MAX_VALUE;

    Unsearched(Part part) {
      this(PartCodec.encode(part), 0, 0);
    }

    @Override
    public int bytes() {
      return part.length;
    }
  }

  /** What ends the region, if the pieces before it all end. */
  @SuppressWarnings("ArrayRecordComponent") // As above.
  record Failed(byte[] failure) implements Piece {
    @Override
    public int bytes() {
      return failure.length;
    }
  }

  static void write(Piece piece, Encoder out) {
    if (piece instanceof Unsearched left) {
      out.number(0).bytes(left.part).number(left.skip).number(left.tries);
    } else if (piece instanceof Batch batch) {
      out.number(1).bytes(batch.message());
    } else {
      out.number(2).bytes(((Failed) piece).failure);
    }
  }

  static Piece read(Decoder in) {
    return switch (in.index()) {
      case 0 -> new Unsearched(in.bytes(), in.number(), in.index());
      case 1 -> new Batch(in.bytes());
      default -> new Failed(in.bytes());
    };
  }
}
