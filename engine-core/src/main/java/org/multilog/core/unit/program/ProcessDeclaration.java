package org.multilog.core.unit.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.term.Functor;

/** A process as the program describes it: a name and its share of the clauses. */
public final class ProcessDeclaration {
  private final String name;
  private final Map<Functor, ProcessPredicate> procedures = new LinkedHashMap<>();

  ProcessDeclaration(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Its clauses for a predicate, which may be none. */
  public ProcessPredicate procedure(Functor functor) {
    return procedures.computeIfAbsent(functor, ProcessPredicate::new);
  }

  /** The predicates of which it has a clause. */
  List<Functor> defined() {
    return procedures.keySet().stream()
        .filter(functor -> procedure(functor).heads().findAny().isPresent())
        .toList();
  }

  List<Rule> rules() {
    return procedures.values().stream().flatMap(procedure -> procedure.rules.stream()).toList();
  }
}
