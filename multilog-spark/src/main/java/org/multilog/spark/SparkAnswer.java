package org.multilog.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.FoundAnswers;
import org.multilog.term.Term;

/** One solution of a query, which belongs to no engine and so may travel. It is immutable. */
public final class SparkAnswer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String[] variables;
  private final byte[] message;

  SparkAnswer(String[] variables, byte[] message) {
    this.variables = variables;
    this.message = message;
  }

  /** The names of the variables, as {@link org.multilog.Query#variables} gives them. */
  public List<String> variables() {
    return List.of(variables);
  }

  /** The values, in the order of the variables. */
  public List<Term> values() {
    return FoundAnswers.values(message);
  }

  /**
   * The value of a variable.
   *
   * @throws IllegalArgumentException if the answer has no such variable
   */
  public Term get(String variable) {
    int index = variables().indexOf(variable);
    if (index < 0) {
      throw new IllegalArgumentException("no variable " + variable + " among " + variables());
    }
    return values().get(index);
  }

  /** Whether the well-founded semantics leaves this answer neither true nor false. */
  public boolean isUndefined() {
    return FoundAnswers.isUndefined(message);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparkAnswer that
        && Arrays.equals(variables, that.variables)
        && isUndefined() == that.isUndefined()
        && values().equals(that.values());
  }

  /** It is the same in every JVM, as a key of a shuffle must be. */
  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The bindings, as in {@code X = 1, Y = [a,b]}, or {@code true}. */
  @Override
  public String toString() {
    List<Term> values = values();
    String bindings =
        IntStream.range(0, variables.length)
            .mapToObj(i -> variables[i] + " = " + values.get(i))
            .collect(Collectors.joining(", "));
    return (bindings.isEmpty() ? "true" : bindings) + (isUndefined() ? " (undefined)" : "");
  }
}
