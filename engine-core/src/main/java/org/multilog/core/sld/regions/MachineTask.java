package org.multilog.core.sld.regions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Limits;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Speculator;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.region.schedule.Subsearch;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Subterms;
import org.multilog.core.tuning.MultiTuning;

/** A stretch of a shared search, on a sequential machine of its own that refuses every effect. */
final class MachineTask implements Subsearch, Limits {
  /** A step while no thread is idle, in grains. Compiled code pays for each pause. */
  private static final int GRAINS_PER_STEP = 4;

  /** A compiled call may count an inference and then be left for the next step. */
  private static final int SHORTEST_STEP = 2;

  /**
   * A goal that a builtin runs cannot pause. After so long it may be keeping the leader waiting.
   */
  private static final long LONGEST_STEP = 1 << 26;

  /** One answer in so many is weighed. */
  private static final int ANSWERS_PER_WEIGHING = 16;

  private static final Frame PAUSE = new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT);

  /** Takes a solution, which is the values of the slots, and fails. */
  private static final Inline ANSWER =
      new Inline() {
        @Override
        public boolean run(Term[] slots, Machine machine) {
          ((MachineTask) machine.limits).answer(slots);
          return false;
        }
      };

  private static final Inline COUNT =
      new Inline() {
        @Override
        public boolean run(Term[] slots, Machine machine) {
          ((MachineTask) machine.limits).assignment().found.count++;
          return false;
        }
      };

  /** Null if all its answers are needed. */
  final @Nullable AnswerFilter filter;

  private final SharedSearch search;
  private final Machine machine;
  private final Divider divider;
  private final Choice base;
  private ReadSet program;
  private @Nullable Assignment own;

  /** The state to go on in at the next step, or null if the search is over. */
  private @Nullable Frame paused;

  private long stepEnd;
  private long reported;
  private boolean wanted = true;
  private long answers;
  private long weight;

  /**
   * A task that runs from a state, whose continuation has an end that this class has made. Its
   * answers come after those that a filter has seen.
   */
  MachineTask(
      SharedSearch search,
      Frame start,
      Frame end,
      Term constraints,
      @Nullable AnswerFilter earlier) {
    filter = earlier == null ? null : earlier.later();
    this.search = search;
    machine = new Machine(search.host, this, DisjMode.OFF, SpeculativeMachine.NO_REGIONS);
    machine.speculative = true;
    program = search.goal.readSet();
    PinnedProgram.follow(machine, program);
    Constraints.attach(constraints, machine);
    machine.begin();
    base = machine.innermostBase();
    divider = new Divider(search, this, machine, end);
    paused = start;
  }

  /** The end of a task whose answers are copies of some terms. */
  static Frame answering(Term[] values) {
    return new Frame(ANSWER, Frame.ROOT, values);
  }

  /** The end of a task whose answers are only counted. */
  static Frame counting() {
    return new Frame(COUNT, Frame.ROOT);
  }

  @Override
  public boolean step(Assignment assignment) {
    own = assignment;
    followChanges();
    stepEnd =
        machine.inferences + SHORTEST_STEP + search.goal.grain() * (wanted ? 1 : GRAINS_PER_STEP);
    wanted = false;
    machine.pollBy(stepEnd);
    machine.resumeAt(Objects.requireNonNull(paused));
    paused = null;
    try {
      boolean goesOn = machine.next();
      if (!goesOn && filter != null) {
        filter.addTotalTo(assignment.found.answers);
      }
      return goesOn;
    } finally {
      search.goal.inferences().addAndGet(machine.inferences - reported);
      reported = machine.inferences;
    }
  }

  /**
   * Reads the present program, if the consumer of an answer has changed it. The machine is then
   * where Prolog is, and only what it has given away has been searched with the old one.
   */
  private void followChanges() {
    ReadSet present = search.goal.readSet();
    if (present != program) {
      program = present;
      PinnedProgram.follow(machine, present);
      divider.takeBack();
    }
  }

  /** The state to go on in at a poll: the same, unless the step is over. */
  Frame poll(Frame state) {
    if (machine.inferences - stepEnd > LONGEST_STEP && machine.innermostBase() != base) {
      throw new Speculator.Refusal();
    }
    return machine.inferences < stepEnd || machine.innermostBase() != base ? state : pauseIn(state);
  }

  /** The state that ends the step. */
  Frame pauseIn(Frame state) {
    paused = state;
    return PAUSE;
  }

  private void answer(Term[] slots) {
    if (filter != null && !filter.admits(slots)) {
      return;
    }
    Term[] values = Constraints.detach(slots);
    if (answers++ % ANSWERS_PER_WEIGHING == 0) {
      long subterms = 0;
      for (Term value : values) {
        for (Subterms parts = new Subterms(value); parts.hasNext(); parts.next()) {
          subterms++;
        }
      }
      weight = 1 + subterms / MultiTuning.SUBTERMS_PER_WEIGHT;
    }
    AnswerSegment found = assignment().found;
    found.answers.add(values);
    found.weight += weight;
    if (found.weight > MultiTuning.MOST_WAITING || assignment().isStepwise()) {
      stepEnd = machine.inferences;
      machine.pollBy(stepEnd);
    }
  }

  private Assignment assignment() {
    return Objects.requireNonNull(own);
  }

  @Override
  public void divide(Assignment assignment) {
    wanted = true;
    followChanges();
    divider.divide(assignment);
  }

  @Override
  public boolean isMovable() {
    return true;
  }

  @Override
  public void interrupt() {
    throw new Speculator.Refusal();
  }

  @Override
  public void close() {
    machine.close();
  }

  @Override
  public void poll() {
    assignment().poll();
  }

  @Override
  public long memory() {
    return search.memory;
  }

  @Override
  public void warn(String message) {}
}
