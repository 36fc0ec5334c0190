package org.multilog.core.tabling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * The task that fills one table. It is in at most one queue or on one thread at a time, which makes
 * that thread the table's only writer. Other threads only subscribe to it and wake it.
 */
final class Subgoal {
  final Table table;

  /** The head of the list of what it depends on. */
  @Nullable Dependency dependencies;

  /** For {@link Completion}: the order in which a search reached it, or 0 between searches. */
  int rank;

  boolean isGround;
  private boolean started;

  /** The dependencies that keep it from completing. */
  private int open;

  /** The answers that its dependents have been told of. */
  private int announced;

  private volatile @Nullable PrologError failure;

  // Guarded by this.
  private @Nullable Dependency dependents;
  private @Nullable Dependency ready;
  private boolean scheduled = true;

  Subgoal(Table table) {
    this.table = table;
  }

  boolean isModed() {
    return table.predicate.isModed();
  }

  /** The ball that has ended it, if one has. */
  @Nullable PrologError failure() {
    return failure;
  }

  boolean isDone() {
    return table.isComplete() || failure != null;
  }

  /** Does all the work that it has, and completes if no more can come. */
  void run(SubgoalQueue worker) {
    if (!started) {
      started = true;
      worker.runner().generate(this);
    }
    do {
      for (Dependency next = takeReady(); next != null; next = takeReady()) {
        if (!isDone() && !next.closed) {
          next.advance(worker);
        }
      }
      if (!isDone() && announced < table.size()) {
        announced = table.size();
        wakeDependents(worker);
      }
      if (!isDone() && open == 0 && !hasReady()) {
        Simplification.settle(List.of(this));
        table.complete();
        finish(worker);
      }
    } while (!rest());
  }

  /** Records a solution of its clauses, and says whether there can be others. */
  boolean add(Machine machine, Term[] values, SubgoalQueue worker) {
    Term delays = machine.delays();
    List<Mode> modes = table.predicate.combiners();
    if (!modes.isEmpty() && delays instanceof Delay) {
      // It could displace a true answer, and then prove false or stay undefined.
      throw PrologError.permission("aggregate", "undefined_answer", table.goal());
    }
    int length = values.length - modes.size();
    int hash = Variant.hash(values, length);
    TableAnswer known = table.find(values, length, hash);
    if (known == null) {
      table.add(new TableAnswer(Variant.copy(values), hash), length, delays);
    } else if (modes.isEmpty()) {
      table.derive(known, delays);
    } else {
      improve(machine, known, values, length);
    }
    if (isGround && table.hasTrueAnswer()) {
      table.complete();
      finish(worker);
      return false;
    }
    return true;
  }

  /** Makes one of its own dependencies hear of its source. */
  void depend(Dependency dependency, SubgoalQueue worker) {
    dependency.nextOfOwner = dependencies;
    dependencies = dependency;
    open += dependency.holdsOwner() ? 1 : 0;
    Subgoal source = dependency.source;
    synchronized (source) {
      dependency.nextOfSource = source.dependents;
      source.dependents = dependency;
    }
    if (source.isDone() || (source.table.size() > 0 && dependency.wantsAnswers())) {
      wake(dependency, worker);
    }
  }

  void closed(Dependency dependency) {
    open -= dependency.holdsOwner() ? 1 : 0;
  }

  /** Gives one of its own dependencies a turn. Any thread may call this. */
  void wake(Dependency dependency, SubgoalQueue worker) {
    synchronized (this) {
      if (dependency.ready) {
        return;
      }
      dependency.ready = true;
      dependency.nextReady = ready;
      ready = dependency;
      if (scheduled) {
        return;
      }
      scheduled = true;
    }
    worker.schedule(this, false);
  }

  /** Ends it without a table. The ball goes on to all that depends on it. */
  void fail(PrologError error, SubgoalQueue worker) {
    if (!isDone()) {
      failure = error;
      finish(worker);
    }
  }

  /** Tells the evaluation and the dependents that it is done. */
  void finish(SubgoalQueue worker) {
    worker.evaluation.finished(this);
    wakeDependents(worker);
    dependencies = null;
    synchronized (this) {
      // One that subscribes from now on wakes itself.
      dependents = null;
    }
  }

  private void improve(Machine machine, TableAnswer known, Term[] values, int length) {
    Term[] best = Variant.copy(known.values);
    for (int i = 0; i < length; i++) {
      // The old moded values may share variables with the others.
      machine.unify(best[i], values[i]);
      best[i] = values[i];
    }
    for (int i = length; i < best.length; i++) {
      Term kept = table.predicate.combiners().get(i - length).combine(machine, best[i], values[i]);
      if (kept == null) {
        return;
      }
      best[i] = kept.deref();
    }
    if (!known.startsLike(best, best.length)) {
      known.superseded = true;
      table.add(new TableAnswer(Variant.copy(best), known.hash), length, Atom.NIL);
    }
  }

  private void wakeDependents(SubgoalQueue worker) {
    Dependency first;
    synchronized (this) {
      first = dependents;
    }
    boolean done = isDone();
    for (Dependency each = first; each != null; each = each.nextOfSource) {
      if ((done || each.wantsAnswers()) && !each.owner.isDone()) {
        each.owner.wake(each, worker);
      }
    }
  }

  private synchronized @Nullable Dependency takeReady() {
    Dependency first = ready;
    if (first != null) {
      ready = first.nextReady;
      first.nextReady = null;
      first.ready = false;
    }
    return first;
  }

  private synchronized boolean hasReady() {
    return ready != null;
  }

  private synchronized boolean rest() {
    scheduled = ready != null;
    return !scheduled;
  }
}
