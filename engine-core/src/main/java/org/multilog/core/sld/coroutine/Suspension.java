package org.multilog.core.sld.coroutine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.Subterms;

/**
 * A copy of what a coroutine has left to do after a call. Its variables are older than every choice
 * point, so backtracking restores it, and one copy serves for all answers.
 */
public final class Suspension {
  /** The most frames and subterms that are cheaper to copy than a machine is to pause. */
  private static final int SMALL = 200;

  private final Term[] targets;
  private final Frame start;

  /** Each attributed variable, and then its attributes. */
  private final List<Term> attributed;

  private Suspension(Frame continuation, Term[] originals) {
    Cloner cloner = new Cloner();
    targets = cloner.copyAll(originals);
    start = cloner.copyFrames(continuation);
    attributed = cloner.copyAttributes();
  }

  /** The copies of the terms that an answer binds. */
  public Term[] targets() {
    return targets;
  }

  static @Nullable Suspension of(Frame continuation, Term[] targets) {
    for (Frame frame = continuation; !isEnd(frame); frame = frame.parent) {
      if (!isPlain(frame) || (frame.at.site != null && !frame.at.site.isStored())) {
        Frame rewritten = Remainder.asOneGoal(continuation);
        return rewritten == null ? null : new Suspension(rewritten, targets);
      }
    }
    return new Suspension(continuation, targets);
  }

  static boolean isDetachable(Frame continuation) {
    Frame frame = continuation;
    while (isPlain(frame)) {
      frame = frame.parent;
    }
    return isEnd(frame);
  }

  static boolean isSmall(Frame continuation) {
    int size = 0;
    for (Frame frame = continuation;
        frame.at != ControlStep.Kind.ANSWER.step;
        frame = frame.parent) {
      size++;
      for (int slot = 0; slot < frame.slots.length && size <= SMALL; slot++) {
        if (holdsTerm(frame, slot) && frame.slots[slot].deref() instanceof Struct struct) {
          for (Subterms parts = new Subterms(struct); parts.hasNext() && size <= SMALL; size++) {
            parts.next();
          }
        }
      }
      if (size > SMALL) {
        return false;
      }
    }
    return true;
  }

  static boolean isEnd(Frame frame) {
    return frame.at == ControlStep.Kind.YIELD.step;
  }

  /** The state at which a machine goes on after an answer. */
  Frame prepare(Machine machine) {
    for (int i = 0; i < attributed.size(); i += 2) {
      ((AttributedVar) attributed.get(i)).setAttributes(attributed.get(i + 1), machine);
    }
    return start;
  }

  /** Whether a frame has only goals ahead, and nothing that refers to a choice point. */
  private static boolean isPlain(Frame frame) {
    Instruction at = frame.at;
    while (at.site != null && !at.site.cuts) {
      at = at.site.after;
    }
    return at == Instruction.PROCEED || at == Instruction.FAIL || at == ControlStep.Kind.CALL.step;
  }

  private static boolean holdsTerm(Frame frame, int slot) {
    Term content = frame.slots[slot];
    return content != null
        && !(content instanceof Choice)
        && (frame.at.site == null || frame.at.site.isSet(slot));
  }

  private static final class Cloner extends Copier {
    private final List<AttributedVar> originals = new ArrayList<>();

    @Override
    protected Term replacement(Var original) {
      if (original instanceof AttributedVar variable) {
        originals.add(variable);
        return new AttributedVar();
      }
      return new Var();
    }

    Term[] copyAll(Term[] terms) {
      Term[] copies = new Term[terms.length];
      for (int i = 0; i < terms.length; i++) {
        copies[i] = copy(terms[i]);
      }
      return copies;
    }

    Frame copyFrames(Frame continuation) {
      List<Frame> frames = new ArrayList<>();
      Frame end = continuation;
      for (; !isEnd(end); end = end.parent) {
        frames.add(end);
      }
      Frame copy = new Frame(end.at, end.parent, copyAll(end.slots));
      for (int i = frames.size() - 1; i >= 0; i--) {
        Frame frame = frames.get(i);
        Term[] slots = new Term[frame.slots.length];
        for (int slot = 0; slot < slots.length; slot++) {
          if (holdsTerm(frame, slot)) {
            slots[slot] = copy(frame.slots[slot]);
          }
        }
        copy = new Frame(frame.at, copy, slots);
      }
      return copy;
    }

    /** Attributes may name further attributed variables, which join the list as it is read. */
    List<Term> copyAttributes() {
      List<Term> pairs = new ArrayList<>();
      for (int i = 0; i < originals.size(); i++) {
        pairs.add(copy(originals.get(i)));
        pairs.add(copy(originals.get(i).attributes()));
      }
      return List.copyOf(pairs);
    }
  }
}
