package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Task;
import org.multilog.core.strategy.TaskPool;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.unit.program.Channel;
import org.multilog.core.unit.program.Network;
import org.multilog.core.unit.program.ProcessDeclaration;

/**
 * A parallel unit derivation. All processes that have work take a turn at once, and their messages
 * are delivered between turns. So the answers and their order do not depend on the threads, nothing
 * runs while no answer is wanted, and the end is certain: no process has work, and no message is
 * under way.
 */
final class UnitDerivation implements Answers {
  /** After a turn with less effort than this, the next is unlikely to repay waking a thread. */
  private static final int LIGHT_TURN = 128;

  private final Term goal;
  private final Term[] variables;
  private final Functor reported;
  private final Map<ProcessDeclaration, ProcessRunner> runners = new LinkedHashMap<>();
  private final Map<Channel, LongAdder> traffic = new HashMap<>();
  private final ProcessRunner caller;
  private final TaskPool tasks;
  private final PureCallContext shown = new PureCallContext();
  private @Nullable RuntimeException failure;

  UnitDerivation(
      Term goal, Term[] variables, Network network, Network.Entry entry, SharedContext shared) {
    Task task = shared.task;
    this.goal = goal;
    this.variables = variables;
    this.reported = entry.rule().head().functor();
    this.tasks = new TaskPool(task.lanes().threads(), task.limits());
    for (ProcessDeclaration node : network.nodes()) {
      runners.put(node, new ProcessRunner(node, shared));
    }
    for (Channel channel : network.channels()) {
      traffic.put(channel, task.counts().counter(channel.describe(task.syntax())));
    }
    caller = runner(entry.node());
    caller.begin(entry.rule());
  }

  @Override
  public @Nullable Term next() {
    while (caller.results.isEmpty()) {
      if (failure != null) {
        throw failure;
      }
      if (!takeTurns()) {
        return null;
      }
    }
    Term[] values = Goals.arguments(caller.results.remove().toTerm(reported));
    shown.undo(0);
    for (int i = 0; i < values.length; i++) {
      shown.unify(variables[i], values[i]);
    }
    return goal;
  }

  /** Says whether any process had work. A failure waits behind the answers found before it. */
  private boolean takeTurns() {
    List<ProcessRunner> busy = new ArrayList<>();
    for (ProcessRunner runner : runners.values()) {
      if (runner.hasWork()) {
        busy.add(runner);
      }
    }
    try {
      runAll(busy);
      busy.forEach(this::deliver);
    } catch (PrologError | LoadFailure error) {
      failure = error;
    } catch (OutOfMemoryError error) {
      close();
      failure = SharedContext.outOfMemory();
    }
    return !busy.isEmpty();
  }

  /** No error in the program cuts a turn short, so the first is the same on any threads. */
  private void runAll(List<ProcessRunner> busy) {
    int heavy = 0;
    for (ProcessRunner runner : busy) {
      heavy += runner.expectedEffort() >= LIGHT_TURN ? 1 : 0;
    }
    @Nullable RuntimeException[] errors = new RuntimeException[busy.size()];
    tasks.forEach(
        busy.size(),
        heavy > 1 ? 1 : busy.size(),
        index -> {
          try {
            busy.get(index).takeTurn();
          } catch (PrologError | LoadFailure error) {
            errors[index] = error;
          }
        });
    for (RuntimeException error : errors) {
      if (error != null) {
        throw error;
      }
    }
  }

  private void deliver(ProcessRunner sender) {
    for (Message message : sender.outbox) {
      Objects.requireNonNull(traffic.get(message.channel())).increment();
      runner(message.receiver()).receive(message);
    }
    sender.outbox.clear();
  }

  private ProcessRunner runner(ProcessDeclaration node) {
    return Objects.requireNonNull(runners.get(node));
  }

  @Override
  public void close() {
    tasks.close();
    runners.values().forEach(ProcessRunner::close);
  }
}
