package org.multilog.core.unit.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.Limits;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.unit.frozen.FormulaPattern;

/**
 * The parallelization condition: whenever a goal of one process and a head of another have a common
 * instance, a channel from the second to the first admits it, or each of a chain of channels does.
 * Then the distributed program has the answers of all its clauses taken together.
 */
final class Parallelization {
  private Parallelization() {}

  /** The labels that one process needs from another: its goals that may find an answer there. */
  static List<Term> labels(
      ProcessDeclaration from, ProcessDeclaration to, List<Rule> rules, Limits limits) {
    Map<Functor, List<Term>> labels = new LinkedHashMap<>();
    for (Rule rule : from == to ? List.<Rule>of() : rules) {
      for (FormulaPattern call : rule.calls()) {
        limits.poll();
        Term goal = rule.fresh(call);
        List<Term> known = labels.computeIfAbsent(call.functor(), absent -> new ArrayList<>());
        if (uncovered(goal, from, formula -> covers(known, formula)) != null) {
          known.removeIf(label -> Terms.subsumes(goal, label));
          known.add(goal);
        }
      }
    }
    return labels.values().stream().flatMap(List::stream).toList();
  }

  /** A warning for each goal of a process that the channels from another do not serve in full. */
  static List<SourceMessage> warnings(
      ProcessDeclaration from, ProcessDeclaration to, List<Channel> channels, Task task) {
    List<SourceMessage> warnings = new ArrayList<>();
    for (Rule rule : from == to ? List.<Rule>of() : to.rules()) {
      for (FormulaPattern call : rule.calls()) {
        task.limits().poll();
        Term goal = rule.fresh(call);
        Term lost = uncovered(goal, from, formula -> arrives(formula, from, to, channels));
        if (lost != null) {
          String text =
              "the goal %s may lose answers: no channel from %s to %s admits %s"
                  .formatted(
                      Formulas.show(goal, task.syntax()),
                      from.name(),
                      to.name(),
                      Formulas.show(lost, task.syntax()));
          warnings.add(Refusals.at(rule.origin(), SourceMessage.Severity.WARNING, text));
        }
      }
    }
    return warnings;
  }

  /** A common instance of a goal and a head of a process that is not admitted, if there is one. */
  private static @Nullable Term uncovered(
      Term goal, ProcessDeclaration from, Predicate<Term> admitted) {
    if (admitted.test(goal)) {
      return null;
    }
    return from.procedure(Goals.functor(goal))
        .heads()
        .map(head -> Formulas.meet(goal, head))
        .filter(common -> common != null && !admitted.test(common))
        .findFirst()
        .orElse(null);
  }

  /** Whether a formula gets from one process to another, forwarded by any in between. */
  private static boolean arrives(
      Term formula, ProcessDeclaration from, ProcessDeclaration to, List<Channel> channels) {
    List<ProcessDeclaration> reached = new ArrayList<>(List.of(from));
    for (int i = 0; i < reached.size(); i++) {
      for (Channel channel : channels) {
        if (channel.from() == reached.get(i)
            && !reached.contains(channel.to())
            && Terms.subsumes(channel.label(), formula)) {
          reached.add(channel.to());
        }
      }
    }
    return reached.contains(to);
  }

  private static boolean covers(List<Term> labels, Term formula) {
    return labels.stream().anyMatch(label -> Terms.subsumes(label, formula));
  }
}
