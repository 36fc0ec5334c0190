package org.multilog.core.sld.regions;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Criterion;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Tally;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * A frame as the multi machine sees it.
 *
 * <p>The places within one frame share a copy of its slots in which every variable already exists,
 * so their goals share variables with each other and with the code that runs from any of them. That
 * code runs on a copy of its own, because it overwrites the slots of first occurrences.
 */
public final class FrameContinuation implements Continuation {
  /** How far to look for an origin: a library may recurse a million frames deep. */
  private static final int MOST_FRAMES = 64;

  private final Instruction at;
  private final Term[] slots;
  private final Frame parent;
  private final Choice cut;
  private final Frame caller;
  private @Nullable Term goal;
  private @Nullable FrameContinuation next;
  private @Nullable Frame frame;

  private FrameContinuation(Instruction at, Term[] slots, Frame parent, Choice cut, Frame caller) {
    this.caller = caller;
    this.at = at;
    this.slots = slots;
    this.parent = parent;
    this.cut = cut;
  }

  public static FrameContinuation of(Frame frame) {
    return of(frame, frame);
  }

  private static FrameContinuation of(Frame frame, Frame caller) {
    GoalSource site = frame.at.site;
    Term[] slots = site == null ? frame.slots : site.complete(frame.slots);
    return within(frame.at, slots, frame.parent, frame.cut, caller);
  }

  /** The place of an instruction, given complete slots and the state of the goal before it. */
  public static FrameContinuation within(
      Instruction start, Term[] slots, Frame parent, Choice cut, Frame caller) {
    Instruction at = start;
    while (at.site != null && at.site.goal == null) {
      at = at.site.after;
    }
    return at == Instruction.PROCEED
        ? of(parent, caller)
        : new FrameContinuation(at, slots, parent, cut, caller);
  }

  /** The state in which the machine goes on from here. */
  Frame frame() {
    if (frame == null) {
      frame = new Frame(at, slots.clone(), parent, cut);
    }
    return frame;
  }

  /** The way back to what the findall here holds now. */
  Runnable checkpoint(Machine machine) {
    return ((Tally) slots[0]).checkpoint(machine);
  }

  /** They are those that a findall does not keep, or that were made for the clause alone. */
  @Override
  public BitSet deadAmong(List<Var> variables) {
    if (at == ControlStep.Kind.COLLECT.step) {
      return absentFrom(slots[1], variables);
    }
    Set<Term> live = new HashSet<>();
    BitSet needed = at.site != null && at.site.isStored() ? Liveness.from(at) : new BitSet();
    for (int slot = needed.nextSetBit(0); slot >= 0; slot = needed.nextSetBit(slot + 1)) {
      live.add(slots[slot]);
    }
    BitSet dead = new BitSet();
    for (int i = 0; i < variables.size(); i++) {
      dead.set(i, variables.get(i).isPlaceholder() && !live.contains(variables.get(i)));
    }
    return dead;
  }

  private static BitSet absentFrom(Term template, List<Var> variables) {
    Set<Var> kept = new HashSet<>(Terms.variables(template));
    BitSet dead = new BitSet();
    for (Var variable : kept) {
      if (variable instanceof AttributedVar) {
        // Its attributes are copied with it, and may name any of the others.
        return dead;
      }
    }
    for (int i = 0; i < variables.size(); i++) {
      dead.set(i, !kept.contains(variables.get(i)));
    }
    return dead;
  }

  @Override
  public Object code() {
    return at;
  }

  @Override
  public boolean isInLibrary() {
    return at.inLibrary;
  }

  @Override
  public Kind kind() {
    if (at instanceof ControlStep step) {
      return switch (step.kind) {
        case ANSWER, COLLECT -> Kind.END;
        case COUNT -> Kind.COUNT;
        default -> Kind.BARRIER;
      };
    }
    return at.site == null || at.site.cuts ? Kind.BARRIER : Kind.GOAL;
  }

  @Override
  public Term goal() {
    if (goal == null) {
      goal = buildGoal();
    }
    return goal;
  }

  @Override
  public @Nullable Continuation next() {
    if (next == null && kind() != Kind.END && kind() != Kind.COUNT) {
      next = at.site == null ? of(parent) : within(at.site.after, slots, parent, cut, caller);
    }
    return next;
  }

  @Override
  public @Nullable Origin origin() {
    return at.origin != null ? at.origin : parent.origin(MOST_FRAMES);
  }

  @Override
  public @Nullable Origin callerOrigin() {
    return caller.origin(MOST_FRAMES);
  }

  @Override
  public boolean mayEndEarly(boolean limited) {
    return ContinuationScan.endsEarly(frame(), limited);
  }

  @Override
  public @Nullable Criterion criterion() {
    return Tally.criterion(frame());
  }

  @Override
  public boolean countsQuery() {
    return kind() == Kind.COUNT && parent == Frame.ROOT;
  }

  @Override
  public void addToCount(long solutions) {
    ((Tally) slots[0]).count += solutions;
  }

  private Term buildGoal() {
    if (at instanceof ControlStep step) {
      return switch (step.kind) {
        case CALL, EXIT_CLEANUP -> slots[0];
        case COLLECT -> Struct.of("findall", slots[1]);
        default -> Atom.TRUE;
      };
    }
    if (at instanceof Instruction.Enter entry) {
      return Goals.of(entry.predicate.functor(), slots);
    }
    GoalSource site = at.site;
    return site == null || site.goal == null ? Atom.TRUE : site.instantiate(site.goal, slots);
  }
}
