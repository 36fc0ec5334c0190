package org.multilog.core.engine;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Limits;
import org.multilog.core.sld.Machine;
import org.multilog.core.strategy.Counts;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.Pass;
import org.multilog.core.view.View;

/** The limits of one query, and the record of what it has used. Any thread may call it. */
public final class Budget implements Limits {
  private static final Duration ENDLESS = Duration.ofNanos(Long.MAX_VALUE);

  private final SourceMessage.Listener listener;
  private final long memory;
  private final long deviceMemory;
  private final long start = System.nanoTime();
  private final long nanos;

  /** The bounds of the query whose predicate in Java has started this one, if one has. */
  private final @Nullable Bounds outer = Watch.current();

  private final Counters counters = new Counters();
  private volatile Stopped.@Nullable Reason stopped;
  private volatile @Nullable Machine machine;
  private volatile boolean limitsAnswers;
  private volatile boolean isolated;
  private final AtomicLong kept = new AtomicLong();
  private volatile @Nullable Counts counts;
  private volatile @Nullable Cluster cluster;

  Budget(Settings settings, @Nullable Duration timeout) {
    this.listener = settings.listener();
    this.memory = settings.memoryBytes();
    // The default follows the Java heap, which says nothing of a device.
    this.deviceMemory = settings.memory() == Settings.DEFAULT_MEMORY ? Long.MAX_VALUE : memory;
    this.nanos =
        timeout == null || timeout.compareTo(ENDLESS) > 0 ? Long.MAX_VALUE : timeout.toNanos();
  }

  /** Makes the query throw {@link Stopped} soon. */
  public void cancel() {
    stopped = Stopped.Reason.CANCELLED;
  }

  @Override
  public void poll() {
    if (outer != null) {
      outer.poll();
    }
    if (stopped == null && Thread.currentThread().isInterrupted()) {
      stopped = Stopped.Reason.INTERRUPTED;
    } else if (stopped == null && nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
      stopped = Stopped.Reason.TIMEOUT;
    }
    Stopped.Reason reason = stopped;
    if (reason != null) {
      throw new Stopped(reason);
    }
  }

  /** Gives the query a database and global variables of its own. */
  public void isolate() {
    isolated = true;
  }

  boolean isIsolated() {
    return isolated;
  }

  /** The database as the query sees it, once that has started. */
  public @Nullable View view() {
    Machine running = machine;
    return running == null ? null : running.host.service(View.class);
  }

  /** Says that only the first answers will be asked for. */
  public void limitAnswers() {
    limitsAnswers = true;
  }

  @Override
  public boolean limitsAnswers() {
    return limitsAnswers;
  }

  @Override
  public long memory() {
    return memory;
  }

  @Override
  public long deviceMemory() {
    return deviceMemory;
  }

  @Override
  public void keep(long bytes) {
    kept.addAndGet(bytes);
  }

  long kept() {
    return Math.max(0, kept.get());
  }

  @Override
  public void warn(String message) {
    listener.report(new SourceMessage(SourceMessage.Severity.WARNING, "", 0, 0, message));
  }

  /** What the multi machine has done. */
  public Counters counters() {
    return counters;
  }

  /** The calls and retries of the sequential machine. Another thread may see a stale number. */
  public long inferences() {
    Machine running = machine;
    return running == null ? 0 : running.inferences();
  }

  /** The answers that a query that only counts has found so far. */
  public long counted() {
    Machine running = machine;
    return running == null ? 0 : running.counted() + counters.get(Counters.Count.COUNTED);
  }

  /** What a strategy other than SLD has counted, or the passes applied if they are under study. */
  public Map<String, Long> counts() {
    Counts started = counts;
    if (started != null || System.getProperty(Pass.PROPERTY) == null) {
      return started == null ? Map.of() : started.values();
    }
    Map<String, Long> passes = new LinkedHashMap<>();
    for (Pass pass : Pass.values()) {
      passes.put(pass.toString(), counters.passes().contains(pass) ? 1L : 0L);
    }
    return passes;
  }

  /** Gives the query's large regions to a cluster. */
  public void runOn(Cluster wanted) {
    cluster = wanted;
  }

  @Nullable Cluster cluster() {
    return cluster;
  }

  Counts startCounts() {
    Counts started = new Counts();
    counts = started;
    return started;
  }

  void watch(Machine running) {
    machine = running;
  }
}
