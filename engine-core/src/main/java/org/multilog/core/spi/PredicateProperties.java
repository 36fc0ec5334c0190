package org.multilog.core.spi;

import java.util.List;

/**
 * All that an analysis may know of a predicate of ours without running it. A builtin declares this
 * beside its name, and a library in the directives at its top. Nothing else lists predicates by
 * what they do.
 *
 * @param effect what it reads and writes, apart from what the goals that it is given do
 * @param deterministic whether it has one solution at most
 * @param arguments a letter of {@link Argument} for each argument, or empty if all are data
 * @param laneForm the planner's own form of it
 * @param laneRule empty, or a form of it in Prolog: see {@link #inLanes(String)}
 * @param modes each way to call it before it is ground, with a {@code +} for each input
 */
public record PredicateProperties(
    Effect effect,
    boolean deterministic,
    String arguments,
    LaneForm laneForm,
    String laneRule,
    List<String> modes,
    Stability stability) {
  /** A pure predicate with one solution at most. */
  public static final PredicateProperties ONCE = of(Effect.PURE, true);

  /** A pure predicate with any number. This is also all that is known of the program's own. */
  public static final PredicateProperties MANY = of(Effect.PURE, false);

  /** What a predicate takes an argument for. The letters extend those of {@code meta_predicate}. */
  public enum Argument {
    /** {@code ?}. */
    DATA,
    /** A digit: a goal, once so many arguments are added. */
    GOAL,
    /** {@code ^}: a goal that may stand under {@code ^/2}. */
    QUANTIFIED_GOAL,
    /** {@code /}: the body of a grammar rule. */
    GRAMMAR_BODY,
    /** {@code :}: a goal, once some arguments are added. */
    CLOSURE,
    /** {@code m}: a term that names predicates or files for the caller's module, and is no goal. */
    SCOPED,
    /** {@code e}: an arithmetic expression. */
    EXPRESSION,
    /** {@code !}: a structure that is changed in place. */
    ASSIGNED,
    /** {@code a}: text, which is mostly an atom. */
    ATOM;

    /** Whether it means something else in another module. */
    public boolean dependsOnModule() {
      return this != DATA && this != EXPRESSION && this != ASSIGNED && this != ATOM;
    }
  }

  /** Whether the outcome for some arguments holds for their instances too. */
  public enum Stability {
    STABLE,
    /** As with {@code nonvar/1}. */
    FAILURE_MAY_NOT_LAST,
    /** As with {@code var/1}. */
    SUCCESS_MAY_NOT_LAST
  }

  public static PredicateProperties of(Effect effect, boolean deterministic) {
    return new PredicateProperties(
        effect, deterministic, "", LaneForm.NONE, "", List.of(), Stability.STABLE);
  }

  public PredicateProperties taking(String letters) {
    return new PredicateProperties(
        effect, deterministic, letters, laneForm, laneRule, modes, stability);
  }

  public PredicateProperties inLanes(LaneForm form) {
    return new PredicateProperties(
        effect, deterministic, arguments, form, laneRule, modes, stability);
  }

  /**
   * With a lane form written as {@code Head :- Guard -> Body}, over ISO's builtins. The head has a
   * new variable for each argument. Lanes that pass the guard run the body, which must then mean
   * the same as the builtin and raise no error. The others call the builtin one by one.
   */
  public PredicateProperties inLanes(String rule) {
    return new PredicateProperties(
        effect, deterministic, arguments, laneForm, rule, modes, stability);
  }

  public PredicateProperties withModes(String... ways) {
    return new PredicateProperties(
        effect, deterministic, arguments, laneForm, laneRule, List.of(ways), stability);
  }

  public PredicateProperties with(Stability outcome) {
    return new PredicateProperties(
        effect, deterministic, arguments, laneForm, laneRule, modes, outcome);
  }

  public boolean isPure() {
    return effect == Effect.PURE;
  }

  /** What the argument at a position, counted from 0, is taken for. */
  public Argument argument(int position) {
    return switch (arguments.isEmpty() ? '?' : arguments.charAt(position)) {
      case '?' -> Argument.DATA;
      case '^' -> Argument.QUANTIFIED_GOAL;
      case '/' -> Argument.GRAMMAR_BODY;
      case ':' -> Argument.CLOSURE;
      case 'm' -> Argument.SCOPED;
      case 'e' -> Argument.EXPRESSION;
      case '!' -> Argument.ASSIGNED;
      case 'a' -> Argument.ATOM;
      default -> Argument.GOAL;
    };
  }

  /** The number of arguments that are added to an {@link Argument#GOAL}. */
  public int added(int position) {
    return arguments.charAt(position) - '0';
  }
}
