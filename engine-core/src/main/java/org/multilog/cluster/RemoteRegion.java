package org.multilog.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.PartCodec;
import org.multilog.core.engine.Budget;
import org.multilog.core.multi.remote.Slice;
import org.multilog.core.region.Cluster;
import org.multilog.core.term.Term;

/** The answers of a dispatched region as terms, a few at a time. */
final class RemoteRegion implements Cluster.Remote {
  private static final int ANSWERS_AT_ONCE = 1024;

  private final Dispatch dispatch;
  private final ProgramBroadcast broadcast;
  private final Budget budget;
  private Iterator<Term[]> batch = Collections.emptyIterator();

  /** A piece that only the driver can search, and the answers of it that have been given. */
  private @Nullable Slice own;

  private long toSkip;

  RemoteRegion(Dispatch dispatch, ProgramBroadcast broadcast, Budget budget) {
    this.dispatch = dispatch;
    this.broadcast = broadcast;
    this.budget = budget;
  }

  @Override
  public boolean take(List<Term[]> answers) {
    if (own != null) {
      List<Term[]> found = new ArrayList<>();
      if (!own.take(found)) {
        own.close();
        own = null;
      }
      found.stream().skip(toSkip).forEach(answers::add);
      toSkip = Math.max(0, toSkip - found.size());
    } else if (batch.hasNext()) {
      for (int i = 0; i < ANSWERS_AT_ONCE && batch.hasNext(); i++) {
        answers.add(batch.next());
      }
    } else if (dispatch.isDone()) {
      return false;
    } else {
      begin(dispatch.next());
    }
    return true;
  }

  private void begin(@Nullable Piece piece) {
    if (piece instanceof Batch found) {
      batch = found.tuples();
    } else if (piece instanceof Piece.Unsearched left) {
      own =
          broadcast.slicer().start(PartCodec.decode(left.part()), false, budget, budget.counters());
      toSkip = left.skip();
    }
  }

  @Override
  public long count() {
    return dispatch.count();
  }

  @Override
  public void close() {
    if (own != null) {
      own.close();
    }
    dispatch.close();
  }
}
