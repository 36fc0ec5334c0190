package org.multilog.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.multilog.spark.wire.Decoder;
import org.multilog.spark.wire.Encoder;
import scala.Tuple2;

/** A process after a round, as messages. Spark may keep it anywhere, or work it out again. */
final class Turn implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What it has received in each round so far, which determines all that it holds. */
  final byte[][] log;

  /** What it sends to each process, which is empty for nothing. */
  final byte[][] post;

  /** What the driver is told: whether it is busy, its answers, any failure, and its statistics. */
  final byte[] report;

  Turn(byte[][] log, byte[][] post, byte[] report) {
    this.log = log;
    this.post = post;
    this.report = report;
  }

  /** The log with one more round. Letters go by sender, whatever order the shuffle gave them. */
  byte[][] logWith(Iterable<byte[]> bundles) {
    Map<Integer, byte[]> bySender = new TreeMap<>();
    for (byte[] bundle : bundles) {
      Decoder in = new Decoder(bundle);
      bySender.put(in.index(), in.bytes());
    }
    Encoder inbox = new Encoder();
    bySender.values().forEach(inbox::bytes);
    byte[][] longer = Arrays.copyOf(log, log.length + 1);
    longer[log.length] = inbox.toBytes();
    return longer;
  }

  /** Its letters in a bundle for each receiver. */
  Iterator<Tuple2<Integer, byte[]>> bundles(int sender) {
    return IntStream.range(0, post.length)
        .filter(receiver -> post[receiver].length > 0)
        .mapToObj(to -> new Tuple2<>(to, new Encoder().number(sender).bytes(post[to]).toBytes()))
        .iterator();
  }
}
