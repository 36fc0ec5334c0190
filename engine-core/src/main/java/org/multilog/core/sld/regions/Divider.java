package org.multilog.core.sld.regions;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Chooses the choice point whose alternatives a machine gives away, and gives them.
 *
 * <p>That is the oldest, which has the most work. Where work far ahead is likely to be cut or to
 * wait, it is the youngest that has enough. The machine always keeps some: an alternative that has
 * proved long, or a part of a range.
 */
final class Divider {
  /** The {@link Choice#refusals} of a choice point whose alternatives have been given away. */
  static final int GIVEN = -1;

  /** The work that is enough for a fork near the leader, in grains. */
  private static final int NEAR_GRAINS = 8;

  /** The structures that a grain of work pays for copying, so that a tenth goes on it at most. */
  private static final int STRUCTURES_PER_GRAIN = 64;

  /** A fork of this size may be made before it has been paid for. */
  private static final int STRUCTURES_ON_TRUST = 1024;

  /** Looking at so many choice points takes as long as copying one structure. */
  private static final int CHOICES_PER_STRUCTURE = 32;

  private static final Functor BETWEEN = Functor.of("between", 3);

  private final SharedSearch search;
  private final MachineTask task;
  private final Machine machine;
  private final Frame end;
  private final long grain;

  /** The count of inferences at which all that it has done is paid for. */
  private long paidAt;

  Divider(SharedSearch search, MachineTask task, Machine machine, Frame end) {
    this.search = search;
    this.task = task;
    this.machine = machine;
    this.end = end;
    grain = search.goal.grain();
  }

  /** Gives work away if that is worth while. The machine is between two steps. */
  void divide(Assignment own) {
    if (machine.inferences < paidAt) {
      return;
    }
    paidAt = machine.inferences;
    charge(machine.choices.top.depth / CHOICES_PER_STRUCTURE);
    Choice oldest = null;
    Choice youngest = null;
    for (Choice choice = machine.choices.top; choice != Choice.ROOT; choice = choice.previous) {
      if (isWorthGiving(choice, grain)) {
        oldest = choice;
        youngest =
            youngest == null && isWorthGiving(choice, NEAR_GRAINS * grain) ? choice : youngest;
      }
    }
    if (oldest != null && !give(oldest, /* near= */ false, own) && youngest != null) {
      give(youngest, /* near= */ true, own);
    }
  }

  /** Takes back all alternatives that it has given away and has not yet come to. */
  void takeBack() {
    for (Choice choice = machine.choices.top; choice != Choice.ROOT; choice = choice.previous) {
      if (choice.refusals == GIVEN) {
        choice.refusals = 0;
        ((JoinChoice) choice.previous).cancel();
      }
    }
  }

  private boolean isWorthGiving(Choice choice, long work) {
    if (choice.refusals == GIVEN || choice.generator() == null) {
      return false;
    }
    long least = work << choice.refusals;
    return machine.inferences - Math.max(choice.born, choice.resumed) >= least
        || (isRange(choice)
            && machine.inferences - choice.born >= least
            && hasMuchLeft((SolutionsChoice) choice, work));
  }

  private static boolean isRange(Choice choice) {
    return choice instanceof SolutionsChoice && choice.generator() == BETWEEN;
  }

  /** A range that says it has one value left may have no end. */
  private boolean hasMuchLeft(SolutionsChoice range, long work) {
    return range.untried() == 1 || range.untried() * workPerValue(range) >= 2 * work;
  }

  private double workPerValue(SolutionsChoice range) {
    return (double) (machine.inferences - range.born) / Math.max(1, range.tried());
  }

  /** Says whether that is all for now: false if the alternatives are too far ahead. */
  private boolean give(Choice choice, boolean near, Assignment own) {
    Term[] bindings = machine.trail.unbindSince(choice.trailSize);
    charge(bindings.length / CHOICES_PER_STRUCTURE);
    try {
      Choice.Offer offer = choice.remainder();
      if (offer == null) {
        backOff(choice);
        return true;
      }
      Fork fork = new Fork(search, offer.entry(), end, own.isStepwise());
      boolean speculative = fork.isSpeculative(own.isSpeculative());
      if (!near && (speculative || own.isCrowded())) {
        charge(fork.cost() / 4);
        return false;
      }
      List<MachineTask> tasks = copy(fork, choice, offer.goal(), near);
      charge(fork.cost() + STRUCTURES_PER_GRAIN / 2);
      if (tasks.isEmpty()) {
        backOff(choice);
      } else {
        machine.choices.insertBeneath(
            choice,
            new JoinChoice(task, own, fork, own.fork(tasks, speculative, fork.isStepwise())));
        choice.refusals = GIVEN;
      }
      return true;
    } finally {
      machine.trail.rebind(bindings);
    }
  }

  /**
   * A task for the alternatives, or one for each part of a range. None if they cannot be copied.
   */
  private List<MachineTask> copy(Fork fork, Choice choice, Term goal, boolean near) {
    long affordable = STRUCTURES_ON_TRUST + machine.inferences * STRUCTURES_PER_GRAIN / grain;
    List<MachineTask> tasks = new ArrayList<>();
    List<Term> parts =
        isRange(choice) ? parts((Struct) goal, (SolutionsChoice) choice, near) : List.of(goal);
    boolean divided = parts.size() > 1;
    if (divided && fork.isStepwise()) {
      // A second task could not be taken back once the first had given an answer.
      parts = List.of(Struct.of(Functor.SEMICOLON, parts.get(0), parts.get(1)));
    }
    for (Term part : parts) {
      if (divided) {
        fork.startWith(part);
      }
      MachineTask copy = fork.copy(affordable, task.filter);
      if (copy == null) {
        return List.of();
      }
      tasks.add(copy);
    }
    return tasks;
  }

  /** Halves a range. Near the leader, or if it has no end, its first part is only long enough. */
  private List<Term> parts(Struct range, SolutionsChoice choice, boolean near) {
    if (!(range.arg(0) instanceof Int low)) {
      return List.of(range);
    }
    boolean bounded = range.arg(1) instanceof Int;
    double values = bounded ? choice.untried() : (double) Long.MAX_VALUE - low.value();
    double enough = 4.0 * NEAR_GRAINS * grain / workPerValue(choice);
    long first = (long) Math.min(values / 2, bounded && !near ? values : Math.max(1, enough));
    if (first < 1) {
      return List.of(range);
    }
    Term variable = range.arg(2);
    return List.of(
        Struct.of(range.functor(), low, Int.of(low.value() + first - 1), variable),
        Struct.of(range.functor(), Int.of(low.value() + first), range.arg(1), variable));
  }

  /** Leaves a choice point alone until the work under it has doubled. */
  private void backOff(Choice choice) {
    choice.refusals =
        Long.SIZE - Long.numberOfLeadingZeros(2 * (machine.inferences - choice.born) / grain);
  }

  private void charge(long structures) {
    paidAt += structures * grain / STRUCTURES_PER_GRAIN;
  }
}
