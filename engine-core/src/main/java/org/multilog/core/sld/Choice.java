package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.regions.FrameContinuation;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A choice point. It is a term only so that a slot can keep it for a cut. */
public class Choice extends Opaque {
  /** Lies beneath every query, and is never retried. */
  public static final Choice ROOT = new Choice();

  public Choice previous = this;
  public int depth;
  public int trailSize;

  /** The number of the first variable that is younger than this. */
  public long boundary = Var.FIRST_DATED;

  /** The machine's count of inferences when the search under this began. */
  public long born;

  /** The same when the present alternative began, and the solutions that were tallied by then. */
  public long resumed;

  public long tallied;

  /** The depth of its continuation. */
  public int frames;

  /** How often its alternatives were found not worth a region, or were declined. */
  public int refusals;

  /**
   * Pushes this, which a direct call has made for the state that its fields give, now that it is
   * known where that call goes on and what a cut in it keeps.
   */
  public void attach(Machine machine, Frame caller, Choice cut) {
    machine.choices.push(this, trailSize, boundary);
  }

  /** Where the goal that left this goes on, and so which {@code catch/3} hears of its errors. */
  public Frame continuation() {
    return Frame.ROOT;
  }

  /**
   * Takes the next alternative, with this on top and the bindings since undone, and pops this if no
   * other is left. A plain choice point only marks a state to come back to.
   */
  public Frame retry(Machine machine) {
    machine.choices.pop();
    return Frame.FAILURE;
  }

  /** The terms that it keeps for its alternatives, beside its continuation. */
  public Term[] terms() {
    return Frame.ROOT.slots;
  }

  /** A place whose goal has just the alternatives that are left, if there is such a goal. */
  public @Nullable Offer remainder() {
    return null;
  }

  /** The same with the alternative that is running, in the state in which that began. */
  public @Nullable Offer whole() {
    return null;
  }

  /** What it holds the further solutions of, or null if it is a part of a control construct. */
  public @Nullable Object generator() {
    return null;
  }

  /** Whether backtracking into it may do more than fail. */
  public boolean hasAlternatives() {
    return getClass() != Choice.class;
  }

  /**
   * A goal that may become a region, and what follows it.
   *
   * @param entry the state in which the machine runs them itself
   */
  public record Offer(Term goal, FrameContinuation continuation, Frame entry) {
    public static Offer of(Term goal, Frame continuation) {
      return new Offer(
          goal,
          FrameContinuation.of(continuation),
          new Frame(ControlStep.Kind.CALL.step, continuation, goal));
    }
  }

  /** Goes on at a given frame, once. */
  static final class Resume extends Choice {
    final Frame frame;

    Resume(Frame frame) {
      this.frame = frame;
    }

    @Override
    public Frame retry(Machine machine) {
      machine.choices.pop();
      return frame;
    }
  }

  /** A choice point that must hear when it is discarded, however that comes about. */
  public abstract static class Watched extends Choice {
    @Nullable Watched previousWatched;

    public abstract void discarded(Machine machine);
  }
}
