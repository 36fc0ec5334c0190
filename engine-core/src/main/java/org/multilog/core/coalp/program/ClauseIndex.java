package org.multilog.core.coalp.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;

/** The clauses of a definition by one key of their heads. A head without a key suits any atom. */
final class ClauseIndex {
  private final List<ClauseTree> clauses;
  private final Function<Form, @Nullable Object> key;
  private final Map<Object, List<Integer>> keyed = new HashMap<>();
  private final List<Integer> keyless = new ArrayList<>();

  ClauseIndex(List<ClauseTree> clauses, Function<Form, @Nullable Object> key) {
    this.clauses = clauses;
    this.key = key;
    for (int i = 0; i < clauses.size(); i++) {
      Object own = key.apply(clauses.get(i).head());
      (own == null ? keyless : keyed.computeIfAbsent(own, absent -> new ArrayList<>())).add(i);
    }
  }

  /** The clauses that suit an atom with a key, in order, if they are fewer than some others. */
  List<ClauseTree> narrow(Form atom, List<ClauseTree> others) {
    List<Integer> same = keyed.getOrDefault(key.apply(atom), List.of());
    if (same.size() + keyless.size() >= others.size()) {
      return others;
    }
    List<Integer> numbers = new ArrayList<>(same);
    numbers.addAll(keyless);
    Collections.sort(numbers);
    List<ClauseTree> suited = new ArrayList<>(numbers.size());
    numbers.forEach(number -> suited.add(clauses.get(number)));
    return suited;
  }
}
