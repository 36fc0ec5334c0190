package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.PrologError;

/** The stack of choice points. */
public final class ChoiceStack {
  public Choice top = Choice.ROOT;

  private final Machine machine;
  private final Trail trail;
  private Choice.@Nullable Watched watched;

  ChoiceStack(Machine machine, Trail trail) {
    this.machine = machine;
    this.trail = trail;
  }

  public void push(Choice choice) {
    push(choice, trail.size, trail.serial);
  }

  /** Pushes a choice point for an earlier state, since which every old variable was trailed. */
  public void push(Choice choice, int trailSize, long boundary) {
    choice.previous = top;
    choice.depth = top.depth + 1;
    choice.trailSize = trailSize;
    choice.boundary = boundary;
    choice.born = machine.inferences;
    choice.resumed = machine.inferences;
    choice.tallied = machine.tallied;
    top = choice;
    trail.boundary = boundary;
  }

  public void pushWatched(Choice.Watched choice) {
    pushWatched(choice, trail.size, trail.serial);
  }

  void pushWatched(Choice.Watched choice, int trailSize, long boundary) {
    push(choice, trailSize, boundary);
    choice.previousWatched = watched;
    watched = choice;
  }

  /** Puts a choice point just beneath another, for the same state. */
  public void insertBeneath(Choice above, Choice.Watched choice) {
    choice.previous = above.previous;
    choice.depth = above.depth;
    choice.trailSize = above.trailSize;
    choice.boundary = above.boundary;
    Choice.Watched nextWatched = null;
    for (Choice each = top; each != choice.previous; each = each.previous) {
      each.depth++;
      nextWatched = each instanceof Choice.Watched lower ? lower : nextWatched;
    }
    above.previous = choice;
    choice.previousWatched = nextWatched == null ? watched : nextWatched.previousWatched;
    if (nextWatched == null) {
      watched = choice;
    } else {
      nextWatched.previousWatched = choice;
    }
  }

  /** Removes the top choice point, which is not a watched one. */
  public void pop() {
    setTop(top.previous);
  }

  /** Removes the choice points above one. */
  public void cut(Choice kept) {
    while (watched != null && watched.depth > kept.depth) {
      discard(watched);
    }
    if (top != kept) {
      setTop(kept);
    }
  }

  /** Goes back to the state of a choice point for an exception, which no cleanup can replace. */
  public void unwind(Choice kept) {
    RuntimeException first = null;
    while (watched != null && watched.depth > kept.depth) {
      trail.undo(watched.trailSize);
      try {
        discard(watched);
      } catch (PrologError lessUrgent) {
        trail.woken = null;
      } catch (RuntimeException uncatchable) {
        // The others must still be closed.
        first = first == null ? uncatchable : first;
      }
    }
    setTop(kept);
    trail.undo(kept.trailSize);
    if (first != null) {
      throw first;
    }
  }

  private void discard(Choice.Watched choice) {
    watched = choice.previousWatched;
    setTop(choice.previous);
    choice.discarded(machine);
  }

  private void setTop(Choice choice) {
    top = choice;
    trail.boundary = choice.boundary;
  }
}
