package org.multilog.core.tabling;

import org.jspecify.annotations.Nullable;

/**
 * A place at which the clauses of one subgoal, the owner, need the table of another, the source.
 * Only the thread that runs the owner advances it. It is a link of three lists, so that a million
 * subgoals need no collections.
 */
abstract class Dependency {
  /** What breaks a cycle of dependencies, in the order in which it is tried. */
  enum Remedy {
    READ_EARLY,
    SUSPEND,
    DELAY
  }

  final Subgoal owner;
  final Subgoal source;
  @Nullable Dependency nextOfOwner;
  @Nullable Dependency nextOfSource;

  /** This and the next are guarded by the owner's lock. */
  @Nullable Dependency nextReady;

  boolean ready;

  /** Whether the source has turned out to depend on the owner, so that waiting is of no use. */
  boolean released;

  boolean closed;

  Dependency(Subgoal owner, Subgoal source) {
    this.owner = owner;
    this.source = source;
  }

  /** Does the work that the state of the source allows. */
  abstract void advance(SubgoalQueue worker);

  /** What releasing it does. */
  abstract Remedy remedy();

  /** Whether it would have work if it were released. */
  boolean isStuck() {
    return !released;
  }

  /** Whether new answers may give it work before the source is complete. */
  boolean wantsAnswers() {
    return false;
  }

  /** Whether the owner cannot complete before this is closed. */
  boolean holdsOwner() {
    return true;
  }

  /** Notes that nothing more can come of it. */
  final void close() {
    closed = true;
    owner.closed(this);
  }
}
