package org.multilog.core.region;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;

/** A program with some predicates laid over it. Any thread may use it. */
public class Overlay implements Program {
  private final Program program;
  private final Map<Functor, Definition.Clauses> added = new ConcurrentHashMap<>();

  public Overlay(Program program) {
    this.program = program;
  }

  @Override
  public final Definition definition(Functor functor) {
    Definition own = added.get(functor);
    return own != null ? own : program.definition(functor);
  }

  @Override
  public final long version() {
    return program.version();
  }

  /** Adds a predicate, which nobody may have asked for yet. */
  protected final void define(Functor functor, List<Definition.Rule> rules) {
    added.put(functor, new Definition.Clauses(rules, /* dynamic= */ false));
  }

  /** The clauses of a predicate, if it is one of those added. */
  protected final Definition.@Nullable Clauses added(Functor functor) {
    return added.get(functor);
  }
}
