package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Logic;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.tuning.PlannerTuning;

/** The open choices of a plan and the scopes around them: what a cut prunes, and who must wait. */
public final class Scopes {
  /** A choice that has alternatives left. */
  public static final class Frame {
    /** The lanes that may still try an alternative. */
    public Mask alive;

    /** The lanes that began the present one. */
    Mask entered;

    /** The serial of the innermost scope that can hold it. */
    private final int serial;

    private Frame(Mask lanes, int serial) {
      alive = lanes;
      entered = lanes;
      this.serial = serial;
    }
  }

  private final PlanningContext context;
  private final Logic logic;
  private final List<Frame> frames = new ArrayList<>();
  private final List<Scope> escaped = new ArrayList<>();
  private int serial;

  /** Starts inside so many scopes of earlier plans. */
  public Scopes(PlanningContext context, int depth) {
    this.context = context;
    logic = context.logic;
    serial = depth;
  }

  /** Begins a scope around the choices that are yet to be opened. */
  public Scope open(@Nullable Scope outer) {
    return new Scope(++serial, frames.size(), outer, context.path.mask());
  }

  /** The serial of the newest scope. */
  public int serial() {
    return serial;
  }

  public int height() {
    return frames.size();
  }

  /** Opens a choice that lies in no scope newer than a serial. */
  public Frame push(int newest) {
    Frame frame = new Frame(context.path.mask(), newest);
    frames.add(frame);
    return frame;
  }

  public void pop() {
    frames.remove(frames.size() - 1);
  }

  /** Takes the lanes of the path out of every choice in a scope. */
  public void cut(Scope scope) {
    for (Frame frame : frames.subList(Math.min(scope.height, frames.size()), frames.size())) {
      Mask cutting = logic.beyond(context.path.mask(), frame.entered);
      frame.alive = logic.and(frame.alive, logic.not(cutting));
    }
  }

  /**
   * Notes that the path leaves the plan with the scopes of some goals undecided.
   *
   * @return the goals, after a wait in each escaped scope that the path lies in
   */
  public Goal escape(Goal goals, Goal end) {
    Goal result = goals;
    for (Scope scope : escaped) {
      if (!waitsIn(goals, scope)) {
        result = goals.control(Kind.WAIT, Syms.TRUE, scope, result);
      }
    }
    for (Goal goal = goals; goal != end && goal != Goal.END; goal = goal.next) {
      Scope scope = goal.kind == Kind.WAIT ? null : goal.scope;
      for (; scope != null && scope.base != null && !scope.reduces; scope = scope.outer) {
        Mask lanes =
            ++scope.escapes > PlannerTuning.MOST_ESCAPES
                ? Mask.ALL
                : logic.beyond(context.path.mask(), scope.base);
        scope.escaped = logic.or(scope.escaped, lanes);
        if (!escaped.contains(scope)) {
          escaped.add(scope);
        }
      }
    }
    return result;
  }

  private static boolean waitsIn(Goal goals, Scope scope) {
    Goal goal = goals;
    while (goal.kind == Kind.WAIT && goal.scope != scope) {
      goal = goal.next;
    }
    return goal.kind == Kind.WAIT;
  }

  /** Notes that the path lies in no scope that is newer than a serial. */
  public void leaveAllNewerThan(int newest) {
    for (int i = escaped.size() - 1; i >= 0; i--) {
      if (escaped.get(i).serial > newest) {
        escaped.remove(i);
      }
    }
  }

  /** Moves on to the next alternative of a choice, and gives the lanes that must wait before it. */
  public Mask advance(Frame frame) {
    frame.entered = frame.alive;
    context.path.moveTo(frame.alive);
    leaveAllNewerThan(frame.serial);
    Mask undecided = Mask.NONE;
    for (Scope scope : escaped) {
      undecided = logic.or(undecided, scope.escaped);
    }
    return undecided;
  }
}
