package org.multilog.core.plan.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.value.Precision;

/**
 * What the lanes of a subset agree on. Its multi variables are the subset's columns.
 *
 * <p>The goals never change. When lanes arrive that do not fit, a more general state supersedes it.
 */
public final class State {

  private final Resolvent resolvent;
  private final boolean[] refers;
  private final Precision precision;
  private final Exit stay;
  private final Speculation speculation;

  /** The state whose lanes start again in this one, if they fail a check there. */
  private final @Nullable State speculativeParent;

  private @Nullable State widened;
  private @Nullable State deoptimised;
  private @Nullable State spreadVariant;
  private volatile @Nullable Plan plan;
  private volatile boolean superseded;

  /** Only a guide to precision, so threads may race on it. */
  private long lanesSeen;

  State(Resolvent resolvent, boolean[] refers) {
    this(resolvent, refers, Precision.NARROW, Speculation.BOLD, null);
  }

  private State(
      Resolvent resolvent,
      boolean[] refers,
      Precision precision,
      Speculation speculation,
      @Nullable State speculativeParent) {
    this.resolvent = resolvent;
    this.refers = refers;
    this.precision = precision;
    this.speculation = speculation;
    this.speculativeParent = speculativeParent;
    stay = Exit.unchanged(this, refers.length, resolvent.depth());
  }

  public Resolvent resolvent() {
    return resolvent;
  }

  public List<Step> steps() {
    return resolvent.steps();
  }

  /** The goal that runs next. */
  public Step head() {
    return resolvent.steps().get(0);
  }

  /** The number of scopes that its lanes are in. */
  public int depth() {
    return resolvent.depth();
  }

  public int columns() {
    return refers.length;
  }

  /** Whether a column may refer to the heap. */
  public boolean refers(int column) {
    return refers[column];
  }

  public Precision precision() {
    return precision;
  }

  /** The exit that brings a lane to this state with its columns as they are. */
  public Exit stay() {
    return stay;
  }

  /** The same goals at the next precision. */
  public synchronized State widened() {
    if (widened == null) {
      widened = new State(resolvent, refers, precision.next(), speculation, this);
    }
    return widened;
  }

  public Speculation speculation() {
    return speculation;
  }

  /** The same goals, for the lanes of which its speculation was not true. */
  public synchronized State deoptimised() {
    if (deoptimised == null) {
      deoptimised = new State(resolvent, refers, precision, speculation.next(), this);
    }
    return deoptimised;
  }

  /** The same state with another detail in its first goal, which must always be the same one. */
  public synchronized State spreadVariant(int detail) {
    if (spreadVariant == null) {
      List<Step> steps = new ArrayList<>(steps());
      Step head = head();
      steps.set(0, new Step(head.kind(), head.term(), head.scope(), detail, head.site()));
      spreadVariant =
          new State(
              new Resolvent(steps, resolvent.variables(), depth(), resolvent.lineage()), refers);
    }
    return spreadVariant;
  }

  public @Nullable Plan plan() {
    return plan;
  }

  public void setPlan(Plan made) {
    plan = made;
  }

  /**
   * Counts lanes that ran its plan. If most of its speculative parent's do, later ones start with
   * it.
   */
  public void noteLanes(int lanes) {
    lanesSeen += lanes;
    if (speculativeParent != null
        && precision != Precision.EXACT
        && lanesSeen > speculativeParent.lanesSeen / 2 + 256) {
      Plan outgrown = speculativeParent.plan;
      for (State first = speculativeParent;
          first != null && first.plan == outgrown;
          first = first.speculativeParent) {
        first.plan = plan;
      }
    }
  }

  boolean isSuperseded() {
    return superseded;
  }

  void supersede() {
    superseded = true;
  }
}
