package org.multilog.core.sld.coroutine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Turns what a coroutine has left to do back into a goal, for frames that cannot be copied as they
 * are. The choice points that their cuts meant are gone, so a cut prunes only its own frame's rest.
 */
final class Remainder {
  private Remainder() {}

  /** A continuation of one goal, or null if a frame gathers solutions or awaits a cleanup. */
  static @Nullable Frame asOneGoal(Frame continuation) {
    List<Term> goals = new ArrayList<>();
    Frame frame = continuation;
    for (; !Suspension.isEnd(frame); frame = frame.parent) {
      if (frame.at == ControlStep.Kind.EXIT_CATCH.step) {
        Term guarded = Struct.of("catch", conjunction(goals), frame.slots[1], frame.slots[2]);
        goals.clear();
        goals.add(guarded);
      } else if (frame.at == ControlStep.Kind.CALL.step) {
        goals.add(Struct.of(Goals.CALL, frame.slots[0]));
      } else if (!(frame.at instanceof ControlStep)) {
        goals.add(Struct.of(Goals.CALL, restOf(frame)));
      } else {
        return null;
      }
    }
    return new Frame(ControlStep.Kind.CALL.step, frame, conjunction(goals));
  }

  private static Term restOf(Frame frame) {
    List<Term> goals = new ArrayList<>();
    Instruction at = frame.at;
    Term[] slots = at.site == null ? frame.slots : at.site.complete(frame.slots);
    for (GoalSource site = at.site; site != null; at = site.after, site = at.site) {

      if (at instanceof Instruction.Commit commit && commit.prunesCondition()) {
        goals.add(Atom.CUT);
      } else if (site.goal != null) {
        goals.add(site.instantiate(site.goal, slots));
      }
    }
    if (at instanceof Instruction.Enter entry) {
      goals.add(Goals.of(entry.predicate.functor(), slots));
    } else if (at != Instruction.PROCEED) {
      goals.add(Atom.FAIL);
    }
    return conjunction(goals);
  }

  private static Term conjunction(List<Term> goals) {
    Term all = Atom.TRUE;
    for (int i = goals.size() - 1; i >= 0; i--) {
      all = Struct.of(Functor.COMMA, goals.get(i), all);
    }
    return all;
  }
}
