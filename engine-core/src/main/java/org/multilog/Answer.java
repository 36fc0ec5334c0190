package org.multilog;

import java.util.Collection;
import java.util.List;
import org.multilog.term.Term;

/** One solution of a query: an immutable value for each of its variables. */
public final class Answer {
  private final MultiLog engine;
  private final List<String> variables;
  private final List<Term> values;
  private final List<Term> residualGoals;
  private final boolean undefined;

  Answer(
      MultiLog engine,
      List<String> variables,
      List<Term> values,
      List<Term> residualGoals,
      boolean undefined) {
    this.residualGoals = residualGoals;
    this.engine = engine;
    this.variables = variables;
    this.values = values;
    this.undefined = undefined;
  }

  /** The names of the variables, as {@link Query#variables} gives them. */
  public List<String> variables() {
    return variables;
  }

  /** The values, in the order of the variables. */
  public List<Term> values() {
    return values;
  }

  /**
   * The value of a variable.
   *
   * @throws IllegalArgumentException if the answer has no such variable
   */
  public Term get(String variable) {
    int index = variables.indexOf(variable);
    if (index < 0) {
      throw noSuchVariable(variable, variables);
    }
    return values.get(index);
  }

  /**
   * The value of a variable as a Java value, by the engine's {@linkplain
   * MultiLogBuilder#conversions conversions}.
   *
   * @throws IllegalArgumentException if there is no such variable, or its value is of another kind
   */
  public <T> T get(String variable, Class<T> type) {
    return engine.conversions.fromTerm(get(variable), type);
  }

  /**
   * The goals that still constrain the variables in the values, such as {@code dif(_A,a)}. There
   * are none unless the query has {@linkplain Query#residuals asked} for them.
   */
  public List<Term> residualGoals() {
    return residualGoals;
  }

  /** Whether the well-founded semantics leaves this answer neither true nor false. */
  public boolean isUndefined() {
    return undefined;
  }

  static IllegalArgumentException noSuchVariable(String variable, Collection<String> known) {
    return new IllegalArgumentException("no variable " + variable + " among " + known);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Answer that
        && variables.equals(that.variables)
        && undefined == that.undefined
        && values.equals(that.values)
        && residualGoals.equals(that.residualGoals);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /**
   * The bindings as the command line prints them: {@code X = 1, Y = [a,b]}, or {@code true}, and
   * then any residual goals. An undefined answer ends in {@code (undefined)}.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(variables.isEmpty() ? "true" : "");
    for (int i = 0; i < variables.size(); i++) {
      text.append(i == 0 ? "" : ", ").append(variables.get(i)).append(" = ");
      text.append(engine.format(values.get(i)));
    }
    for (Term goal : residualGoals) {
      text.append(", ").append(engine.formatGoal(goal));
    }
    return text.append(undefined ? " (undefined)" : "").toString();
  }
}
