package org.multilog.core.sld.direct;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Term;

/**
 * The frames and choice points that direct calls leave as they return to the interpreter. They
 * arrive innermost first, each before its continuation exists, and are linked once all are here.
 *
 * <p>Each call gives the frame of its clause, and then its choice points from the latest to the
 * oldest. A last call needs no frame, and gives {@link Instruction#PROCEED} or its {@link
 * Instruction.Return} in its place, which tells its choice points from those of its callee.
 */
public final class DeferredState {
  private static final int FIRST_CAPACITY = 16;

  private final Machine machine;

  /** Instructions and choice points. */
  private @Nullable Object[] entries = new Object[FIRST_CAPACITY];

  private Term[] @Nullable [] slots = new Term[FIRST_CAPACITY][];
  private int size;

  /** The count of inferences when the interpreter last made a direct call. */
  private long entered;

  public DeferredState(Machine machine) {
    this.machine = machine;
  }

  /** To be called as the interpreter makes a direct call. It gives the depth that is allowed. */
  public int enter() {
    entered = machine.inferences;
    return machine.stackRoom;
  }

  public void addFrame(Instruction at, Term[] frameSlots) {
    addEntry(at);
    slots[size - 1] = frameSlots;
  }

  /** Adds the place of a last call. */
  public void addExit(Instruction exit) {
    addEntry(exit);
  }

  /** Adds a choice point for an earlier state, since which every older variable was trailed. */
  public void addChoice(Choice choice, int trailSize, long boundary) {
    choice.trailSize = trailSize;
    choice.boundary = boundary;
    addEntry(choice);
  }

  /** Forgets it all, as a cut does that follows a nondeterministic call. */
  public void discard() {
    while (size > 0) {
      Object entry = entries[--size];
      entries[size] = null;
      slots[size] = null;
      if (entry instanceof Choice.Watched watched) {
        watched.discarded(machine);
      }
    }
  }

  /**
   * The state in which the interpreter goes on after a direct call.
   *
   * @param cut the choice point that a cut in the outermost clause leaves on top
   */
  public Frame stateAfter(int outcome, Frame continuation, Choice cut) {
    if (outcome == CallResult.FAILED) {
      return Frame.FAILURE;
    }
    return size == 0 ? continuation : link(continuation, cut);
  }

  private Frame link(Frame outermost, Choice outermostCut) {
    Frame continuation = outermost;
    Choice cut = outermostCut;
    for (int i = size - 1; i >= 0; i--) {
      Object entry = entries[i];
      entries[i] = null;
      if (entry instanceof Choice choice) {
        choice.attach(machine, continuation, cut);
        // Its alternative began at some time since then, perhaps before a side effect.
        choice.resumed = entered;
        continue;
      }
      Term[] frameSlots = slots[i];
      if (frameSlots != null) {
        slots[i] = null;
        continuation =
            new Frame((Instruction) Objects.requireNonNull(entry), frameSlots, continuation, cut);
      } else if (entry instanceof Instruction.Return mark) {
        continuation = mark.above(continuation);
      }
      cut = machine.choices.top;
    }
    size = 0;
    machine.trail.boundary = machine.choices.top.boundary;
    return continuation;
  }

  private void addEntry(Object entry) {
    if (size == entries.length) {
      grow();
    }
    entries[size++] = entry;
  }

  private void grow() {
    slots = Arrays.copyOf(slots, 2 * size);
    entries = Arrays.copyOf(entries, 2 * size);
  }
}
