package org.multilog.core.unit.program;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Origin;
import org.multilog.core.unit.frozen.FormulaPattern;

/** What is left to do of a clause, given a frame with the values of its variables. */
public sealed interface RuleStep {
  /** Nothing follows. */
  RuleStep FAIL = new Branch(List.of());

  /**
   * Goes on with each answer that unifies with a goal, now or later.
   *
   * @param asks whether the goal is derived as a query here, and was not by an {@link Ask}
   * @param live the variables that this step or a later one needs
   */
  record Join(FormulaPattern goal, boolean asks, BitSet live, RuleStep next) implements RuleStep {}

  /** Derives the queries of a parallel conjunction together. */
  record Ask(List<FormulaPattern> goals, RuleStep next) implements RuleStep {}

  /** Unifies the two arguments of an equation. */
  record Equate(FormulaPattern equation, RuleStep next) implements RuleStep {}

  /**
   * Runs a closed goal to its first solution.
   *
   * @param builtin the goal's builtin, if it needs no machine
   * @param needsGround whether the outcome for a term might not hold for its instances
   */
  record Test(
      FormulaPattern goal,
      Builtin.@Nullable Once builtin,
      boolean needsGround,
      @Nullable Origin origin,
      RuleStep then,
      RuleStep otherwise)
      implements RuleStep {}

  /** Goes on with each solution of a closed goal. */
  record Generate(FormulaPattern goal, RuleStep next) implements RuleStep {}

  /** Goes on with each alternative. */
  record Branch(List<RuleStep> alternatives) implements RuleStep {}

  /** Derives the head as an answer. */
  record Conclude(FormulaPattern head) implements RuleStep {}

  /** Sends an instance of a channel's label, as a query or as an answer. */
  record Send(FormulaPattern label, Channel channel, boolean isQuery) implements RuleStep {}

  /** Hands an instance of the initial goal to the caller. */
  record Report(FormulaPattern goal) implements RuleStep {}
}
