package org.multilog.core.sld.regions;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Tally;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The answers that a region has yet to give. While the machine races the lanes it only marks the
 * state to come back to if they overtake.
 */
final class RegionChoice extends Choice.Watched implements Region.Consumer {
  /** The work that is spent to find out whether a region's last answer leaves a choice point. */
  private static final int REPLAYED_INFERENCES = 1000;

  private final Machine machine;
  private final Frame continuation;
  private @Nullable Offer offer;
  private @Nullable BitSet dead;
  private @Nullable Region region;
  private @Nullable Race race;

  /** Makes the consumer forget the answers of a filtered region. */
  private @Nullable Runnable forgetting;

  RegionChoice(Machine machine, Region region, Offer offer) {
    this.machine = machine;
    this.region = region;
    continuation = offer.entry().parent;
    this.offer = offer;
  }

  /** A region never reaches past the exit of a catch, so its start tells which ones are active. */
  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public boolean hasAlternatives() {
    return region != null && race == null;
  }

  boolean isOnMachines() {
    return region != null && region.isOnMachines();
  }

  @Override
  public @Nullable Offer whole() {
    return offer;
  }

  private Frame entry() {
    return Objects.requireNonNull(offer).entry();
  }

  @Override
  public Frame retry(Machine same) {
    Region lanes = region;
    Region.Step step = lanes == null || race != null ? Region.Step.DONE : next(lanes);
    if (lanes == null || step == Region.Step.DONE) {
      machine.choices.cut(previous);
      return Frame.FAILURE;
    }
    if (step == Region.Step.ANSWER) {
      if (lanes.isExhausted() && leavesNoChoice(lanes)) {
        machine.choices.cut(previous);
      }
      return ((FrameContinuation) lanes.resume()).frame();
    }
    if (step == Region.Step.WAIT) {
      machine.pollBy(machine.inferences);
      return Frame.FAILURE;
    }
    if (step == Region.Step.RACE) {
      beginRace(++machine.inferences, 0);
      return entry();
    }
    return fallBack(lanes);
  }

  /** What lanes have done is too much to do again, so no later region may go back past them. */
  private Region.Step next(Region lanes) {
    if (!lanes.isOnMachines()) {
      machine.lastEffect = machine.inferences;
    }
    Tally tally = Tally.counting(((FrameContinuation) lanes.resume()).frame());
    long counted = tally == null ? 0 : tally.count;
    Region.Step step = lanes.next(this);
    machine.tallied += tally == null ? 0 : tally.count - counted;
    return step;
  }

  @Override
  public void noteInferences(long inferences) {
    machine.inferences += inferences;
  }

  /**
   * Starts a race from when the machine had made so many inferences, and found so many answers
   * fewer.
   */
  void beginRace(long start, long found) {
    race = new Race(machine, Objects.requireNonNull(region), entry(), start, found);
    machine.trigger.beginRace(this);
  }

  private boolean leavesNoChoice(Region lanes) {
    return !lanes.isFiltered()
        && lanes.given() < REPLAYED_INFERENCES
        && CopiedAnswer.leavesNoChoice(machine, lanes, REPLAYED_INFERENCES);
  }

  private Frame fallBack(Region lanes) {
    Frame start = entry();
    machine.choices.cut(previous);
    if (forgetting != null) {
      forgetting.run();
    }
    Runnable afterwards = lanes.afterwards();
    if (afterwards != null) {
      machine.trail.record(afterwards::run);
    }
    return CatchUp.start(machine, lanes, start);
  }

  @Override
  public Region.@Nullable Objection accept(Term[] values) {
    Region lanes = Objects.requireNonNull(region);
    List<Var> variables = lanes.snapshot().variables();
    if (dead == null) {
      dead = lanes.resume().deadAmong(variables);
      forgetting =
          lanes.isFiltered() ? ((FrameContinuation) lanes.resume()).checkpoint(machine) : null;
    }
    for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
      values[i] = Atom.NIL;
    }
    // The end of a query or of a findall only copies an answer, and so cannot see its identity.
    boolean constrained = values.length > variables.size();
    if (lanes.resume().kind() != Continuation.Kind.END) {
      Region.Objection objection =
          constrained
              ? Region.Objection.CONSTRAINT
              : CopiedAnswer.take(machine, lanes, values, dead);
      if (objection != null) {
        return objection;
      }
    } else if (constrained) {
      Constraints.attach(values[variables.size()], machine);
    }
    for (int i = 0; lanes.snapshot().constraints() != Atom.NIL && i < variables.size(); i++) {
      if (Attributed.of(variables.get(i)) != Atom.NIL) {
        Constraints.bindWithoutWaking(variables.get(i), values[i], machine.trail);
      }
    }
    lanes.snapshot().bind(values, machine);
    return null;
  }

  void noteForecast(double inferences, double counted) {
    Objects.requireNonNull(region).noteForecast(inferences, counted);
  }

  /** Whether the lanes have won the race, and so should give the answers from here on. */
  boolean takesOver() {
    Race running = race;
    if (running == null) {
      return false;
    }
    if (!running.canRewind()) {
      discarded(machine);
    } else if (running.isLost()) {
      race = null;
      machine.trigger.endRace(this);
      return true;
    }
    return false;
  }

  @Override
  public void discarded(Machine same) {
    Region lanes = region;
    region = null;
    race = null;
    offer = null;
    if (lanes != null) {
      lanes.close();
      machine.trigger.endRace(this);
    }
  }
}
