package org.multilog.core.sld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Primitive;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The predicates that work on the machine's own stacks. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Control implements Primitive {
  CONJUNCTION(",", 2, many("00", LaneForm.CONJUNCTION)),
  DISJUNCTION(";", 2, many("00", LaneForm.DISJUNCTION)),
  IF_THEN("->", 2, many("00", LaneForm.IF_THEN)),
  SOFT_IF_THEN("*->", 2, many("00", LaneForm.SOFT_IF_THEN)),
  NEGATION("\\+", 1, once("0", LaneForm.NEGATION)),
  NOT("not", 1, once("0", LaneForm.NEGATION)),
  ONCE("once", 1, once("0", LaneForm.ONCE)),
  IGNORE("ignore", 1, once("0", LaneForm.IGNORE)),
  FORALL("forall", 2, once("00", LaneForm.FORALL)),
  PARALLEL("&", 2, many("00", LaneForm.PARALLEL_CONJUNCTION)),
  QUALIFIED(":", 2, many("?0", LaneForm.QUALIFIED)),
  CUT("!", 0, once("", LaneForm.NONE)),
  TRUE("true", 0, once("", LaneForm.TRUE)),
  FAIL("fail", 0, once("", LaneForm.FAIL)),
  FALSE("false", 0, once("", LaneForm.FAIL)),
  CALL_1("call", 1, many("0", LaneForm.CALL)),
  CALL_2("call", 2, many("1?", LaneForm.CALL)),
  CALL_3("call", 3, many("2??", LaneForm.CALL)),
  CALL_4("call", 4, many("3???", LaneForm.CALL)),
  CALL_5("call", 5, many("4????", LaneForm.CALL)),
  CALL_6("call", 6, many("5?????", LaneForm.CALL)),
  CALL_7("call", 7, many("6??????", LaneForm.CALL)),
  CALL_8("call", 8, many("7???????", LaneForm.CALL)),
  DISJ("disj", 1, many("0", LaneForm.CALL)),
  /** {@code '$clauses'(Goal, Index)}: the goal, by its clauses from an index counted from 0. */
  CLAUSES("$clauses", 2, many("0?", LaneForm.CLAUSES)),
  FINDALL("findall", 3, once("?0?", LaneForm.FINDALL)),
  FINDALL_WITH_TAIL("findall", 4, once("?0??", LaneForm.FINDALL)),
  AGGREGATE_ALL("aggregate_all", 3, once("?0?", LaneForm.AGGREGATE_ALL)),
  CATCH("catch", 3, many("0?0", LaneForm.CATCH)),
  THROW("throw", 1, once("", LaneForm.THROW)),
  TABLED_NEGATION("tnot", 1, PredicateProperties.of(Effect.STATE, true).taking("0")),
  SETUP_CALL_CLEANUP(
      "setup_call_cleanup", 3, PredicateProperties.of(Effect.STATE, false).taking("000"));

  private final Functor functor;
  private final PredicateProperties properties;

  Control(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  private static PredicateProperties once(String arguments, LaneForm form) {
    return PredicateProperties.ONCE.taking(arguments).inLanes(form);
  }

  private static PredicateProperties many(String arguments, LaneForm form) {
    return PredicateProperties.MANY.taking(arguments).inLanes(form);
  }

  /** The state that runs this with dereferenced arguments. */
  Frame enter(Machine machine, Term[] args, Frame continuation) {
    Calls calls = machine.calls;
    return switch (this) {
      case CONJUNCTION, DISJUNCTION, IF_THEN, SOFT_IF_THEN, NEGATION, PARALLEL ->
          calls.construct(Struct.of(functor, args), continuation);
      case NOT, ONCE, IGNORE, FORALL ->
          calls.construct(
              Objects.requireNonNull(Goals.expansion(Struct.of(functor, args))), continuation);
      case QUALIFIED -> calls.qualified(args, continuation);
      case CUT, TRUE -> continuation;
      case FAIL, FALSE -> Frame.FAILURE;
      case CALL_1 -> calls.goal(args[0], continuation);
      case CALL_2, CALL_3, CALL_4, CALL_5, CALL_6, CALL_7, CALL_8 ->
          calls.closure(args, continuation);
      case DISJ -> machine.trigger.annotated(args[0], continuation);
      case CLAUSES -> calls.clausesFrom(args[0], Args.natural(args[1]), continuation);
      case FINDALL -> collect(machine, args, null, Atom.NIL, continuation);
      case FINDALL_WITH_TAIL -> collect(machine, args, null, args[3], continuation);
      case AGGREGATE_ALL -> aggregate(machine, args, continuation);
      case CATCH -> guard(machine, args, continuation);
      case TABLED_NEGATION -> calls.tabledNegation(args[0], continuation);
      case THROW -> throw new PrologError(Args.bound(args[0]));
      case SETUP_CALL_CLEANUP -> withCleanup(machine, args, continuation);
    };
  }

  private static Frame collect(
      Machine machine, Term[] args, @Nullable Aggregate aggregate, Term tail, Frame continuation) {
    Tally tally = new Tally(aggregate);
    Frame end = new Frame(ControlStep.Kind.END_COLLECT.step, continuation, tally, args[2], tail);
    machine.choices.push(new Choice.Resume(end));
    Frame each = new Frame(ControlStep.Kind.COLLECT.step, continuation, tally, args[0]);
    return machine.calls.goal(args[1], each);
  }

  private static Frame aggregate(Machine machine, Term[] args, Frame continuation) {
    Aggregate running = args[0] instanceof Struct spec ? Aggregate.of(spec.functor()) : null;
    if (running != null) {
      return collect(machine, args, running, Atom.NIL, continuation);
    }
    if (args[0] != Atom.of("count")) {
      return machine.calls.goal(Struct.of("system:$aggregate_all", args), continuation);
    }
    Tally tally = new Tally(null);
    Frame end = new Frame(ControlStep.Kind.END_COUNT.step, continuation, tally, args[2]);
    machine.choices.push(new Choice.Resume(end));
    return machine.calls.goal(args[1], new Frame(ControlStep.Kind.COUNT.step, continuation, tally));
  }

  /** The goal is only looked at once the catch is active, since it may not be callable. */
  private static Frame guard(Machine machine, Term[] args, Frame continuation) {
    Choice mark = new Choice();
    machine.choices.push(mark);
    Frame exit = new Frame(ControlStep.Kind.EXIT_CATCH.step, args, continuation, mark);
    return new Frame(ControlStep.Kind.CALL.step, exit, args);
  }

  private static Frame withCleanup(Machine machine, Term[] args, Frame continuation) {
    if (!machine.once(args[0])) {
      return Frame.FAILURE;
    }
    Term[] cleanup = {Args.callable(args[2])};
    CleanupChoice choice = new CleanupChoice(cleanup[0], continuation);
    machine.choices.pushWatched(choice);
    machine.cleanups++;
    Frame exit = new Frame(ControlStep.Kind.EXIT_CLEANUP.step, cleanup, continuation, choice);
    return machine.calls.goal(args[1], exit);
  }
}
