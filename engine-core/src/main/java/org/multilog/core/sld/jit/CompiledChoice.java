package org.multilog.core.sld.jit;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Link;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.ClauseChoice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;

/** The clauses that a compiled predicate has yet to try. */
final class CompiledChoice extends Choice {
  private final CompiledPredicate compiledPredicate;
  private final CompiledPredicate.Position tried;
  private final int candidates;
  private final Term[] args;
  private final Frame continuation;

  CompiledChoice(
      CompiledPredicate compiledPredicate,
      CompiledPredicate.Position tried,
      int candidates,
      Term[] args,
      Frame continuation) {
    this.compiledPredicate = compiledPredicate;
    this.tried = tried;
    this.candidates = candidates;
    this.args = args;
    this.continuation = continuation;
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
    machine.choices.pop();
    ClauseStore store = tried.source().predicate().clauses();
    if (machine.allowsCompiledPredicates()
        && store != null
        && store.compiled() == compiledPredicate) {
      return compiledPredicate.call(machine, args, continuation, previous, candidates);
    }
    machine.choices.push(interpreted());
    return Frame.FAILURE;
  }

  @Override
  public Object generator() {
    return tried.source().predicate();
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
    CompiledPredicate.Source source = tried.source();
    Link link = source.links().get(Integer.numberOfTrailingZeros(candidates));
    return new ClauseChoice(
        source.predicate(), tried.link(), link, source.generation(), args, continuation);
  }
}
