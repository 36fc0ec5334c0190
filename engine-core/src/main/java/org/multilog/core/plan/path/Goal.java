package org.multilog.core.plan.path;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Site;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/**
 * A goal and all that follows it. Two paths have reconverged when they stand at the same object.
 */
public final class Goal {
  /** What follows the last goal. No path gets there, since the last goal is a way out. */
  public static final Goal END = new Goal();

  private static final Sym CUT = new Ground(Atom.CUT);

  public final Kind kind;
  public final Sym term;
  public final @Nullable Scope scope;
  public final int detail;
  public final @Nullable CallChain caller;

  /** Where it stands in the program, if there is a profile. */
  public final @Nullable Site site;

  public final Goal next;

  private Goal() {
    kind = Kind.HOLD;
    term = Syms.FAIL;
    scope = null;
    detail = 0;
    caller = null;
    site = null;
    next = this;
  }

  public Goal(
      Kind kind,
      Sym term,
      @Nullable Scope scope,
      int detail,
      @Nullable CallChain caller,
      @Nullable Site site,
      Goal next) {
    this.site = site;
    this.kind = kind;
    this.term = term;
    this.scope = scope;
    this.detail = detail;
    this.caller = caller;
    this.next = next;
  }

  /** A call that comes before other goals, in the same clause as this one. */
  public Goal call(Sym goal, Goal rest) {
    return call(goal, scope, rest);
  }

  /** As {@link #call(Sym, Goal)}, with the scope that a cut in the goal cuts. */
  public Goal call(Sym goal, @Nullable Scope cutScope, Goal rest) {
    return new Goal(
        Kind.CALL, goal, cutScope != null && hasCut(goal) ? cutScope : null, 0, caller, site, rest);
  }

  /** A step that acts on a scope, before other goals. */
  public Goal control(Kind step, Sym data, @Nullable Scope target, Goal rest) {
    return new Goal(step, data, target, 0, caller, site, rest);
  }

  public Goal cut(Scope target, Goal rest) {
    return control(Kind.CUT, CUT, target, rest);
  }

  /** Another step in this one's place. */
  public Goal become(Kind step, Sym data, int newDetail) {
    return new Goal(step, data, null, newDetail, caller, site, next);
  }

  /** The same step over another term. */
  public Goal with(Sym other) {
    return new Goal(kind, other, scope, detail, caller, site, next);
  }

  /** The same step before other goals. */
  public Goal before(Goal rest) {
    return new Goal(kind, term, scope, detail, caller, site, rest);
  }

  /** A step in this one's place that lanes cannot take. */
  public Goal giveUp(Cause cause) {
    return become(Kind.GIVE_UP, Syms.TRUE, cause.code());
  }

  /** The same goal at another site. */
  public Goal at(@Nullable Site other) {
    return other == site ? this : new Goal(kind, term, scope, detail, caller, other, next);
  }

  public boolean isCut() {
    return scope != null && (kind == Kind.CUT || Syms.is(term.deref(), Atom.CUT));
  }

  /** Whether a cut or an aggregate that this plan can decide is here or a little way ahead. */
  public boolean endsTestInPlan() {
    Goal goal = this;
    for (int i = 0; i < PlannerTuning.CUT_LOOKAHEAD && goal != END; i++, goal = goal.next) {
      if (goal.kind == Kind.COLLECT) {
        return goal.scope == null;
      }
      if (goal.isCut()) {
        return goal.scope != null && !goal.scope.isInherited();
      }
    }
    return false;
  }

  /** Whether no lane ever gets past this goal. */
  public boolean isLast() {
    return kind == Kind.COLLECT
        || kind == Kind.THROW
        || kind == Kind.GIVE_UP
        || (kind == Kind.CALL && Syms.is(term.deref(), Atom.FAIL));
  }

  /** Whether a goal has a cut that reaches beyond it. */
  public static boolean hasCut(Sym goal) {
    return hasCut(goal, 0);
  }

  private static boolean hasCut(Sym goal, int depth) {
    Sym rest = goal.deref();
    for (Functor functor = rest.functor(); functor != null; functor = rest.functor()) {
      boolean conditional = functor == Functor.IF_THEN || functor == Functor.SOFT_IF_THEN;
      boolean plain = functor == Functor.COMMA || functor == Functor.SEMICOLON;
      if (!conditional && !plain) {
        return false;
      }
      if (plain && hasCut(rest.arg(0), Syms.deeper(depth))) {
        return true;
      }
      rest = rest.arg(1);
    }
    return Syms.is(rest, Atom.CUT);
  }
}
