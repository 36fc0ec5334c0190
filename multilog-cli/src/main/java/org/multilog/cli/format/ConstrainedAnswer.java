package org.multilog.cli.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.multilog.Answer;
import org.multilog.MultiLog;
import org.multilog.term.CompoundTerm;
import org.multilog.term.ListTerm;
import org.multilog.term.Term;
import org.multilog.term.VariableTerm;

/**
 * How the top level shows an answer with residual goals: in the query's own names, and without a
 * module that a goal does not need.
 *
 * <pre>
 * X = _A, clpfd:(_A in 1..3)   is shown as   X in 1..3
 * </pre>
 */
public final class ConstrainedAnswer {
  private static final int OPERAND = 699;
  private static final int CONJUNCT = 999;
  private static final String WRITING =
      """
      ( Priority =:= %d, Term = _:_Goal, predicate_property(_Goal, defined) -> true ; _Goal = Term ),
      format(string(Text), "~W",
             [_Goal, [quoted(true), numbervars(true), priority(Priority), variable_names(Names)]])\
      """
          .formatted(CONJUNCT);

  private ConstrainedAnswer() {}

  public static String show(MultiLog engine, Answer answer) {
    Map<Term, String> names = new HashMap<>();
    List<String> bound = new ArrayList<>();
    for (String variable : answer.variables()) {
      Term value = answer.get(variable);
      if (!(value instanceof VariableTerm) || names.putIfAbsent(value, variable) != null) {
        bound.add(variable);
      }
    }
    StringJoiner text = new StringJoiner(", ");
    for (String variable : bound) {
      text.add(variable + " = " + write(engine, answer.get(variable), OPERAND, names));
    }
    for (Term goal : answer.residualGoals()) {
      text.add(write(engine, goal, CONJUNCT, names));
    }
    return text + (answer.isUndefined() ? " (undefined)" : "");
  }

  private static String write(MultiLog engine, Term term, int priority, Map<Term, String> names) {
    List<Term> equations = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof VariableTerm variable) {
        Term name = Term.atom(names.getOrDefault(variable, variable.name()));
        equations.add(Term.compound("=", name, variable));
      } else if (next instanceof CompoundTerm compound) {
        pending.addAll(compound.arguments());
      } else if (next instanceof ListTerm) {
        pending.addAll(next.asList());
      }
    }
    return engine
        .query(WRITING)
        .bind("Term", term)
        .bind("Priority", priority)
        .bind("Names", equations)
        .first()
        .orElseThrow()
        .get("Text")
        .asString();
  }
}
