package org.multilog.core.unit.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.Unit;

/** What one process knows of one predicate. Only that process may use it while a query runs. */
public final class ProcessPredicate {
  private static final int FEW_RULES = 8;

  private final Functor functor;
  final List<Unit> facts = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();

  /** For each channel that may bring answers, the rule that passes queries back along it. */
  final List<Rule> requests = new ArrayList<>();

  private final Map<Integer, Index> indexes = new HashMap<>();

  private record Index(Map<Term, List<Rule>> byValue, List<Rule> others) {}

  ProcessPredicate(Functor functor) {
    this.functor = functor;
  }

  /** The clauses without a body. They are answers from the start. */
  public List<Unit> facts() {
    return facts;
  }

  /** Whether a query can lead to anything but the facts. */
  public boolean takesQueries() {
    return !rules.isEmpty() || !requests.isEmpty();
  }

  /** Visits at least those rules whose heads unify with a query. */
  public void forEachCandidate(Unit query, Consumer<Rule> visitor) {
    requests.forEach(visitor);
    long first = rules.size() <= FEW_RULES ? 0 : Long.lowestOneBit(query.mode());
    if (first == 0) {
      rules.forEach(visitor);
      return;
    }
    Index index = indexes.computeIfAbsent(Long.numberOfTrailingZeros(first), this::index);
    index.byValue().getOrDefault(query.cells(first)[0], List.of()).forEach(visitor);
    index.others().forEach(visitor);
  }

  /** The heads of all its clauses, with fresh variables. */
  Stream<Term> heads() {
    return Stream.concat(
        facts.stream().map(fact -> fact.toTerm(functor)),
        rules.stream().map(rule -> rule.fresh(rule.head())));
  }

  private Index index(int position) {
    Index index = new Index(new HashMap<>(), new ArrayList<>());
    for (Rule rule : rules) {
      Term value = rule.head().groundArgument(position);
      if (value == null) {
        index.others().add(rule);
      } else {
        index.byValue().computeIfAbsent(value, absent -> new ArrayList<>()).add(rule);
      }
    }
    return index;
  }
}
