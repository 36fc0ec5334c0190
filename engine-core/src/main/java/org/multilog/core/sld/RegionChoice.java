package org.multilog.core.sld;

import org.multilog.core.region.Region;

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
      next = new Frame(Step.Kind.FALL_BACK.step, skip, region.goal());
    }
    machine.choices.cut(previous);
    return next;
  }

  @Override
  void discarded(Machine machine) {
    region.close();
  }

  private Frame resumption() {
    return ((Place) region.resume()).frame();
  }
}
