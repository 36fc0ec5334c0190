package org.multilog.core.syntax;

import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Lays a clause out as {@code listing/1} and {@code portray_clause/1} show it: a goal a line. */
public final class ClauseWriter {
  private static final int INDENT = 4;

  /** Control constructs that start further right than this stay on one line. */
  private static final int DEEPEST_COLUMN = 200;

  private static final Functor NOT = Functor.of("\\+", 1);
  private static final Functor DIRECTIVE = Functor.of(":-", 1);
  private static final Functor ONE_SIDED = Functor.of("=>", 2);
  private static final Functor GRAMMAR_RULE = Functor.of("-->", 2);

  private final Syntax syntax;
  private final WriteOptions options;
  private final StringBuilder out = new StringBuilder();

  private ClauseWriter(Term clause, Syntax syntax) {
    this.syntax = syntax;
    this.options = WriteOptions.writeq().spaced(true).variableNames(VariableNames.lettered(clause));
  }

  /** The text of a clause, with its full stop and a final newline. */
  public static String write(Term clause, Syntax syntax) {
    ClauseWriter writer = new ClauseWriter(clause, syntax);
    writer.clause(clause.deref());
    return TermWriter.withFullStop(writer.out.toString()) + "\n";
  }

  private void clause(Term clause) {
    CycleNames cycles = new CycleNames();
    cycles.find(clause);
    if (!(clause instanceof Struct rule) || !cycles.isEmpty()) {
      term(clause, Operator.MAX_PRIORITY);
    } else if (rule.functor() == DIRECTIVE) {
      out.append(":- ");
      conjunction(rule.arg(0), out.length(), Operator.MAX_PRIORITY - 1);
    } else if (rule.functor() == Functor.CLAUSE
        || rule.functor() == GRAMMAR_RULE
        || rule.functor() == ONE_SIDED) {
      term(rule.arg(0), Operator.MAX_PRIORITY - 1);
      if (rule.arg(1) != Atom.TRUE || rule.functor() != Functor.CLAUSE) {
        out.append(' ').append(rule.functor().name().name());
        newLine(INDENT);
        conjunction(rule.arg(1), INDENT, Operator.ARGUMENT_PRIORITY);
      }
    } else {
      term(clause, Operator.MAX_PRIORITY);
    }
  }

  private void conjunction(Term goals, int column, int priorityIfAlone) {
    Term rest = goals;
    int priority = priorityIfAlone;
    while (rest instanceof Struct pair && pair.functor() == Functor.COMMA) {
      priority = Operator.ARGUMENT_PRIORITY;
      goal(pair.arg(0), column, priority);
      out.append(',');
      newLine(column);
      rest = pair.arg(1);
    }
    goal(rest, column, priority);
  }

  private void goal(Term goal, int column, int priority) {
    if (!(goal instanceof Struct control) || column > DEEPEST_COLUMN) {
      term(goal, priority);
    } else if (control.functor() == NOT) {
      out.append("\\+ ");
      goal(control.arg(0), column + 3, 900);
    } else if (control.functor() == Functor.COMMA) {
      out.append("( ");
      branch(control, column + 2);
      closeBracket(column);
    } else if (control.functor() == Functor.SEMICOLON || isConditional(control)) {
      out.append("(   ");
      alternatives(control, column);
      closeBracket(column);
    } else {
      term(goal, priority);
    }
  }

  private void alternatives(Term goals, int column) {
    Term rest = goals;
    while (rest instanceof Struct choice && choice.functor() == Functor.SEMICOLON) {
      alternative(choice.arg(0), column);
      newLine(column);
      out.append(";   ");
      rest = choice.arg(1);
    }
    alternative(rest, column);
  }

  private void alternative(Term goal, int column) {
    if (goal instanceof Struct conditional && isConditional(conditional)) {
      branch(conditional.arg(0), column + INDENT);
      newLine(column);
      out.append(conditional.functor() == Functor.IF_THEN ? "->  " : "*-> ");
      branch(conditional.arg(1), column + INDENT);
    } else {
      branch(goal, column + INDENT);
    }
  }

  private void branch(Term goals, int column) {
    conjunction(goals, column, Operator.ARGUMENT_PRIORITY);
  }

  private static boolean isConditional(Struct goal) {
    return goal.functor() == Functor.IF_THEN || goal.functor() == Functor.SOFT_IF_THEN;
  }

  private void closeBracket(int column) {
    newLine(column);
    out.append(')');
  }

  private void newLine(int column) {
    out.append('\n').append(" ".repeat(column));
  }

  private void term(Term term, int priority) {
    out.append(TermWriter.write(term, syntax, options.operand(priority)));
  }
}
