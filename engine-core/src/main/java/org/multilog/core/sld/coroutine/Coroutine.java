package org.multilog.core.sld.coroutine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Term;

/**
 * A further machine of a query, which runs the clauses of a subgoal or a suspended rest of one. It
 * can pause and go on later on another thread. Each way to run it returns when the search has ended
 * or paused, and lets out any ball that is not caught.
 */
public final class Coroutine {
  /** Takes the solutions, and bounds the search. */
  public interface Client extends Limits {
    /** Takes a solution in an array that is only lent, and says whether more are wanted. */
    boolean accept(Machine machine, Term[] values);
  }

  private static final Frame STOP = new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT);

  final Client client;
  private final Machine machine;
  private final Region.@Nullable Opener ownOpener;
  private @Nullable Frame paused;

  /** One coroutine of a machine that waits for it may borrow that machine's plans and threads. */
  public Coroutine(Machine parent, Client client, boolean borrows) {
    this.client = client;
    Region.Opener lent = parent.trigger.opener;
    ownOpener = borrows ? null : lent.fork(client);
    boolean hasLanes = (borrows || ownOpener != null) && !parent.alarm.isSet();
    DisjMode mode = hasLanes ? parent.trigger.mode : DisjMode.OFF;
    machine =
        new Machine(
            parent.host,
            client,
            parent.operationBounds.query,
            mode,
            ownOpener == null ? lent : ownOpener);
    machine.coroutine = this;
    machine.alarm.serve(parent.alarm);
  }

  /** Runs the clauses of a tabled goal, handing some of its variables to the client. */
  public void generate(Term goal, Term[] results) {
    machine.begin();
    Frame end = new Frame(ControlStep.Kind.YIELD.step, STOP, results);
    run(new Frame(ControlStep.Kind.RESOLVE.step, end, goal));
  }

  /** Runs a suspension after each of some solutions, and leaves it as it was. */
  public void resume(Suspension suspension, Solutions solutions) {
    machine.begin();
    run(new TabledCall(machine, suspension.prepare(machine)).choose(solutions).frame());
  }

  /** Goes on after a pause, with a goal in the place of the call that paused. */
  public void proceed(Term goal) {
    run(new Frame(ControlStep.Kind.CALL.step, Objects.requireNonNull(paused), goal));
  }

  public boolean isPaused() {
    return paused != null;
  }

  /** Gives up any paused search, and frees the regions. */
  public void close() {
    try {
      machine.choices.unwind(Choice.ROOT);
    } finally {
      if (ownOpener != null) {
        ownOpener.close();
      }
    }
  }

  public static Frame resolve(Machine machine, Term goal, Frame continuation) {
    Predicate predicate = machine.database.predicate(Goals.functor(goal));
    ClauseStore store = predicate.clauses();
    if (store == null) {
      return Frame.FAILURE;
    }
    return machine.resolver.enter(predicate, store, Goals.arguments(goal), continuation);
  }

  public static boolean deliver(Machine machine, Term[] values) {
    return Objects.requireNonNull(machine.coroutine).client.accept(machine, values);
  }

  Frame pause(Frame continuation) {
    paused = continuation;
    return STOP;
  }

  private void run(Frame start) {
    paused = null;
    machine.resumeAt(start);
    if (machine.next() && paused == null) {
      machine.choices.unwind(Choice.ROOT);
    }
  }
}
