package org.multilog.core.sld;

/** Looks along a continuation for what becomes of an answer. It builds no goal, so it is quick. */
final class Outlook {
  /** How far to look: a continuation can be a million frames deep. */
  private static final int MOST_PLACES = 64;

  private Outlook() {}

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
      if (at instanceof Step step && !passesOn(step.kind)) {
        return step.kind == Step.Kind.SOLVED || (step.kind == Step.Kind.ANSWER && limited);
      }
      Site site = at.site;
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

  private static boolean passesOn(Step.Kind step) {
    return step == Step.Kind.CALL || step == Step.Kind.EXIT_CATCH || step == Step.Kind.EXIT_CLEANUP;
  }
}
