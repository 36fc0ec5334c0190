package org.multilog.core.multi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.profile.Cause;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * What the consumers of regions have been seen to do: change a predicate or a term, or refuse an
 * answer. Another region would end in the same way, so each lesson holds until the search in which
 * it was learnt is over. As a program, this shows a changing predicate as a side effect.
 */
final class ChangingState implements Program {
  private static final Definition CHANGING = new Definition.Control(Effect.STATE);

  private final Program program;
  private final Set<Functor> predicates = new HashSet<>();
  private final Map<Object, Cause> refusals = new HashMap<>();
  final Set<Term> terms = new HashSet<>();
  private long lessons;

  ChangingState(Program program) {
    this.program = program;
  }

  /** Notes what has changed under a region, and gives the way to forget it again. */
  Runnable learn(List<Functor> changedPredicates, List<Struct> changedTerms) {
    predicates.addAll(changedPredicates);
    terms.addAll(changedTerms);
    lessons++;
    return () -> {
      changedPredicates.forEach(predicates::remove);
      changedTerms.forEach(terms::remove);
      lessons++;
    };
  }

  /** The same for a consumer that could not take an answer. */
  Runnable learn(Continuation consumer, Cause cause) {
    Object code = consumer.code();
    refusals.put(code, cause);
    return () -> refusals.remove(code);
  }

  /** Why a consumer has refused an answer, if it has. */
  @Nullable Cause refusalBy(Continuation consumer) {
    return refusals.get(consumer.code());
  }

  boolean isChanging(Functor functor) {
    return predicates.contains(functor);
  }

  @Override
  public Definition definition(Functor functor) {
    return isChanging(functor) ? CHANGING : program.definition(functor);
  }

  @Override
  public long version() {
    return program.version() + lessons;
  }
}
