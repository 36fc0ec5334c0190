package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Region;
import org.multilog.core.term.Term;

/** Decides when to offer a goal to the multi machine, and starts the regions that it accepts. */
final class Offers {
  /** The inferences under a choice point that make it worth offering. */
  private static final long BUSY_INFERENCES = 20_000;

  /** Work with fewer backtracks than this is not a search. */
  private static final long FEWEST_BACKTRACKS = 32;

  /** Reading the clock takes as long as a few inferences. */
  private static final long INFERENCES_BETWEEN_LOOKS = 1000;

  private final Machine machine;
  final DisjMode mode;
  final Region.Opener opener;

  /** Whether each goal with a choice of solutions is to be offered now. */
  boolean everyChoice;

  private boolean watchesWork;
  private boolean suspended;
  private boolean awaitsFirstAnswer = true;
  private long nextLook;

  /** What is known of the choice point last retried, for one that takes its place. */
  private int heirDepth;

  private int heirFrames;
  private long heirBorn;
  private long heirBornAtBacktrack;
  private int heirRefusals;

  Offers(Machine machine, DisjMode mode, Region.Opener opener) {
    this.machine = machine;
    this.mode = mode;
    this.opener = opener;
    this.everyChoice = mode == DisjMode.ALL;
    this.watchesWork = mode == DisjMode.AUTO;
  }

  /** Stops or resumes offering, until backtracking. */
  void suspend(boolean wanted) {
    boolean earlier = suspended;
    machine.trail.record(
        new Trail.Change() {
          @Override
          public void undo() {
            setSuspended(earlier);
          }
        });
    setSuspended(wanted);
  }

  /** Runs {@code disj Goal}. */
  Frame annotated(Term goal, Frame continuation) {
    Frame taken =
        mode == DisjMode.OFF || !isOffering() || isPutOff(continuation)
            ? null
            : offer(goal, Place.of(continuation), Region.Opener.Reason.ANNOTATED);
    return taken != null ? taken : machine.calls.goal(goal, continuation);
  }

  /** Whether to run an annotated goal here for now, in case its first answer is near. */
  private boolean isPutOff(Frame continuation) {
    if (awaitsFirstAnswer && machine.inferences >= nextLook) {
      awaitsFirstAnswer = opener.awaitsFirstAnswer();
      nextLook = machine.inferences + INFERENCES_BETWEEN_LOOKS;
    }
    return awaitsFirstAnswer && Outlook.endsEarly(continuation, machine.limits.limitsAnswers());
  }

  /** Offers a goal that has a choice of solutions. Null means that the machine is to run it. */
  @Nullable Frame choice(Term goal, Place continuation) {
    return offer(goal, continuation, Region.Opener.Reason.CHOICE);
  }

  /** Offers the alternatives of the choice point being retried, if it has been busy enough. */
  @Nullable Frame retrying(Choice choice) {
    if (!watchesWork) {
      return null;
    }
    Frame taken = null;
    if (machine.inferences - choice.born > BUSY_INFERENCES << choice.refusals) {
      taken = offerBusy(choice);
    }
    heirDepth = choice.depth;
    heirFrames = choice.frames;
    heirBorn = choice.born;
    heirBornAtBacktrack = choice.bornAtBacktrack;
    heirRefusals = choice.refusals;
    return taken;
  }

  /**
   * Lets a new choice point carry on the history of the one that it replaces, as happens all along
   * a recursive generator. Equal depths stand in for equal continuations: a wrong guess costs only
   * an early offer, and keeping the frame itself would keep its terms alive.
   */
  void pushed(Choice choice, Frame continuation) {
    choice.frames = continuation.depth;
    if (choice.depth == heirDepth && choice.frames == heirFrames) {
      choice.born = heirBorn;
      choice.bornAtBacktrack = heirBornAtBacktrack;
      choice.refusals = heirRefusals;
    }
  }

  private @Nullable Frame offerBusy(Choice choice) {
    long work = machine.inferences - choice.born;
    choice.refusals = Long.SIZE - Long.numberOfLeadingZeros(2 * work / BUSY_INFERENCES - 1);
    if (machine.backtracks - choice.bornAtBacktrack < FEWEST_BACKTRACKS) {
      return null;
    }
    Choice.Offer rest = choice.remainder();
    if (rest == null) {
      return null;
    }
    Region region = opener.open(rest.goal(), rest.continuation(), Region.Opener.Reason.BUSY);
    if (region == null) {
      return null;
    }
    machine.choices.cut(choice.previous);
    return start(region, rest.continuation());
  }

  private @Nullable Frame offer(Term goal, Place continuation, Region.Opener.Reason reason) {
    Region region = opener.open(goal.deref(), continuation, reason);
    return region == null ? null : start(region, continuation);
  }

  /** The first answer is fetched like every other, by backtracking into the region. */
  private Frame start(Region region, Place continuation) {
    machine.choices.pushWatched(new RegionChoice(region, continuation));
    return Frame.FAILURE;
  }

  private void setSuspended(boolean wanted) {
    suspended = wanted;
    refresh();
  }

  /** Takes note of a change to what stops the offers. */
  void refresh() {
    everyChoice = isOffering() && mode == DisjMode.ALL;
    watchesWork = isOffering() && mode == DisjMode.AUTO;
  }

  private boolean isOffering() {
    return !suspended && !machine.alarm.isSet();
  }
}
