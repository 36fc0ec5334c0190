package org.multilog.core.coalp.guard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Forms;

/** An atom, and one of the same predicate beneath it in a tree. */
record Loop(Form head, Form tail) {
  /** Check 1: some argument of the head holds a function symbol or a constant. */
  boolean hasConstructor() {
    for (int i = 0; i < head.arity(); i++) {
      if (!head.arg(i).isVariable()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Check 2: in some argument a constructor gets rarer, and no other variable takes its place.
   *
   * @param excusesRigid whether a rigid variable may, since it never comes to hold a constructor
   */
  boolean reduces(boolean excusesRigid) {
    for (int i = 0; i < head.arity(); i++) {
      if (reduces(head.arg(i), tail.arg(i), excusesRigid)) {
        return true;
      }
    }
    return false;
  }

  private static boolean reduces(Form before, Form after, boolean excusesRigid) {
    Map<Object, List<Form>> remaining = occurrences(after);
    for (Map.Entry<Object, List<Form>> constructor : occurrences(before).entrySet()) {
      List<Form> kept = remaining.getOrDefault(constructor.getKey(), List.of());
      if (kept.size() < constructor.getValue().size()) {
        Set<Form> gained = Forms.variables(kept.isEmpty() ? List.of(after) : kept);
        gained.removeAll(Forms.variables(constructor.getValue()));
        gained.removeIf(variable -> excusesRigid && !variable.isFlexible());
        if (gained.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The subterms that each constructor heads, the outer before the inner. */
  private static Map<Object, List<Form>> occurrences(Form root) {
    Map<Object, List<Form>> occurrences = new LinkedHashMap<>();
    Deque<Form> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Form form = pending.pop();
      if (!form.isVariable()) {
        occurrences.computeIfAbsent(form.symbol(), absent -> new ArrayList<>()).add(form);
        for (int i = 0; i < form.arity(); i++) {
          pending.push(form.arg(i));
        }
      }
    }
    return occurrences;
  }
}
