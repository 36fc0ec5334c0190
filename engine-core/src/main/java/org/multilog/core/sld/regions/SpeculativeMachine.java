package org.multilog.core.sld.regions;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Part;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.region.SharedGoal;
import org.multilog.core.region.Speculator;
import org.multilog.core.region.schedule.Subsearch;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Host;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Tally;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** A machine that runs pure goals ahead of the query's own, or again after it. */
public final class SpeculativeMachine implements Speculator.Session, Limits {

  static final Region.Opener NO_REGIONS =
      new Region.Opener() {
        @Override
        public @Nullable Region open(Term goal, Continuation continuation, Reason reason) {
          return null;
        }
      };

  /** Ends a goal that has had its inferences. */
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final Bounds bounds;
  private final Machine machine;
  private final ReadSet readSet;
  private final GoalClauses clauses;
  private final IdentityHashMap<Part.Shape, Predicate> shapes = new IdentityHashMap<>();
  private long lastInference = Long.MAX_VALUE;
  private Term answer = Atom.TRUE;
  private Frame row = Frame.FAILURE;

  public SpeculativeMachine(Host host, ReadSet readSet, Bounds bounds) {
    this.bounds = bounds;
    this.readSet = readSet;
    clauses = new GoalClauses(host.database());
    machine = new Machine(host, this, DisjMode.OFF, NO_REGIONS);
    machine.speculative = true;
    machine.pin(new PinnedProgram(readSet, host));
  }

  @Override
  public void poll() {
    bounds.poll();
    if (machine.inferences >= lastInference) {
      throw new Spent();
    }
  }

  @Override
  public long memory() {
    return bounds.memory();
  }

  @Override
  public void warn(String message) {}

  @Override
  public long measure(Term goal, long mostInferences) {
    long before = machine.inferences;
    allow(mostInferences);
    try {
      machine.count(goal);
    } catch (Spent | PrologError | Speculator.Refusal ended) {
      return machine.inferences - before;
    }
    return machine.inferences - before;
  }

  /** Binds the solution of a goal that has a number, if that takes at most so many inferences. */
  boolean solve(Term goal, Term constraints, long number, long mostInferences) {
    // Lanes have run this goal, so no result hangs on identity. A check of that may be cautious.
    machine.speculative = false;
    allow(mostInferences);
    Constraints.attach(constraints, machine);
    machine.begin();
    machine.resumeAt(
        clauses.enter(goal, null, new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT)));
    try {
      for (long found = 0; found < number; found++) {
        PinnedProgram.follow(machine, readSet.ofAnswer(found + 1));
        if (!machine.next()) {
          return false;
        }
      }
      return true;
    } catch (Spent spent) {
      return false;
    }
  }

  boolean hasAlternatives() {
    return machine.hasAlternatives();
  }

  private void allow(long inferences) {
    lastInference = machine.inferences + Math.min(inferences, Long.MAX_VALUE / 2);
    machine.pollBy(lastInference);
  }

  @Override
  public void start(Part.Row lanes) {
    lastInference = Long.MAX_VALUE;
    answer = new Var();
    Term[] args = lanes.values().toArray(new Term[lanes.values().size() + 1]);
    args[args.length - 1] = answer;
    Predicate shape = shapes.computeIfAbsent(lanes.shape(), this::define);
    row = new Frame(new Instruction.Enter(shape), Frame.ROOT, args);
  }

  @Override
  public @Nullable Term next() {
    if (row != Frame.FAILURE) {
      begin(new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT));
    }
    return machine.next() ? Terms.copy(answer) : null;
  }

  @Override
  public long count() {
    Tally tally = new Tally(null);
    begin(new Frame(ControlStep.Kind.COUNT.step, Frame.ROOT, tally));
    machine.next();
    return tally.count;
  }

  @Override
  public Subsearch share(SharedGoal goal) {
    return new SharedSearch(goal, machine.host, bounds.memory(), clauses).whole();
  }

  private void begin(Frame end) {
    machine.begin();
    machine.resumeAt(new Frame(row.at, end, row.slots));
    row = Frame.FAILURE;
  }

  /**
   * A shape as a predicate of one clause, which is compiled like any other.
   *
   * <pre>
   * '$goal'(Parameters..., Answer) :- Goals.
   * </pre>
   */
  private Predicate define(Part.Shape shape) {
    Term[] head = shape.parameters().toArray(new Term[shape.parameters().size() + 1]);
    head[head.length - 1] = shape.answer();

    Term body = Atom.TRUE;
    for (int i = shape.goals().size() - 1; i >= 0; i--) {
      Term goal = shape.goals().get(i).term();
      body = body == Atom.TRUE ? goal : Struct.of(Functor.COMMA, goal, body);
    }
    return GoalClause.define(head, body, null, machine.database);
  }
}
