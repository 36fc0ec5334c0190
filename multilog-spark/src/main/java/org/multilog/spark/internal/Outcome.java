package org.multilog.spark.internal;

import java.util.List;
import org.multilog.core.lane.Counters;
import org.multilog.spark.wire.Decoder;
import org.multilog.spark.wire.Encoder;

/**
 * All that comes of a task. The driver takes one for each order, so no other attempt counts.
 *
 * @param count the answers that it has only counted
 * @param pieces what takes the place of its part
 */
record Outcome(long count, List<Piece> pieces, Counters counters) {
  byte[] encode() {
    Encoder out = new Encoder().number(count);
    out.list(pieces, piece -> Piece.write(piece, out));
    Tallies.write(counters, out);
    return out.toBytes();
  }

  static Outcome decode(byte[] message) {
    Decoder in = new Decoder(message);
    return new Outcome(in.number(), in.list(() -> Piece.read(in)), Tallies.read(in));
  }
}
