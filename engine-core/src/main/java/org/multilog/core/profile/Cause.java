package org.multilog.core.profile;

/** Why work was not done in whole columns, and what the author of the program could do about it. */
public enum Cause {
  COMPLEX_TERMS(
      "met a term that is cyclic or huge, or a result that hangs on the identity of a term",
      "Pass the search only the data that it needs, and sort or compare terms once they are"
          + " ground."),
  SIDE_EFFECT(
      "has a side effect",
      "Move it after the tests, where few candidates reach it, or take it out."),
  UNKNOWN_PREDICATE("is not defined", "Define it, or declare it dynamic."),
  CHANGING_PREDICATE(
      "is changed between two answers of the search that reads it",
      "Read it after the other tests, or collect the answers first and change it afterwards."),
  STRANGE_GOAL(
      "is a goal that only the sequential machine can call",
      "Write the goal out, or bind it before the generator."),
  CHANGED_TERM(
      "holds a term that is changed in place between two answers",
      "Read that term after the other tests, or pass the search a copy of it."),
  LIBRARY(
      "gives its answers to a library predicate that takes them one at a time",
      "That costs little unless answers are many. If they are, test more inside the search."),
  BARRIER(
      "comes to a cut, or to the end of a catch or a condition",
      "If tests follow it, move them in front of it."),
  NO_LANE_FORM(
      "has no form for whole columns with these arguments",
      "Use small integers and atoms in its place, or call it after the cheaper tests."),
  MEMORY("needed more memory than the limit allows", "Raise --memory, or lower --width."),
  MANY_STATES(
      "has so many shapes of goal that planning outweighed the search",
      "Keep the state of the search in a term of one shape."),
  SLOWER(
      "was measured to be slower in lanes than on the sequential machine",
      "Lanes pay where many candidates do the same work on small integers and atoms."),
  ATTRIBUTED_VARIABLE(
      "holds a variable with a constraint, such as dif/2 or freeze/2",
      "Test the values once they are bound, with \\==/2 for dif/2."),
  HANDLE("holds a stream or another handle", "Keep the handle out of the goals of the search."),
  CLEANUP(
      "decides when the cleanup of setup_call_cleanup/3 runs",
      "Put once/1, forall/2 or findall/3 around the search, inside the cleanup."),
  TIME_LIMIT("runs under call_with_time_limit/2", "Limit the whole query instead, with --timeout."),
  NO_REMAINDER(
      "takes its alternatives from a builtin, a table or a cut that lanes cannot carry on",
      "Generate with between/3, member/2 or clauses, and mark the generator with disj."),
  VARIABLE_ORDER(
      "has answers with several new variables, whose order lanes do not keep",
      "Bind them inside the search, or collect the answers with findall/3."),
  IDENTITY(
      "has answers that setarg/3, nb_setarg/3 or same_term/2 may tell from copies",
      "Change a copy of the answer, made with duplicate_term/2."),
  ORDER_OF_REDUCTION(
      "adds up floats or meets NaN, so that every answer must come in order",
      "Sum integers where you can, such as cents for a price.");

  private static final Cause[] ALL = values();

  private final String text;
  private final String advice;

  Cause(String text, String advice) {
    this.text = text;
    this.advice = advice;
  }

  /** What is said of the goal, after its name. */
  public String text() {
    return text;
  }

  /** What the author of the program could do. */
  public String advice() {
    return advice;
  }

  /** The number that stands for it in a state. */
  public int code() {
    return compareTo(ALL[0]);
  }

  public static Cause of(int code) {
    return ALL[code];
  }
}
