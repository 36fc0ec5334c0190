package org.multilog.cluster;

import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;

/**
 * What one task is to do.
 *
 * @param nanos its time slice. With none, it only opens its part
 * @param pieces the number into which it divides what it hands back
 * @param bytes how much of answers it may gather before it stops
 */
record TaskSpec(Piece.Unsearched source, Wanted wanted, long nanos, int pieces, int bytes) {
  byte[] encode() {
    Encoder out = new Encoder();
    Piece.write(source, out);
    return out.text(wanted.name()).number(nanos).number(pieces).number(bytes).toBytes();
  }

  static TaskSpec decode(byte[] message) {
    Decoder in = new Decoder(message);
    Piece.Unsearched source = (Piece.Unsearched) Piece.read(in);
    return new TaskSpec(source, Wanted.valueOf(in.text()), in.number(), in.index(), in.index());
  }
}
