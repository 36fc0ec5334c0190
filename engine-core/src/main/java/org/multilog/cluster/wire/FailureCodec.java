package org.multilog.cluster.wire;

import java.util.List;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.PrologError;

/**
 * What ends a search, as a message. It travels as a result: thrown, it would make the cluster
 * retry, and would end the job before the answers that Prolog gives first.
 */
public final class FailureCodec {
  private static final int ERROR = 0;
  private static final int FALLBACK = 1;
  private static final int FAULT = 2;
  private static final int REFUSAL = 3;

  private FailureCodec() {}

  /**
   * The message for a failure of the search. Any other is thrown again, for the cluster to handle.
   */
  public static byte[] encode(RuntimeException failure) {
    Encoder out = new Encoder();
    if (failure instanceof PrologError error) {
      out.number(ERROR).term(error.ball()).origin(error.origin());
    } else if (failure instanceof TooComplex || failure instanceof Encoder.Immovable) {
      out.number(FALLBACK);
    } else if (failure instanceof BackendFailure) {
      out.number(FAULT).text(String.valueOf(failure.getMessage()));
    } else if (failure instanceof LoadFailure refusal) {
      SourceMessage first = refusal.errors().get(0);
      out.number(REFUSAL).text(first.file()).number(first.line()).number(first.column());
      out.text(first.message());
    } else {
      throw failure;
    }
    return out.toBytes();
  }

  public static RuntimeException decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    return switch (in.index()) {
      case ERROR -> new PrologError(in.term(), in.origin());
      case FALLBACK -> new TooComplex();
      case FAULT -> new BackendFailure("on an executor, " + in.text());
      default ->
          new LoadFailure(
              List.of(
                  new SourceMessage(
                      SourceMessage.Severity.ERROR, in.text(), in.index(), in.index(), in.text())));
    };
  }
}
