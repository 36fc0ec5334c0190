package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.multilog.core.term.Atom;

/**
 * Gives the conditional answers of a component their well-founded values, once it has all its
 * answers. Values spread along the conditions; when they stop, the answers that rest only on each
 * other are false, and values spread again.
 */
final class Simplification {
  /** A conditional answer. */
  private static final class Head {
    private final Table table;
    private final TableAnswer answer;
    private int possibleRules;
    private boolean supported;

    Head(Table table, TableAnswer answer) {
      this.table = table;
      this.answer = answer;
    }
  }

  /** One derivation of a conditional answer. */
  private static final class Rule {
    private final Head head;
    private final Delay body;
    private boolean refuted;

    Rule(Head head, Delay body) {
      this.head = head;
      this.body = body;
    }
  }

  private final IdentityHashMap<TableAnswer, Head> heads = new IdentityHashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  /** The rules that name an answer, or the negation of a table. */
  private final IdentityHashMap<Object, List<Rule>> users = new IdentityHashMap<>();

  private final Deque<Rule> pending = new ArrayDeque<>();

  private Simplification() {}

  /** Every table that the component depends on is complete or within it. */
  static void settle(List<Subgoal> component) {
    Simplification residue = null;
    for (Subgoal member : component) {
      Table table = member.table;
      for (int i = 0; i < table.size(); i++) {
        List<Delay> conditions = table.get(i).conditions;
        if (conditions != null) {
          residue = residue == null ? new Simplification() : residue;
          residue.add(new Head(table, table.get(i)), conditions);
        }
      }
    }
    if (residue != null) {
      residue.pending.addAll(residue.rules);
      do {
        residue.spread();
      } while (residue.refuteUnfounded());
    }
  }

  private void add(Head head, List<Delay> conditions) {
    head.answer.conditions = null;
    head.possibleRules = conditions.size();
    heads.put(head.answer, head);
    for (Delay body : conditions) {
      Rule rule = new Rule(head, body);
      rules.add(rule);
      for (Delay goal = body; goal != null; goal = goal.next) {
        Object named = goal.answer != null ? goal.answer : goal.table;
        users.computeIfAbsent(named, unused -> new ArrayList<>(2)).add(rule);
      }
    }
  }

  private void spread() {
    while (!pending.isEmpty()) {
      Rule rule = pending.pop();
      if (isOpen(rule)) {
        Truth truth = truth(rule.body);
        rule.refuted = truth == Truth.FALSE;
        if (truth == Truth.TRUE || (rule.refuted && --rule.head.possibleRules == 0)) {
          decide(rule.head, truth);
        }
      }
    }
  }

  private void decide(Head head, Truth truth) {
    Truth negation = head.table.truthOfNegation();
    if (truth == Truth.TRUE) {
      head.table.derive(head.answer, Atom.NIL);
    } else {
      head.table.refute(head.answer);
    }
    review(head.answer);
    if (negation != head.table.truthOfNegation()) {
      review(head.table);
    }
  }

  /** Makes false the answers that no derivation supports, and says whether there were any. */
  private boolean refuteUnfounded() {
    for (Rule rule : rules) {
      rule.head.supported = false;
    }
    pending.addAll(rules);
    while (!pending.isEmpty()) {
      Rule rule = pending.pop();
      if (isOpen(rule) && !rule.head.supported && isSupported(rule.body)) {
        rule.head.supported = true;
        review(rule.head.answer);
      }
    }
    boolean any = false;
    for (Rule rule : rules) {
      if (isOpen(rule) && !rule.head.supported) {
        decide(rule.head, Truth.FALSE);
        any = true;
      }
    }
    return any;
  }

  private boolean isSupported(Delay body) {
    for (Delay goal = body; goal != null; goal = goal.next) {
      Head needed = heads.get(goal.answer);
      if (needed != null && needed.answer.truth != Truth.TRUE && !needed.supported) {
        return false;
      }
    }
    return true;
  }

  private void review(Object named) {
    pending.addAll(users.getOrDefault(named, List.of()));
  }

  private static boolean isOpen(Rule rule) {
    return !rule.refuted && rule.head.answer.truth == Truth.UNDEFINED;
  }

  private static Truth truth(Delay body) {
    Truth truth = Truth.TRUE;
    for (Delay goal = body; goal != null && truth != Truth.FALSE; goal = goal.next) {
      truth = goal.truth() == Truth.TRUE ? truth : goal.truth();
    }
    return truth;
  }
}
