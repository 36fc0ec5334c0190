package org.multilog.core.unit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.frozen.UnitSet;
import org.multilog.core.unit.program.ProcessDeclaration;
import org.multilog.core.unit.program.Rule;

/** A process at work: its queries, its answers and its rounds. One thread at a time may use it. */
final class ProcessRunner {
  /** The effort after which a turn ends, so that no process keeps the others waiting. */
  private static final int EFFORT_PER_TURN = 1 << 14;

  private static final int EFFORT_PER_POLL = 64;
  private static final int BYTES_PER_POLL = 1 << 16;

  final SharedContext shared;
  final UnitResolver resolver;
  final List<Message> outbox = new ArrayList<>();
  final Deque<Unit> results = new ArrayDeque<>();

  private final ProcessDeclaration node;
  private final Map<Functor, Relation> relations = new HashMap<>();
  private final List<JoinIndex> stirred = new ArrayList<>();
  private final Set<Message> sent = new HashSet<>();
  private UnitSet reported = new UnitSet(/* subsuming= */ false);
  private Deque<Work> thisRound = new ArrayDeque<>();
  private Deque<Work> nextRound = new ArrayDeque<>();
  private int effort;
  private long unpolledBytes;

  ProcessRunner(ProcessDeclaration node, SharedContext shared) {
    this.node = node;
    this.shared = shared;
    this.resolver = new UnitResolver(this, shared);
  }

  void begin(Rule goal) {
    postpone(() -> resolver.run(goal.body(), new Term[goal.slots()]));
  }

  void receive(Message message) {
    Rule service = message.channel().service();
    postpone(
        message.isQuery()
            ? () -> resolver.start(service, message.unit())
            : () -> relation(service.head().functor()).answer(message.unit()));
  }

  boolean hasWork() {
    return !thisRound.isEmpty() || !nextRound.isEmpty() || !stirred.isEmpty();
  }

  /** A guess at the effort of the next turn. */
  int expectedEffort() {
    return Math.max(effort, thisRound.size() + nextRound.size());
  }

  /**
   * Works until there is a result, or a round ends with something to send, or time is up, and gives
   * its effort.
   */
  int takeTurn() {
    effort = 0;
    shared.poll(0);
    while (effort < EFFORT_PER_TURN && results.isEmpty()) {
      if (!thisRound.isEmpty()) {
        spend();
        if (thisRound.getFirst().proceed()) {
          thisRound.removeFirst();
        }
      } else if (outbox.isEmpty() && hasWork()) {
        startRound();
      } else {
        break;
      }
    }
    return effort;
  }

  private void startRound() {
    Deque<Work> empty = thisRound;
    thisRound = nextRound;
    nextRound = empty;
    for (JoinIndex joinIndex : stirred) {
      List<Block> blocks = joinIndex.takeNewPairs();
      if (!blocks.isEmpty()) {
        thisRound.add(shared.lanes.join(joinIndex.join, blocks, this));
      }
    }
    stirred.clear();
  }

  Relation relation(Functor functor) {
    Relation relation = relations.get(functor);
    if (relation == null) {
      relation = new Relation(node.procedure(functor), this);
      relations.put(functor, relation);
    }
    return relation;
  }

  /** Leaves something to the next round. */
  void schedule(Work work) {
    nextRound.add(work);
  }

  /** Leaves a single step to the next round. */
  void postpone(Runnable step) {
    schedule(
        () -> {
          step.run();
          return true;
        });
  }

  /** Notes a join index that has something new. */
  void stir(JoinIndex joinIndex) {
    stirred.add(joinIndex);
  }

  void send(Message message) {
    if (sent.add(message)) {
      hold(message.unit().bytes());
      outbox.add(message);
    }
  }

  void report(Unit result) {
    if (remember(reported, result)) {
      results.add(result);
    }
  }

  /** Adds a unit to a set, and says whether it was new. */
  boolean remember(UnitSet units, Unit unit) {
    long indexed = units.indexBytes();
    boolean added = units.add(unit);
    if (added) {
      hold(unit.bytes() + units.indexBytes() - indexed);
    }
    return added;
  }

  /** Accounts for bytes that are now held, or no longer held. */
  void hold(long bytes) {
    unpolledBytes += bytes;
    if (unpolledBytes > BYTES_PER_POLL) {
      poll();
    }
  }

  /** Accounts for one small piece of work. */
  void spend() {
    if (++effort % EFFORT_PER_POLL == 0) {
      poll();
    }
  }

  private void poll() {
    long bytes = unpolledBytes;
    unpolledBytes = 0;
    shared.poll(bytes);
  }

  /** Drops all that it holds but its results. */
  void close() {
    relations.clear();
    stirred.clear();
    sent.clear();
    reported = new UnitSet(/* subsuming= */ false);
    nextRound.clear();
    thisRound.forEach(Work::abandon);
    thisRound.clear();
  }
}
