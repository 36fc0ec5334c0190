package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.multilog.core.db.Goals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.program.Channel;
import org.multilog.core.unit.program.Network;

/**
 * One process of a derivation, apart from the others. Its messages are plain terms. What it does
 * depends only on what it has received in each round, so it can be made again from that.
 */
public final class Partition implements AutoCloseable {
  /** A round between machines costs far more than a turn, so it holds this much effort. */
  private static final int EFFORT_PER_ROUND = 1 << 18;

  /** A query or an answer on the channel with a number. */
  public record Letter(int channel, boolean isQuery, Term formula) {}

  private final Network network;
  private final ProcessRunner runner;
  private final Functor reported;
  private final Map<Channel, Integer> numbers = new HashMap<>();
  private final List<LongAdder> traffic = new ArrayList<>();

  Partition(Network network, Network.Entry entry, int process, SharedContext shared) {
    this.network = network;
    Task task = shared.task;
    reported = entry.rule().head().functor();
    runner = new ProcessRunner(network.nodes().get(process), shared);
    for (Channel channel : network.channels()) {
      numbers.put(channel, numbers.size());
      traffic.add(task.counts().counter(channel.describe(task.syntax())));
    }
    if (network.nodes().indexOf(entry.node()) == process) {
      runner.begin(entry.rule());
    }
  }

  /** The number of processes in the derivation. */
  public int processes() {
    return network.nodes().size();
  }

  public void receive(Letter letter) {
    Term[] cells = Goals.arguments(letter.formula);
    var unit = Objects.requireNonNull(new Freezer(network.pool()).unit(cells));
    runner.receive(new Message(network.channels().get(letter.channel), letter.isQuery, unit));
  }

  /**
   * Works for a round.
   *
   * @param post is given each message, with the number of the process that it is for
   * @param answers is given the values of the goal's variables in each answer, even before an error
   */
  public void work(BiConsumer<Integer, Letter> post, Consumer<Term[]> answers) {
    for (int effort = 0; effort < EFFORT_PER_ROUND && runner.hasWork(); ) {
      try {
        effort += 1 + runner.takeTurn();
      } finally {
        while (!runner.results.isEmpty()) {
          answers.accept(Goals.arguments(runner.results.remove().toTerm(reported)));
        }
      }
      for (Message message : runner.outbox) {
        post.accept(network.nodes().indexOf(message.receiver()), letter(message));
      }
      runner.outbox.clear();
    }
  }

  public boolean hasWork() {
    return runner.hasWork();
  }

  private Letter letter(Message message) {
    Channel channel = message.channel();
    int number = Objects.requireNonNull(numbers.get(channel));
    traffic.get(number).increment();
    Term formula = message.unit().toTerm(channel.service().head().functor());
    return new Letter(number, message.isQuery(), formula);
  }

  @Override
  public void close() {
    runner.close();
  }
}
