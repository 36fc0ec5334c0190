package org.multilog.cluster;

import java.util.List;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.lane.Counters;

/**
 * All that comes of a task. The driver takes one for each order, so no other attempt counts.
 *
 * @param count the answers that it has only counted
 * @param pieces what takes the place of its part
 */
record TaskResult(long count, List<Piece> pieces, Counters counters) {
  byte[] encode() {
    Encoder out = new Encoder().number(count);
    out.list(pieces, piece -> Piece.write(piece, out));
    CounterTransfer.write(counters, out);
    return out.toBytes();
  }

  static TaskResult decode(byte[] message) {
    Decoder in = new Decoder(message);
    return new TaskResult(in.number(), in.list(() -> Piece.read(in)), CounterTransfer.read(in));
  }
}
