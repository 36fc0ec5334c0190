package org.multilog.core.unit;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.multilog.core.io.Messages;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.unit.frozen.InternPool;

/** What the processes of one query have in common: constant things, and the account of memory. */
final class SharedContext {
  final Task task;
  final InternPool pool;
  final Lanes lanes;

  /** Whether an instance of a known query or answer is dropped. */
  final boolean subsuming;

  final LongAdder queries;
  final LongAdder answers;
  final LongAdder joins;
  private final AtomicLong held = new AtomicLong();

  SharedContext(Task task, InternPool pool, Lanes lanes, boolean subsuming) {
    this.subsuming = subsuming;
    this.task = task;
    this.pool = pool;
    this.lanes = lanes;
    this.queries = task.counts().counter("queries");
    this.answers = task.counts().counter("answers");
    this.joins = task.counts().counter("joins");
  }

  /** Notes that a process holds more bytes, and stops it if the query is beyond a limit. */
  void poll(long moreBytes) {
    task.limits().poll();
    if (held.addAndGet(moreBytes) + pool.bytes() > task.limits().memory()) {
      throw outOfMemory();
    }
  }

  static PrologError outOfMemory() {
    return Messages.withReason(
        Struct.of("resource_error", Atom.of("memory")),
        "unit resolution keeps every query and answer");
  }
}
