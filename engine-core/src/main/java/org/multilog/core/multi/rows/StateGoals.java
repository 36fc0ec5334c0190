package org.multilog.core.multi.rows;

import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The steps of a state as goals that a sequential machine can call. */
public final class StateGoals {
  /** A goal that no program defines, so that a lane which reaches it falls back. */
  public static final Term GIVE_UP = Atom.of("$give up");

  private StateGoals() {}

  /** Whether each step means the same as a goal: it is in no scope, and has not begun. */
  public static boolean canWrite(State state) {
    return canWrite(state, 0);
  }

  /** The same for the steps from a position on. */
  static boolean canWrite(State state, int from) {
    for (Step step : state.steps().subList(from, state.steps().size())) {
      if (step.kind() == Kind.ROW || (step.kind() == Kind.EACH && step.detail() > 0)) {
        return false;
      }
    }
    return state.depth() == 0;
  }

  /** All that one lane has left to do. */
  public static Term of(Subset subset, int lane, Heap heap) {
    Instance instance = subset.instance(lane, heap);
    Term goals = Atom.TRUE;
    for (int i = subset.state.steps().size() - 1; i >= 0; i--) {
      Step step = subset.state.steps().get(i);
      if (step.kind() != Kind.ANSWER) {
        Term goal = of(step, instance.term(step.term()));
        goals = goals == Atom.TRUE ? goal : Struct.of(Functor.COMMA, goal, goals);
      }
    }
    return goals;
  }

  /** The goal of a step, given what its term is. That of a row stands for all rows that match. */
  static Term of(Step step, Term term) {
    return switch (step.kind()) {
      case CALL, EACH, CLOSURE, ROW -> term;
      case CLAUSES ->
          step.detail() == 0 ? term : Struct.of("$clauses", term, Int.of(step.detail()));
      case RANGE -> Struct.of("system:between", ((Struct) term).args());
      case THROW -> Struct.of("throw", term);
      case ANSWER, LEAVE, HOLD -> Atom.TRUE;
      case GIVE_UP, CLAUSE, CUT, WAIT, HANDLER, COLLECT, RESULTS -> GIVE_UP;
    };
  }
}
