package org.multilog.core.spi;

/**
 * The predicates that the planner knows how to do for a whole subset at once. Each constant is
 * named after the predicate whose meaning it has. A call that its form does not cover, such as
 * {@code functor/3} with no structure, runs lane by lane as if it had {@link #NONE}.
 */
public enum LaneForm {
  NONE,

  // Control constructs.
  TRUE,
  FAIL,
  CONJUNCTION,
  PARALLEL_CONJUNCTION,
  DISJUNCTION,
  IF_THEN,
  SOFT_IF_THEN,
  NEGATION,
  ONCE,
  IGNORE,
  FORALL,
  CALL,
  QUALIFIED,
  CLAUSES,
  CATCH,
  THROW,
  FINDALL,
  AGGREGATE_ALL,

  // Unification and order.
  UNIFY,
  NOT_UNIFIABLE,
  IDENTICAL,
  NOT_IDENTICAL,
  BEFORE,
  NOT_AFTER,
  AFTER,
  NOT_BEFORE,
  COMPARE,
  SORT,
  MSORT,
  KEYSORT,

  // Types and structure.
  VAR,
  NONVAR,
  ATOM,
  NUMBER,
  INTEGER,
  FLOAT,
  ATOMIC,
  COMPOUND,
  IS_LIST,
  GROUND,
  COPY_TERM,
  FUNCTOR,
  UNIV,
  ARG,
  LENGTH,

  /** {@code is/2} and the comparisons. */
  ARITHMETIC,
  BETWEEN,

  // The digits of a natural number.
  NUMBER_CODES,
  ATOM_CODES,
  ATOM_CHARS,
  ATOM_LENGTH,

  // Helpers of the libraries and of the planner.
  FREE_VARIABLES,
  PHRASE_GOAL,
  MISMATCH,
  KEPT,
  REVERSE_ONTO,
  NTH_FROM,
  MEMBERCHK_FROM
}
