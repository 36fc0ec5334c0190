package org.multilog.core.unit.program;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Origin;
import org.multilog.core.unit.frozen.Pattern;

/** What is left to do of a clause, given a frame with the values of its variables. */
public sealed interface Step {
  /** Nothing follows. */
  Step FAIL = new Branch(List.of());

  /**
   * Goes on with each answer that unifies with a goal, now or later.
   *
   * @param asks whether the goal is derived as a query here, and was not by an {@link Ask}
   * @param live the variables that this step or a later one needs
   */
  record Join(Pattern goal, boolean asks, BitSet live, Step next) implements Step {}

  /** Derives the queries of a parallel conjunction together. */
  record Ask(List<Pattern> goals, Step next) implements Step {}

  /** Unifies the two arguments of an equation. */
  record Equate(Pattern equation, Step next) implements Step {}

  /**
   * Runs a closed goal to its first solution.
   *
   * @param builtin the goal's builtin, if it needs no machine
   * @param needsGround whether the outcome for a term might not hold for its instances
   */
  record Test(
      Pattern goal,
      Builtin.@Nullable Once builtin,
      boolean needsGround,
      @Nullable Origin origin,
      Step then,
      Step otherwise)
      implements Step {}

  /** Goes on with each solution of a closed goal. */
  record Generate(Pattern goal, Step next) implements Step {}

  /** Goes on with each alternative. */
  record Branch(List<Step> alternatives) implements Step {}

  /** Derives the head as an answer. */
  record Conclude(Pattern head) implements Step {}

  /** Sends an instance of a channel's label, as a query or as an answer. */
  record Send(Pattern label, Channel channel, boolean isQuery) implements Step {}

  /** Hands an instance of the initial goal to the caller. */
  record Report(Pattern goal) implements Step {}
}
