package org.multilog.core.multi.remote;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.rows.AnswerTemplates;
import org.multilog.core.multi.rows.PartProgram;
import org.multilog.core.multi.rows.StateGoals;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.tree.Picks;
import org.multilog.core.multi.worker.FrontierExporter;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.multi.worker.Worker;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Part;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A part in progress, which can stop at any time and hand back what is left of it. Whatever lanes
 * cannot do shows as a {@link TooComplex}.
 */
public final class Slice implements Cluster.Remote {
  private final Job job;
  private final PartProgram program;
  private final ThreadResources resources;
  private final Worker worker;
  private final Picks scratch = new Picks();
  private @Nullable Throwable failure;

  Slice(Job job, PartProgram program, Exit entry) {
    this.job = job;
    this.program = program;
    resources = new ThreadResources(job);
    worker = new Worker(job, new EnvironmentTree(), new Heap(job.planner().constants()), resources);
    worker.start(entry);
  }

  /** Advances one level. */
  @Override
  public boolean take(List<Term[]> answers) {
    if (failure == null && !worker.tree.isEmpty()) {
      failure = worker.attemptStep();
    }
    if (failure != null && worker.answers.isEmpty()) {
      throw translated(failure);
    }
    for (Term[] answer : worker.answers) {
      answers.add(AnswerTemplates.follow(answer[0]));
    }
    worker.answers.clear();
    return failure != null || !worker.tree.isEmpty();
  }

  @Override
  public long count() {
    return worker.count;
  }

  /** The number of unfinished levels. The fewer there are, the less there is to hand back. */
  public int height() {
    return worker.tree.height();
  }

  /** Whether more than one lane is left. */
  public boolean hasBranched() {
    if (height() != 1) {
      return height() > 1;
    }
    scratch.restart(2);
    worker.tree.top().fork().pick(scratch);
    return scratch.size > 1;
  }

  /**
   * Ends the search, and gives the lanes that it has left. The count may still grow.
   *
   * @param mayGoOn is asked often, with the number of rows so far
   * @return null if that has said no, which leaves the slice useless
   */
  public @Nullable Part handBack(IntPredicate mayGoOn) {
    FrontierExporter back = new FrontierExporter(worker, program, job.width(), /* local= */ false);
    try {
      while (failure == null && !worker.tree.isEmpty()) {
        if (!mayGoOn.test(back.rows.size()) || !worker.answers.isEmpty()) {
          return null;
        }
        back.step();
      }
    } catch (PrologError | TooComplex reached) {
      failure = reached;
    } catch (ArrayPool.Exhausted | OutOfMemoryError unfit) {
      return null;
    }
    if (failure != null) {
      back.rows.add(Slicer.lane(Atom.TRUE, List.of(raising(translated(failure)))));
    }
    return worker.answers.isEmpty() ? new Part(back.rows) : null;
  }

  /** A failure counts only if the lanes before it end, so it travels behind them as a goal. */
  private static Part.Goal raising(RuntimeException failure) {
    if (failure instanceof PrologError error) {
      return new Part.Goal(Struct.of("throw", error.ball()), error.origin());
    } else if (failure instanceof TooComplex) {
      return new Part.Goal(StateGoals.GIVE_UP, null);
    }
    throw failure;
  }

  private static RuntimeException translated(Throwable failure) {
    return failure instanceof RuntimeException thrown && !(thrown instanceof ArrayPool.Exhausted)
        ? thrown
        : new TooComplex();
  }

  @Override
  public void close() {
    worker.tree.release(worker.pool);
    worker.tally.report(job.counters());
    resources.close();
  }
}
