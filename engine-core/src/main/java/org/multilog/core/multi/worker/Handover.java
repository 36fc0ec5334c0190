package org.multilog.core.multi.worker;

import org.multilog.core.lane.Counters.Count;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.rows.AnswerTemplates;
import org.multilog.core.multi.rows.PartProgram;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Speculator;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * Finishes a worker's lanes on a sequential machine, once that has proved to be the faster. What
 * the lanes have done is kept: each lane of the frontier becomes a goal, in Prolog's order.
 */
final class Handover implements Bounds {

  private final Job job;
  private final Worker worker;
  private final Measurement measurement;
  private final Bounds bounds;
  private final FrontierExporter tree;
  private final Speculator.Session session;
  private boolean inRow;
  private long paidUntil;

  Handover(Job job, Worker worker, Measurement measurement) {
    this.job = job;
    this.worker = worker;
    this.measurement = measurement;
    bounds = worker.bounds();
    ReadSet program = job.planner().readSet();
    tree = new FrontierExporter(worker, new PartProgram(program), job.width(), /* local= */ true);
    session = measurement.speculator.open(program, this);
    job.counters().add(Count.HANDOVERS, 1);
  }

  /** Whether a lane that has left the frontier may have more answers. */
  boolean isBusy() {
    return inRow;
  }

  void step() {
    if (!inRow) {
      tree.step();
      if (tree.rows.isEmpty()) {
        return;
      }
      session.start(tree.rows.remove(0));
    }
    paidUntil = System.nanoTime();
    try {
      inRow = job.counted() ? count() : solve();
    } catch (Speculator.Refusal refusal) {
      throw new TooComplex(Cause.SLOWER, null);
    } catch (PrologError error) {
      // The goals of a lane have lost their clauses, which the error of one would have to name.
      boolean placed = error.origin() != null && !Origin.ASSERTED.equals(error.origin());
      throw placed ? error : new TooComplex(Cause.SLOWER, null);
    }
    poll();
  }

  private boolean count() {
    worker.count += session.count();
    return false;
  }

  /** Finds one answer, if there is one. To look for more might keep it waiting for ever. */
  private boolean solve() {
    Term answer = session.next();
    if (answer != null) {
      worker.add(AnswerTemplates.follow(answer));
    }
    return answer != null;
  }

  /** A sequential machine earns just the time that it takes. */
  @Override
  public void poll() {
    long now = System.nanoTime();
    measurement.earn(now - paidUntil);
    paidUntil = now;
    bounds.poll();
  }

  @Override
  public long memory() {
    return bounds.memory();
  }
}
