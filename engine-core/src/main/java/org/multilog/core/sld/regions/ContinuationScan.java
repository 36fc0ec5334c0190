package org.multilog.core.sld.regions;

import java.util.Objects;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/** Looks along a continuation for what becomes of an answer. It builds no goal, so it is quick. */
final class ContinuationScan {
  /** How far to look: a continuation can be a million frames deep. */
  private static final int MOST_PLACES = 64;

  private ContinuationScan() {}

  /**
   * Whether the first answer is likely to end the search. The cut of a negation does not count,
   * since a search for a counterexample, as in {@code forall/2}, mostly runs to its end.
   *
   * @param limited whether only the first answers of the query are wanted
   */
  static boolean endsEarly(Frame continuation, boolean limited) {
    Frame frame = continuation;
    Instruction at = frame.at;
    for (int i = 0; i < MOST_PLACES && at.operation != Instruction.BACKTRACK; i++) {
      if (at instanceof ControlStep step && !passesOn(step.kind)) {
        return step.kind == ControlStep.Kind.SOLVED
            || (step.kind == ControlStep.Kind.ANSWER && limited);
      }
      GoalSource site = at.site;
      if (site == null) {
        frame = frame.parent;
        at = frame.at;
      } else if (site.cuts) {
        return site.after.operation != Instruction.BACKTRACK;
      } else {
        at = site.after;
      }
    }
    return false;
  }

  /**
   * Whether a solution may come to the exit of {@code setup_call_cleanup/3} with its choice points,
   * which decide when the cleanup runs.
   */
  static boolean reachesCleanup(Frame continuation) {
    for (Frame frame = continuation; frame != Frame.ROOT; frame = frame.parent) {
      if (frame.at instanceof ControlStep step
          && (step.consumes() || step.kind == ControlStep.Kind.EXIT_CLEANUP)) {
        return step.kind == ControlStep.Kind.EXIT_CLEANUP;
      }
      for (Instruction at = frame.at; at.site != null; at = at.site.after) {
        if (prunesOrFails(at)) {
          return false;
        }
      }
    }
    return false;
  }

  /** The depth of the choice point that the first cut in a continuation leaves on top, or 0. */
  static int cutDepth(Frame continuation) {
    Frame frame = continuation;
    for (int i = 0;
        i < MOST_PLACES && !(frame.at instanceof ControlStep step && step.consumes());
        i++) {
      for (Instruction at = frame.at; at.site != null; at = at.site.after) {
        if (at.site.cuts) {
          // The choice point of a condition generates nothing, and so stands out by itself.
          return at instanceof Instruction.Commit ? 0 : frame.cut.depth;
        }
      }
      frame = frame.parent;
    }
    return 0;
  }

  private static boolean prunesOrFails(Instruction at) {
    Term goal = Objects.requireNonNull(at.site).goal;

    return goal == Atom.CUT
        || goal == Atom.FAIL
        || (at instanceof Instruction.Commit commit && commit.prunesCondition());
  }

  private static boolean passesOn(ControlStep.Kind step) {
    return step == ControlStep.Kind.CALL
        || step == ControlStep.Kind.EXIT_CATCH
        || step == ControlStep.Kind.EXIT_CLEANUP;
  }
}
