package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The answers that a region has yet to give. */
final class RegionChoice extends Choice.Watched {
  private final Region region;
  private final Place offered;

  RegionChoice(Region region, Place offered) {
    this.region = region;
    this.offered = offered;
  }

  /** A region never reaches past the exit of a catch, so its start tells which ones are active. */
  @Override
  Frame continuation() {
    return offered.frame();
  }

  @Override
  Frame retry(Machine machine) {
    Region.Step step = region.next(machine);
    if (step == Region.Step.ANSWER) {
      return resumption();
    }
    Frame next = Frame.FAILURE;
    if (step == Region.Step.FALLBACK) {
      machine.trail.undo(trailSize);
      Frame skip = new Frame(Step.Kind.SKIP.step, resumption(), new Tally(region.given()));
      next = fallBack(skip);
    }
    machine.choices.cut(previous);
    return next;
  }

  @Override
  void discarded(Machine machine) {
    region.close();
  }

  /** The state that runs the region's goals, each on behalf of the clause that it came from. */
  private Frame fallBack(Frame then) {
    List<Continuation> places = new ArrayList<>();
    for (Continuation place = offered;
        !place.equals(region.resume());
        place = Objects.requireNonNull(place.next())) {
      places.add(place);
    }
    Frame rest = then;
    for (int i = places.size() - 1; i >= 0; i--) {
      Continuation place = places.get(i);
      rest =
          new Frame(
              Step.Kind.CALL.step,
              new Instruction.Return(place.origin()).above(rest),
              place.goal());
    }
    Term first = places.isEmpty() ? region.goal() : ((Struct) region.goal()).arg(0);
    return new Frame(
        Step.Kind.FALL_BACK.step,
        new Instruction.Return(offered.callerOrigin()).above(rest),
        first);
  }

  private Frame resumption() {
    return ((Place) region.resume()).frame();
  }
}
