package org.multilog.core.sld;

import java.util.Objects;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Primitive;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The predicates that work on the machine's own stacks. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Control implements Primitive {
  CONJUNCTION(",", 2),
  DISJUNCTION(";", 2),
  IF_THEN("->", 2),
  SOFT_IF_THEN("*->", 2),
  NEGATION("\\+", 1),
  NOT("not", 1),
  ONCE("once", 1),
  IGNORE("ignore", 1),
  FORALL("forall", 2),
  PARALLEL("&", 2),
  QUALIFIED(":", 2),
  CUT("!", 0),
  TRUE("true", 0),
  FAIL("fail", 0),
  FALSE("false", 0),
  CALL_1("call", 1),
  CALL_2("call", 2),
  CALL_3("call", 3),
  CALL_4("call", 4),
  CALL_5("call", 5),
  CALL_6("call", 6),
  CALL_7("call", 7),
  CALL_8("call", 8),
  DISJ("disj", 1),
  /** {@code '$clauses'(Goal, Index)}: the goal, by its clauses from an index counted from 0. */
  CLAUSES("$clauses", 2),
  FINDALL("findall", 3),
  FINDALL_WITH_TAIL("findall", 4),
  AGGREGATE_ALL("aggregate_all", 3),
  CATCH("catch", 3),
  THROW("throw", 1),
  TABLED_NEGATION("tnot", 1),
  SETUP_CALL_CLEANUP("setup_call_cleanup", 3);

  private final Functor functor;

  Control(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return this == SETUP_CALL_CLEANUP || this == TABLED_NEGATION ? Effect.STATE : Effect.PURE;
  }

  /** The state that runs this with dereferenced arguments. */
  Frame enter(Machine machine, Term[] args, Frame continuation) {
    Calls calls = machine.calls;
    return switch (this) {
      case CONJUNCTION, DISJUNCTION, IF_THEN, SOFT_IF_THEN, NEGATION, PARALLEL ->
          calls.construct(new Struct(functor, args), continuation);
      case NOT, ONCE, IGNORE, FORALL ->
          calls.construct(
              Objects.requireNonNull(Goals.expansion(new Struct(functor, args))), continuation);
      case QUALIFIED -> {
        if (!(args[0] instanceof Atom)) {
          throw Args.mismatch("module", args[0]);
        }
        yield calls.goal(args[1], continuation);
      }
      case CUT, TRUE -> continuation;
      case FAIL, FALSE -> Frame.FAILURE;
      case CALL_1 -> calls.goal(args[0], continuation);
      case CALL_2, CALL_3, CALL_4, CALL_5, CALL_6, CALL_7, CALL_8 ->
          calls.closure(args, continuation);
      case DISJ -> machine.offers.annotated(args[0], continuation);
      case CLAUSES -> calls.clausesFrom(args[0], Args.natural(args[1]), continuation);
      case FINDALL -> collect(machine, args, Atom.NIL, continuation);
      case FINDALL_WITH_TAIL -> collect(machine, args, args[3], continuation);
      case AGGREGATE_ALL -> aggregate(machine, args, continuation);
      case CATCH -> guard(machine, args, continuation);
      case TABLED_NEGATION -> calls.tabledNegation(args[0], continuation);
      case THROW -> throw new PrologError(Args.bound(args[0]));
      case SETUP_CALL_CLEANUP -> withCleanup(machine, args, continuation);
    };
  }

  private static Frame collect(Machine machine, Term[] args, Term tail, Frame continuation) {
    Tally tally = new Tally(0);
    Frame end = new Frame(Step.Kind.END_COLLECT.step, continuation, tally, args[2], tail);
    machine.choices.push(new Choice.Resume(end));
    Frame each = new Frame(Step.Kind.COLLECT.step, continuation, tally, args[0]);
    return machine.calls.goal(args[1], each);
  }

  private static Frame aggregate(Machine machine, Term[] args, Frame continuation) {
    if (!(args[0] instanceof Atom spec && spec.name().equals("count"))) {
      return machine.calls.goal(Struct.of("system:$aggregate_all", args), continuation);
    }
    Tally tally = new Tally(0);
    Frame end = new Frame(Step.Kind.END_COUNT.step, continuation, tally, args[2]);
    machine.choices.push(new Choice.Resume(end));
    return machine.calls.goal(args[1], new Frame(Step.Kind.COUNT.step, continuation, tally));
  }

  /** The goal is only looked at once the catch is active, since it may not be callable. */
  private static Frame guard(Machine machine, Term[] args, Frame continuation) {
    Choice mark = new Choice();
    machine.choices.push(mark);
    Frame exit = new Frame(Step.Kind.EXIT_CATCH.step, args, continuation, mark);
    return new Frame(Step.Kind.CALL.step, exit, args);
  }

  private static Frame withCleanup(Machine machine, Term[] args, Frame continuation) {
    if (!machine.once(args[0])) {
      return Frame.FAILURE;
    }
    Term[] cleanup = {Args.callable(args[2])};
    CleanupChoice choice = new CleanupChoice(cleanup[0], continuation);
    machine.choices.pushWatched(choice);
    machine.cleanups++;
    Frame exit = new Frame(Step.Kind.EXIT_CLEANUP.step, cleanup, continuation, choice);
    return machine.calls.goal(args[1], exit);
  }
}
