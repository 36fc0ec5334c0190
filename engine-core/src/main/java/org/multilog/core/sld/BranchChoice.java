package org.multilog.core.sld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** The other side of a disjunction, or the else branch of a condition. */
final class BranchChoice extends Choice {
  private final Instruction.Branch branch;
  private final Term[] slots;
  private final Frame continuation;
  private final Choice cut;
  private boolean disabled;

  BranchChoice(Instruction.Branch branch, Term[] slots, Frame continuation, Choice cut) {
    this.branch = branch;
    this.slots = slots;
    this.continuation = continuation;
    this.cut = cut;
  }

  void push(Machine machine) {
    machine.choices.push(this);
    if (branch.mark == Instruction.Branch.NO_MARK) {
      machine.offers.pushed(this, continuation);
    } else {
      slots[branch.mark] = this;
    }
  }

  /** Drops the alternative where the choice point itself lies too deep to remove. */
  void disable() {
    disabled = true;
  }

  @Override
  Frame continuation() {
    return continuation;
  }

  @Override
  Term[] terms() {
    return slots;
  }

  @Override
  Frame retry(Machine machine) {
    machine.choices.pop();
    return disabled ? Frame.FAILURE : new Frame(branch.otherwise, slots, continuation, cut);
  }

  @Override
  @Nullable Object generator() {
    return branch.mark == Instruction.Branch.NO_MARK ? branch.site : null;
  }

  @Override
  @Nullable Offer remainder() {
    return branch.alternative == null ? null : offer(branch.alternative, branch.otherwise);
  }

  /** The disjunction itself, if it is free of cuts. */
  @Override
  @Nullable Offer whole() {
    Site site = Objects.requireNonNull(branch.site);
    return site.cuts || site.goal == null || branch.alternative == null
        ? null
        : offer(site.goal, branch);
  }

  private Offer offer(Term part, Instruction start) {
    Site site = Objects.requireNonNull(branch.site);
    Term[] complete = site.complete(slots);
    Frame caller = new Frame(branch, complete, continuation, cut);
    return new Offer(
        site.instantiate(part, complete),
        Place.within(site.after, complete, continuation, cut, caller),
        new Frame(start, slots, continuation, cut));
  }
}
