package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.term.Term;

/** Decides when to offer a goal to the multi machine, and starts the regions that it accepts. */
public final class RegionTrigger {
  /** How many of the choice points around a busy one are offered in its place. */
  private static final int MOST_ENCLOSING = 4;

  private final Machine machine;
  public final DisjMode mode;
  public final Region.Opener opener;
  private final long busyInferences;

  /** Whether each goal with a choice of solutions is to be offered now. */
  public boolean everyChoice;

  private boolean triggerAnnotated;

  /** The work under a choice point that makes it worth offering now, which may be endless. */
  private long leastWork;

  /** The same for lanes alone, and for threads alone. */
  private long laneWork;

  private long threadWork;

  /** The task that the machine runs, if it is one of several that share a search. */
  private final @Nullable MachineTask task;

  private final Forecast forecast = new Forecast();
  private long nextForecast;
  private boolean suspended;
  private boolean hasShownGlobals;
  private long reportedInferences;

  /** The region whose lanes run beside the machine. */
  private @Nullable RegionChoice racing;

  /** The places at which the program has gone on to look at the identity of an answer. */
  private Set<Object> identityConsumers = Set.of();

  /** What is known of the choice point last retried, for one that takes its place. */
  private int heirDepth;

  private int heirFrames;
  private long heirBorn;

  private int heirRefusals;

  public RegionTrigger(Machine machine, DisjMode mode, Region.Opener opener) {
    this.machine = machine;
    this.mode = mode;
    this.opener = opener;
    task = machine.limits instanceof MachineTask shared ? shared : null;
    busyInferences = opener.policy().busyInferences();
    refresh();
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

  /**
   * Reports progress, and gives the state to go on in: this one, unless the machine is diverted.
   */
  public Frame poll(Frame state) {
    if (task != null) {
      return task.poll(state);
    }
    if (mode == DisjMode.OFF) {
      return state;
    }
    opener.noteProgress(machine.inferences - reportedInferences);
    reportedInferences = machine.inferences;
    return isOvertaken() ? Frame.FAILURE : state;
  }

  /** The threads that a builtin's own search may use. */
  public int threads() {
    return mode == DisjMode.OFF || machine.pinned != null ? 1 : opener.threads();
  }

  private boolean isOvertaken() {
    RegionChoice lanes = racing;
    if (lanes != null && machine.inferences >= nextForecast) {
      nextForecast = machine.inferences + busyInferences + machine.choices.top.depth;
      lanes.noteForecast(forecast.above(lanes, machine), Forecast.countedAbove(lanes, machine));
    }
    boolean overtaken =
        lanes != null && lanes.depth > machine.innermostBase().depth && lanes.takesOver();
    if (lanes != null && overtaken) {
      machine.choices.cut(lanes);
    }
    refresh();
    return overtaken;
  }

  /** Runs {@code disj Goal}. If its first answer may do, it waits until it proves to be busy. */
  public Frame annotated(Term goal, Frame continuation) {
    boolean offered =
        triggerAnnotated
            && !(opener.mayDecline()
                && ContinuationScan.endsEarly(continuation, machine.limits.limitsAnswers()));
    Frame taken =
        offered
            ? offer(Choice.Offer.of(goal.deref(), continuation), Region.Opener.Reason.ANNOTATED)
            : null;
    return taken != null ? taken : machine.calls.goal(goal, continuation);
  }

  /** Offers a goal that has a choice of solutions. Null means that the machine is to run it. */
  public @Nullable Frame choice(Choice.Offer offer) {
    return offer(offer, Region.Opener.Reason.CHOICE);
  }

  /** Offers the alternatives of the choice point being retried, if it has been busy enough. */
  public @Nullable Frame retrying(Choice choice) {
    if (mode != DisjMode.AUTO) {
      return choice.refusals == Divider.GIVEN ? passOver(choice) : null;
    }
    Frame taken = null;
    long work = machine.inferences - choice.born;
    forecast.noteRetry(choice, machine.inferences);
    if (work > leastWork && work > busyInferences << choice.refusals) {
      taken = offerBusy(choice, work);
    }
    heirDepth = choice.depth;
    heirFrames = choice.frames;
    heirBorn = choice.born;

    heirRefusals = choice.refusals;
    return taken;
  }

  /** Another machine has its alternatives, and the choice point beneath it stands for them. */
  private Frame passOver(Choice given) {
    machine.choices.cut(given.previous);
    return Frame.FAILURE;
  }

  /**
   * Lets a new choice point carry on the history of the one that it replaces, as happens all along
   * a recursive generator. Equal depths stand in for equal continuations: a wrong guess costs only
   * an early offer, and keeping the frame itself would keep its terms alive.
   */
  public void pushed(Choice choice, Frame continuation) {
    choice.frames = continuation.depth;
    if (choice.depth == heirDepth && choice.frames == heirFrames) {
      choice.born = heirBorn;

      choice.refusals = heirRefusals;
    }
  }

  void beginRace(RegionChoice region) {
    nextForecast = 0;
    racing = region;
    refresh();
  }

  /** Notes that a region has ended, or that it has won its race. */
  void endRace(RegionChoice region) {
    racing = racing == region ? null : racing;
    refresh();
  }

  void noteIdentityMatters(Object consumer) {
    identityConsumers = identityConsumers.isEmpty() ? new HashSet<>() : identityConsumers;
    identityConsumers.add(consumer);
  }

  boolean identityMatters(Object consumer) {
    return identityConsumers.contains(consumer);
  }

  private @Nullable Frame offerBusy(Choice choice, long work) {
    if (choice instanceof RegionChoice open && open.isOnMachines()) {
      return work > laneWork && offerShared(open, work) && isOvertaken() ? Frame.FAILURE : null;
    }
    backOff(choice, work);
    if (choice.generator() == null) {
      return null;
    }
    if (work > laneWork && offerEnclosing(choice)) {
      return isOvertaken() ? Frame.FAILURE : null;
    }
    Choice.Offer rest = choice.remainder();
    if (rest == null) {
      opener.noteKept(
          FrameContinuation.of(choice.continuation()).callerOrigin(),
          Region.Objection.NO_REMAINDER);
      return null;
    }
    Region region = work > laneWork ? open(rest, Region.Opener.Reason.BUSY) : null;
    if (region == null && work > threadWork) {
      region = open(rest, Region.Opener.Reason.UNCLAIMED);
    }
    if (region == null) {
      return null;
    }
    machine.choices.cut(choice.previous);
    return start(region, rest);
  }

  /** Lets lanes race the threads that have a search, if nothing of it could be seen so far. */
  private boolean offerShared(RegionChoice shared, long work) {
    backOff(shared, work);
    return shared.resumed > machine.lastEffect && race(shared);
  }

  /**
   * Offers the whole search of which a busy choice point is a part, from the oldest choice point
   * that the machine could go back to unseen and at little cost. One large region needs one set of
   * plans, and shows what lanes can do. The machine goes on with its head start, and says whether
   * they race.
   */
  private boolean offerEnclosing(Choice busy) {
    int floor =
        Math.max(machine.innermostBase().depth, ContinuationScan.cutDepth(busy.continuation()));
    long earliest = Math.max(machine.lastEffect + 1, machine.inferences - opener.mostHeadStart());
    Deque<Choice> enclosing = new ArrayDeque<>();
    for (Choice choice = busy.previous;
        choice.depth > floor && choice.generator() != null && choice.resumed >= earliest;
        choice = choice.previous) {
      enclosing.push(choice);
    }
    for (int i = 0; i < MOST_ENCLOSING && !enclosing.isEmpty(); ) {
      Choice choice = enclosing.pop();
      long work = machine.inferences - choice.born;
      if (work > busyInferences << choice.refusals) {
        backOff(choice, work);
        i++;
        if (race(choice)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Keeps a choice point from being offered again until the work under it has doubled. */
  private void backOff(Choice choice, long work) {
    choice.refusals = Long.SIZE - Long.numberOfLeadingZeros(2 * work / busyInferences - 1);
  }

  private boolean race(Choice choice) {
    Choice.Offer offer;
    Region region;
    Term[] bindings = machine.trail.unbindSince(choice.trailSize);
    try {
      offer = choice.whole();
      region = offer == null ? null : open(offer, Region.Opener.Reason.BUSY);
    } finally {
      machine.trail.rebind(bindings);
    }
    if (offer == null || region == null) {
      return false;
    }
    region.giveHeadStart(machine.inferences - choice.resumed);
    RegionChoice lanes = new RegionChoice(machine, region, offer);
    machine.choices.insertBeneath(choice, lanes);
    lanes.beginRace(choice.resumed, machine.tallied - choice.tallied);
    return true;
  }

  private @Nullable Frame offer(Choice.Offer offer, Region.Opener.Reason reason) {
    Region region = open(offer, reason);
    return region == null ? null : start(region, offer);
  }

  private @Nullable Region open(Choice.Offer offer, Region.Opener.Reason reason) {
    Region region = null;
    if (machine.alarm.isSet()) {
      opener.noteKept(offer.continuation().callerOrigin(), Region.Objection.TIME_LIMIT);
    } else if (machine.cleanups > 0
        && ContinuationScan.reachesCleanup(offer.continuation().frame())) {
      opener.noteKept(offer.continuation().callerOrigin(), Region.Objection.CLEANUP);
    } else {
      if (!hasShownGlobals && opener.usesThreads(reason)) {
        hasShownGlobals = true;
        opener.noteGlobals(new QueryGlobals(machine.host));
      }
      region = opener.open(offer.goal(), offer.continuation(), reason);
    }
    refresh();
    return region;
  }

  /** The first answer is fetched like every other, by backtracking into the region. */
  private Frame start(Region region, Choice.Offer offer) {
    machine.choices.pushWatched(new RegionChoice(machine, region, offer));
    return Frame.FAILURE;
  }

  private void setSuspended(boolean wanted) {
    suspended = wanted;
    refresh();
  }

  /** Takes note of a change to what stops the offers. */
  public void refresh() {
    boolean offering = mode != DisjMode.OFF && !suspended && machine.pinned == null;
    triggerAnnotated = offering && opener.takes(Region.Opener.Reason.ANNOTATED);
    boolean triggerBusy =
        offering && mode == DisjMode.AUTO && opener.takes(Region.Opener.Reason.BUSY);
    laneWork = triggerBusy ? opener.busyInferences() : Long.MAX_VALUE;
    boolean triggerThreads =
        offering && mode == DisjMode.AUTO && opener.takes(Region.Opener.Reason.UNCLAIMED);
    threadWork = triggerThreads ? opener.policy().sharedInferences() : Long.MAX_VALUE;
    leastWork = Math.min(laneWork, threadWork);
    everyChoice =
        offering
            && mode == DisjMode.ALL
            && !machine.alarm.isSet()
            && opener.takes(Region.Opener.Reason.CHOICE);
  }
}
