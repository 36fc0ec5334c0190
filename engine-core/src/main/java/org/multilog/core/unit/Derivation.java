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
import org.multilog.core.plan.Bindings;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Crew;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.unit.program.Channel;
import org.multilog.core.unit.program.Network;
import org.multilog.core.unit.program.Node;

/**
 * A parallel unit derivation. All processes that have work take a turn at once, and their messages
 * are delivered between turns. So the answers and their order do not depend on the threads, nothing
 * runs while no answer is wanted, and the end is certain: no process has work, and no message is
 * under way.
 */
final class Derivation implements Answers {
  /** After a turn with less effort than this, the next is unlikely to repay waking a thread. */
  private static final int LIGHT_TURN = 128;

  private final Term goal;
  private final Term[] variables;
  private final Functor reported;
  private final Map<Node, Agent> agents = new LinkedHashMap<>();
  private final Map<Channel, LongAdder> traffic = new HashMap<>();
  private final Agent caller;
  private final Crew crew;
  private final Bindings shown = new Bindings();
  private @Nullable RuntimeException failure;

  Derivation(
      Term goal,
      Term[] variables,
      Network network,
      Network.Entry entry,
      Surroundings surroundings) {
    Task task = surroundings.task;
    this.goal = goal;
    this.variables = variables;
    this.reported = entry.rule().head().functor();
    this.crew = new Crew(task.lanes().threads(), task.limits());
    for (Node node : network.nodes()) {
      agents.put(node, new Agent(node, surroundings));
    }
    for (Channel channel : network.channels()) {
      traffic.put(channel, task.counts().counter(channel.describe(task.syntax())));
    }
    caller = agent(entry.node());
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
    List<Agent> busy = new ArrayList<>();
    for (Agent agent : agents.values()) {
      if (agent.hasWork()) {
        busy.add(agent);
      }
    }
    try {
      runAll(busy);
      busy.forEach(this::deliver);
    } catch (PrologError | LoadFailure error) {
      failure = error;
    } catch (OutOfMemoryError error) {
      close();
      failure = Surroundings.outOfMemory();
    }
    return !busy.isEmpty();
  }

  /** No error in the program cuts a turn short, so the first is the same on any threads. */
  private void runAll(List<Agent> busy) {
    int heavy = 0;
    for (Agent agent : busy) {
      heavy += agent.expectedEffort() >= LIGHT_TURN ? 1 : 0;
    }
    @Nullable RuntimeException[] errors = new RuntimeException[busy.size()];
    crew.forEach(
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

  private void deliver(Agent sender) {
    for (Message message : sender.outbox) {
      Objects.requireNonNull(traffic.get(message.channel())).increment();
      agent(message.receiver()).receive(message);
    }
    sender.outbox.clear();
  }

  private Agent agent(Node node) {
    return Objects.requireNonNull(agents.get(node));
  }

  @Override
  public void close() {
    crew.close();
    agents.values().forEach(Agent::close);
  }
}
