package org.multilog.core.sld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.regions.FrameContinuation;
import org.multilog.core.term.Term;

/** The other side of a disjunction, or the else branch of a condition. */
public final class BranchChoice extends Choice {
  private final Instruction.Branch branch;
  private final Term[] slots;
  private Frame continuation;
  private Choice cut;
  private boolean disabled;

  public BranchChoice(Instruction.Branch branch, Term[] slots, Frame continuation, Choice cut) {
    this.branch = branch;
    this.slots = slots;
    this.continuation = continuation;
    this.cut = cut;
  }

  void push(Machine machine) {
    trailSize = machine.trail.size;
    boundary = machine.trail.serial;
    attach(machine, continuation, cut);
  }

  @Override
  public void attach(Machine machine, Frame caller, Choice clauseCut) {
    continuation = caller;
    cut = clauseCut;
    machine.choices.push(this, trailSize, boundary);
    if (branch.mark == Instruction.Branch.NO_MARK) {
      machine.trigger.pushed(this, continuation);
    } else {
      slots[branch.mark] = this;
    }
  }

  /** Drops the alternative where the choice point itself lies too deep to remove. */
  public void disable() {
    disabled = true;
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Term[] terms() {
    return slots;
  }

  @Override
  public Frame retry(Machine machine) {
    machine.choices.pop();
    return disabled ? Frame.FAILURE : new Frame(branch.otherwise, slots, continuation, cut);
  }

  @Override
  public @Nullable Object generator() {
    return branch.mark == Instruction.Branch.NO_MARK ? branch.site : null;
  }

  @Override
  public @Nullable Offer remainder() {
    return branch.alternative == null ? null : offer(branch.alternative, branch.otherwise);
  }

  /** The disjunction itself, if it is free of cuts. */
  @Override
  public @Nullable Offer whole() {
    GoalSource site = Objects.requireNonNull(branch.site);
    return site.cuts || site.goal == null || branch.alternative == null
        ? null
        : offer(site.goal, branch);
  }

  private Offer offer(Term part, Instruction start) {
    GoalSource site = Objects.requireNonNull(branch.site);
    Term[] complete = site.complete(slots);
    Frame caller = new Frame(branch, complete, continuation, cut);
    return new Offer(
        site.instantiate(part, complete),
        FrameContinuation.within(site.after, complete, continuation, cut, caller),
        new Frame(start, slots, continuation, cut));
  }
}
