package org.multilog.core.plan.state;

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
  private final @Nullable State narrower;
  private @Nullable State wider;
  private volatile @Nullable Plan plan;
  private volatile boolean superseded;

  /** Only a guide to precision, so threads may race on it. */
  private long lanesSeen;

  State(Resolvent resolvent, boolean[] refers, @Nullable State narrower) {
    this.resolvent = resolvent;
    this.refers = refers;
    this.narrower = narrower;
    precision = narrower == null ? Precision.NARROW : narrower.precision.next();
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
  public synchronized State wider() {
    if (wider == null) {
      wider = new State(resolvent, refers, this);
    }
    return wider;
  }

  public @Nullable Plan plan() {
    return plan;
  }

  public void setPlan(Plan made) {
    plan = made;
  }

  /** Counts lanes that ran its plan. If most fail in 32 bits, later ones start in 64. */
  public void noteLanes(int lanes) {
    lanesSeen += lanes;
    State first = narrower;
    if (precision == Precision.WIDE && first != null && lanesSeen > first.lanesSeen / 2 + 256) {
      first.plan = plan;
    }
  }

  boolean isSuperseded() {
    return superseded;
  }

  void supersede() {
    superseded = true;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(precision + " depth " + depth());
    for (Step step : steps()) {
      text.append("\n  ").append(step.kind()).append('@').append(step.scope()).append(' ');
      Syms.print(step.term(), text);
    }
    return text.toString();
  }
}
