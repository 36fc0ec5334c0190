package org.multilog.cluster;

import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.term.Term;
import org.multilog.term.internal.FromEngine;

/**
 * All the answers of a query, in order. Where a task stops depends on the clock, so a search that
 * balances itself cannot be done again in the same pieces. It therefore runs first, and each task
 * leaves either its answers or, if that is shorter, its part and their number.
 *
 * @param batched whether each message is such a batch, to {@link #open}, and not one answer
 */
public record FoundAnswers(List<byte[]> messages, boolean batched) {
  /** The answers of a batch, which are the same whenever it is opened. */
  public static Iterator<byte[]> open(
      byte[] batch, Supplier<ProgramBroadcast> program, Platform.TaskControl task) {
    Spliterator<Term[]> answers =
        Spliterators.spliteratorUnknownSize(
            new Batch(batch).open(program, task), Spliterator.ORDERED);
    return StreamSupport.stream(answers, false).map(values -> message(values, false)).iterator();
  }

  /** The value of each variable in an answer. */
  public static List<org.multilog.term.Term> values(byte[] answer) {
    return Stream.of(new Decoder(answer).tuple()).map(new FromEngine()::convert).toList();
  }

  /** Whether the well-founded semantics leaves an answer neither true nor false. */
  public static boolean isUndefined(byte[] answer) {
    Decoder in = new Decoder(answer);
    in.tuple();
    return in.flag();
  }

  static byte[] message(Term[] values, boolean undefined) {
    return new Encoder().tuple(values).flag(undefined).toBytes();
  }
}
