package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** A state of the machine, and so also a continuation: the place to go on at, and its context. */
public final class Frame {
  /** Lies beneath every query, and is never run. */
  public static final Frame ROOT = new Frame();

  /** The state that backtracks. */
  public static final Frame FAILURE = new Frame(Instruction.FAIL, ROOT.slots, ROOT, Choice.ROOT);

  public final Instruction at;

  /**
   * The arguments and variables of a clause. A slot is written, without trailing, where its
   * variable first occurs: only backtracking to before that place can write it again.
   */
  public final Term[] slots;

  /** Where to go on when the clause is done. */
  public final Frame parent;

  /** The choice point that a cut in the clause leaves on top. */
  public final Choice cut;

  public final int depth;

  public Frame(Instruction at, Term[] slots, Frame parent, Choice cut) {
    this.at = at;
    this.slots = slots;
    this.parent = parent;
    this.cut = cut;
    this.depth = parent.depth + 1;
  }

  /** A frame for a step, which needs no cut. */
  public Frame(Instruction at, Frame parent, Term... slots) {
    this(at, slots, parent, Choice.ROOT);
  }

  private Frame() {
    this.at = Instruction.FAIL;
    this.slots = new Term[0];
    this.parent = this;
    this.cut = Choice.ROOT;
    this.depth = 0;
  }

  /** This continuation without the {@link Instruction.Return} that may be on top. */
  public Frame unmarked() {
    return at instanceof Instruction.Return ? parent : this;
  }

  /** The innermost clause of the program among so many frames of this continuation. */
  public @Nullable Origin origin(int frames) {
    Frame frame = this;
    for (int i = 1; i < frames && frame.at.origin == null && frame != ROOT; i++) {
      frame = frame.parent;
    }
    return frame.at.origin;
  }
}
