package org.multilog.cluster;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;

/** A process after a round, as messages. A cluster may keep it anywhere, or work it out again. */
public final class Turn implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A process before its first round. */
  public static final Turn NONE = new Turn(new byte[0][], new byte[0][], new byte[0]);

  /** What it has received in each round so far, which determines all that it holds. */
  private final byte[][] log;

  /** What it sends to each process, which is empty for nothing. */
  private final byte[][] post;

  private final byte[] report;

  Turn(byte[][] log, byte[][] post, byte[] report) {
    this.log = log;
    this.post = post;
    this.report = report;
  }

  /** All of it as one message. */
  public byte[] encode() {
    Encoder out = new Encoder();
    out.list(List.of(log), out::bytes);
    out.list(List.of(post), out::bytes);
    return out.bytes(report).toBytes();
  }

  public static Turn decode(byte[] message) {
    Decoder in = new Decoder(message);
    byte[][] log = in.list(in::bytes).toArray(new byte[0][]);
    return new Turn(log, in.list(in::bytes).toArray(new byte[0][]), in.bytes());
  }

  /** What the driver is told: whether it is busy, its answers, any failure, and its statistics. */
  public byte[] report() {
    return report;
  }

  /** The log with one more round. Letters go by sender, whatever order the shuffle gave them. */
  public byte[][] logWith(Iterable<byte[]> bundles) {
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
  public <T> Iterator<T> bundles(int sender, BiFunction<Integer, byte[], T> addressed) {
    return IntStream.range(0, post.length)
        .filter(receiver -> post[receiver].length > 0)
        .mapToObj(to -> addressed.apply(to, new Encoder().number(sender).bytes(post[to]).toBytes()))
        .iterator();
  }
}
