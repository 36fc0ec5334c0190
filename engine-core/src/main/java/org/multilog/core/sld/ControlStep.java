package org.multilog.core.sld;

import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.coroutine.Coroutine;
import org.multilog.core.term.Int;
import org.multilog.core.term.Term;

/** An instruction that makes up a frame of its own: a half of a control construct. */
public final class ControlStep extends Instruction {
  /** The steps, each with the slots that it expects. */
  public enum Kind {
    /** Goal. */
    CALL(STEP),
    /** Goal, catcher, recovery. The frame's cut is the choice point of the catch. */
    EXIT_CATCH(STEP),
    /** Cleanup. The frame's cut is the choice point that watches the goal. */
    EXIT_CLEANUP(STEP),
    /** Tally, template. */
    COLLECT(STEP),
    /** Tally, result, tail. */
    END_COLLECT(STEP),
    /** Tally. */
    COUNT(STEP),
    /** Tally, count. */
    END_COUNT(STEP),

    /** The goal that a coroutine resolves with the clauses of its predicate. */
    RESOLVE(STEP),
    /** The terms that a coroutine hands to its client. */
    YIELD(STEP),
    /** A solution of the query. */
    ANSWER(STOP),
    /** The solution of a goal that a builtin runs. */
    SOLVED(STOP),
    /** The end of the search. */
    EXHAUSTED(STOP);

    @SuppressWarnings("ImmutableEnumChecker") // Only the body compiler changes instructions.
    public final ControlStep step;

    Kind(int operation) {
      step = new ControlStep(operation, this);
    }
  }

  public final Kind kind;

  private ControlStep(int operation, Kind kind) {
    super(operation);
    this.kind = kind;
  }

  /** Whether a solution goes no further than this step. */
  public boolean consumes() {
    return operation == STOP || kind == Kind.COLLECT || kind == Kind.COUNT || kind == Kind.YIELD;
  }

  Frame run(Machine machine, Term[] slots, Frame continuation, Choice cut) {
    return switch (kind) {
      case CALL -> machine.calls.goal(slots[0], continuation);
      case EXIT_CATCH, EXIT_CLEANUP -> {
        if (machine.choices.top == cut) {
          machine.choices.cut(cut.previous);
        }
        yield continuation;
      }
      case COLLECT -> {
        ((Tally) slots[0]).add(slots[1], machine);
        machine.tallied++;
        yield Frame.FAILURE;
      }
      case END_COLLECT -> {
        Tally tally = (Tally) slots[0];
        machine.tallied -= tally.size();
        Term result = tally.result(slots[2], machine);
        yield result != null && machine.unify(slots[1], result) ? continuation : Frame.FAILURE;
      }

      case COUNT -> {
        ((Tally) slots[0]).count++;
        machine.tallied++;
        yield Frame.FAILURE;
      }
      case END_COUNT -> {
        long count = ((Tally) slots[0]).count;
        machine.tallied -= count;
        yield machine.unify(slots[1], Int.of(count)) ? continuation : Frame.FAILURE;
      }

      case RESOLVE -> Coroutine.resolve(machine, slots[0], continuation);
      case YIELD -> {
        machine.noteEffect();
        yield Coroutine.deliver(machine, slots) ? Frame.FAILURE : continuation;
      }
      case ANSWER, SOLVED, EXHAUSTED -> throw new IllegalStateException(kind.name());
    };
  }
}
