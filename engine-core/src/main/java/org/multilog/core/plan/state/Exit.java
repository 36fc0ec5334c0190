package org.multilog.core.plan.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;

/** A way out of a state. */
public final class Exit {
  /** Where an exit leads, and where each column there comes from. */
  public static final class Link {
    private final State target;
    private final ColumnSource[] sources;

    Link(State target, ColumnSource[] sources) {
      this.target = target;
      this.sources = sources;
    }

    public State target() {
      return target;
    }

    public ColumnSource source(int column) {
      return sources[column];
    }
  }

  /** The goals as they were left, or null if the link is fixed. */
  final @Nullable Resolvent resolvent;

  private final int[] scopes;
  private volatile @Nullable Link link;

  /** An exit that is yet to be linked. Equal numbers in a plan's exits name the same scope. */
  public Exit(@Nullable Resolvent resolvent, int[] scopes) {
    this.resolvent = resolvent;
    this.scopes = scopes;
  }

  static Exit unchanged(State target, int columns, int depth) {
    int[] scopes = new int[depth];
    for (int i = 0; i < depth; i++) {
      scopes[i] = i + 1;
    }
    ColumnSource[] sources = new ColumnSource[columns];
    for (int i = 0; i < columns; i++) {
      sources[i] = new ColumnSource.Copy(LaneProgram.FIRST_INPUT + i, 0, false);
    }
    Exit exit = new Exit(null, scopes);
    exit.link = new Link(target, sources);
    return exit;
  }

  /** The link, or null if there is none yet or a more general state has replaced its target. */
  public @Nullable Link link() {
    Link current = link;
    return current == null || (resolvent != null && current.target.isSuperseded()) ? null : current;
  }

  /** Whether it takes lanes to the same goals again, in a plan that assumes less. */
  public boolean restarts() {
    return resolvent == null;
  }

  /** The position among some states of the one that it last led to, or else -1. */
  public int targetAmong(List<State> states) {
    Link last = link;
    return last == null ? -1 : states.indexOf(last.target);
  }

  void setLink(Link made) {
    link = made;
  }

  /** The number of scopes that a child is in. */
  public int depth() {
    return scopes.length;
  }

  /** The number of scopes that hold both this exit's child and its sibling down another. */
  public int scopesSharedWith(Exit other) {
    if (other == this) {
      return scopes.length;
    }
    int shared = 0;
    int most = Math.min(scopes.length, other.scopes.length);
    while (shared < most && scopes[shared] == other.scopes[shared]) {
      shared++;
    }
    return shared;
  }
}
