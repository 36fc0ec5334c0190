package org.multilog.core.sld.coroutine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Term;

/** A machine at a tabled call. The call fails unless it is told to go on in another way. */
public final class TabledCall {
  private final Machine machine;
  private final Frame continuation;
  private Frame next = Frame.FAILURE;

  public TabledCall(Machine machine, Frame continuation) {
    this.machine = machine;
    this.continuation = continuation;
  }

  public Machine machine() {
    return machine;
  }

  /** The client of the coroutine that makes the call, or null if the query itself does. */
  public Coroutine.@Nullable Client client() {
    return machine.coroutine == null ? null : machine.coroutine.client;
  }

  /** Whether a builtin runs the goal. Its Java frames can be neither paused nor suspended. */
  public boolean isWithinBuiltin() {
    return machine.innermostBase().previous != Choice.ROOT;
  }

  /** Throws a resource error if the caller's query holds too much, with what works for it. */
  public void checkMemory(Footprint.Holder evaluation) {
    machine.interpreter.memory.check(continuation, evaluation);
  }

  /** Throws the ball of a {@code call_with_time_limit/2} around the call, if its time is up. */
  public void checkAlarm() {
    machine.alarm.check();
  }

  public TabledCall succeed() {
    next = continuation;
    return this;
  }

  /** Goes on with each of some solutions. */
  public TabledCall choose(Solutions solutions) {
    machine.choices.pushWatched(new SolutionsChoice(Goals.CALL, solutions, continuation));
    return this;
  }

  /** Stops the coroutine, with its stacks intact, until {@link Coroutine#proceed}. */
  public TabledCall pause() {
    next = Objects.requireNonNull(machine.coroutine).pause(continuation);
    return this;
  }

  /** Whether what follows the call would do the same if it ran later, with no choices beneath. */
  public boolean isDetachable() {
    return Suspension.isDetachable(continuation);
  }

  /** Whether the call may lead to a solution before alternatives that are still to be tried. */
  public boolean mayPrecedeAlternatives() {
    Instruction at = continuation.unmarked().at;
    boolean fails = at == Instruction.FAIL || (at.site != null && at.site.goal == Atom.FAIL);
    return !fails && machine.hasAlternatives();
  }

  /** Whether what follows the call is cheap to copy. */
  public boolean isSmall() {
    return Suspension.isSmall(continuation);
  }

  /** A copy of what follows the call, or null if it gathers solutions or awaits a cleanup. */
  public @Nullable Suspension suspend(Term[] targets) {
    return Suspension.of(continuation, targets);
  }

  public Frame frame() {
    return next;
  }
}
