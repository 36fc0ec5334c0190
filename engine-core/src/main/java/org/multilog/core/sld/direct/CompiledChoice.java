package org.multilog.core.sld.direct;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Link;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ClauseChoice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;

/** The clauses that a compiled predicate has yet to try. */
final class CompiledChoice extends Choice {
  private final CompiledPredicate code;
  private final int tried;
  private final int candidates;
  private final Term[] args;
  private Frame continuation = Frame.ROOT;

  CompiledChoice(CompiledPredicate code, int tried, int candidates, Term[] args) {
    this.code = code;
    this.tried = tried;
    this.candidates = candidates;
    this.args = args;
  }

  @Override
  public void attach(Machine machine, Frame caller, Choice cut) {
    continuation = caller;
    machine.choices.push(this, trailSize, boundary);
    machine.trigger.pushed(this, caller);
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Term[] terms() {
    return args;
  }

  @Override
  public Frame retry(Machine machine) {
    if (!machine.allowsCompiledCode() || !code.isCurrent()) {
      return interpreted().retry(machine);
    }
    machine.choices.pop();
    machine.deferred.enter();
    return machine.deferred.stateAfter(
        code.call(machine, -candidates, args), continuation, previous);
  }

  @Override
  public Object generator() {
    return code.predicate;
  }

  @Override
  public @Nullable Offer remainder() {
    return interpreted().remainder();
  }

  @Override
  public @Nullable Offer whole() {
    return interpreted().whole();
  }

  private ClauseChoice interpreted() {
    Link next = code.links.get(Integer.numberOfTrailingZeros(candidates));
    return new ClauseChoice(
        code.predicate, code.links.get(tried), next, code.generation, args, continuation);
  }
}
