package org.multilog.core.multi;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Departure;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.spi.Context;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A region in progress. It runs on the caller's thread, on demand, until it proves to be large. */
final class Search implements Region {
  /** The lanes after which starting threads pays. */
  private static final long LANES_BEFORE_THREADS = 1 << 15;

  private final MultiMachine machine;
  private final Job job;
  private final Extent extent;
  private final Departures departures;
  private final List<Var> variables;
  private final Worker worker;
  private final Offload offload;
  private final Stretch found = new Stretch();
  private @Nullable Team team;
  private @Nullable Outsourcing outsourcing;
  private int taken;
  private long given;
  private boolean closed;

  Search(
      MultiMachine machine,
      Job job,
      Tools tools,
      Extent extent,
      Planner.Entry entry,
      Departures departures) {
    this.departures = departures;
    this.machine = machine;
    this.job = job;
    this.extent = extent;
    variables = entry.variables();
    worker = new Worker(job, new Frontier(), new Heap(job.planner().constants()), tools);
    worker.tree = machine.tree;
    worker.start(entry.exit());
    offload = new Offload(job, entry.exit());
    if (machine.cluster != null && !job.isEager()) {
      outsourcing = new Outsourcing(machine.cluster, extent, variables, job.counted());
    }
  }

  @Override
  public Step next(Context context) {
    if (taken == found.answers.size()) {
      found.answers.clear();
      taken = 0;
    }
    while (found.answers.isEmpty() && found.failure == null && !found.finished) {
      advance();
      publishCount(found.count + (team == null ? 0 : team.counted()));
    }
    if (taken < found.answers.size()) {
      bind(found.answers.get(taken++), context);
      given++;
      return Step.ANSWER;
    }
    close();
    if (found.failure != null) {
      return fail(found.failure);
    }
    if (job.counted()) {
      publishCount(0);
      extent.resume().addToCount(found.count);
    }
    return Step.DONE;
  }

  private void publishCount(long count) {
    if (extent.resume().countsQuery()) {
      job.counters().set(Count.COUNTED, count);
    }
  }

  private void advance() {
    if (outsourcing != null) {
      if (outsourcing.isTooEarly(worker.tally.environments)) {
        step();
      } else if (outsourcing.advance(found, given)) {
        job.counters().endEstimate();
      } else {
        outsourcing = null;
      }
      return;
    }
    if (offload.takeTurn(found)) {
      return;
    }
    if (team != null) {
      team.take(found);
    } else if (worker.tally.environments > LANES_BEFORE_THREADS
        && job.settings().threads() > 1
        && !job.isEager()
        && !offload.isRunning()
        && worker.isOutsideScopes()) {
      worker.frontier.share(worker.pool);
      worker.tally.report(job.counters());
      team = Team.takeOver(job, worker);
    } else {
      step();
    }
  }

  private void step() {
    found.failure = Stretch.attempt(worker);
    found.collect(worker);
    found.finished = worker.frontier.isEmpty();
  }

  private void bind(Term[] values, Context context) {
    // A variable that stays unbound keeps its identity, and so its place in the standard order.
    Set<Term> own = null;
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Var fresh) {
        own = own == null ? new HashSet<>() : own;
        if (own.add(fresh)) {
          fresh.bind(variables.get(i));
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      context.unify(variables.get(i), values[i]);
    }
  }

  private Step fail(Throwable failure) {
    boolean outOfMemory = failure instanceof Pool.Exhausted || failure instanceof OutOfMemoryError;
    if (outOfMemory && job.isEager()) {
      throw PrologError.resource("memory");
    }
    if (outOfMemory || failure instanceof TooComplex || failure instanceof StackOverflowError) {
      job.counters().add(Count.FALLBACKS, 1);
      publishCount(0);
      departures.fellBack(extent, failure);
      machine.fellBack();
      return Step.FALLBACK;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure;
  }

  @Override
  public Continuation resume() {
    return extent.resume();
  }

  @Override
  public Term goal() {
    return extent.goal();
  }

  @Override
  public long given() {
    return given;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      offload.close();
      if (outsourcing != null) {
        outsourcing.close();
      }
      if (team != null) {
        team.close();
      }
      worker.frontier.release(worker.pool);
      worker.tally.report(job.counters());
      job.planner().report(job.counters());
      departures.stopped(extent, Departure.ENDED, given);
      machine.ended(
          worker.tally.environments + offload.environments(),
          found.finished && found.failure == null);
    }
  }
}
