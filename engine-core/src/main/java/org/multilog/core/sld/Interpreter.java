package org.multilog.core.sld;

import java.util.Objects;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Pattern;
import org.multilog.core.sld.direct.CompiledContinuation;
import org.multilog.core.sld.direct.DeferredState;
import org.multilog.core.sld.direct.EntryPoint;
import org.multilog.core.sld.jit.ContinuationCompiler;
import org.multilog.core.sld.regions.PinnedProgram;
import org.multilog.core.sld.regions.RegionTrigger;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** The loop that runs instructions, and the recovery from what they throw. */
public final class Interpreter {
  /** Inferences between two looks at the limits. */
  private static final int POLL_INTERVAL = 1024;

  private static final int MOST_POSTPONEMENTS = 15;

  private final Machine machine;
  private final Trail trail;
  private final ChoiceStack choices;
  private final Limits limits;
  public final MemoryGuard memory;

  /** The whole polls so far. */
  long polls;

  private int postponements;

  /** The continuation of the goal that has just thrown. */
  private Frame thrower = Frame.ROOT;

  Interpreter(Machine machine, Trail trail, ChoiceStack choices, Limits limits) {
    this.machine = machine;
    this.trail = trail;
    this.choices = choices;
    this.limits = limits;
    this.memory = new MemoryGuard(machine, limits.memory());
  }

  /** Runs from a state to a solution or to the end of the search, and says which it was. */
  boolean solve(Frame start) {
    Frame frame = start;
    while (frame.at.operation != Instruction.STOP) {
      try {
        thrower =
            frame.at.operation == Instruction.BACKTRACK ? choices.top.continuation() : frame.parent;
        frame = run(poll(frame));
      } catch (PrologError error) {
        frame = Frame.ROOT;
        frame = recover(error);
      } catch (OutOfMemoryError | StackOverflowError exhausted) {
        frame = Frame.ROOT;
        frame = recoverFromExhaustion(exhausted);
      }
    }
    thrower = Frame.ROOT;
    return frame.at != ControlStep.Kind.EXHAUSTED.step;
  }

  /**
   * Runs until it is time to poll. Returning that often lets the JIT compiler replace this method
   * whole, rather than enter it in the middle of its loop.
   */
  private Frame run(Frame start) {
    Frame frame = start;
    try {
      while (frame.at.operation != Instruction.STOP && machine.inferences < machine.nextPoll) {
        Frame next = step(frame);
        frame = trail.woken == null ? next : wake(next);
      }
      return frame;
    } catch (PrologError | OutOfMemoryError | StackOverflowError thrown) {
      machine.deferred.discard();
      throw thrown;
    }
  }

  /** The state after this one. Each way sets the {@link #thrower} if it throws. */
  private Frame step(Frame frame) {
    Instruction at = frame.at;
    if (at.operation == Instruction.BACKTRACK) {
      return backtrack(choices.top);
    }
    CompiledContinuation compiled = at.compiled;
    if (compiled != null && machine.allowsCompiledCode()) {
      return resume(compiled, frame);
    }
    Functor owner = at.owner;
    if (owner != null && ++at.runs >= machine.hotCalls && machine.allowsCompiledCode()) {
      at.owner = null;
      ContinuationCompiler.compile(at, owner, frame.slots.length);
    }
    return interpret(frame);
  }

  private Frame resume(CompiledContinuation compiled, Frame frame) {
    DeferredState deferred = machine.deferred;
    try {
      int outcome = compiled.run(machine, deferred.enter(), frame.slots, frame.cut);
      return deferred.stateAfter(outcome, frame.parent, frame.cut);
    } catch (PrologError | OutOfMemoryError | StackOverflowError thrown) {
      thrower = frame.parent;
      throw thrown;
    }
  }

  /** Runs the instructions of a frame as far as a call, or until a goal is woken. */
  private Frame interpret(Frame frame) {
    Instruction at = frame.at;
    Term[] slots = frame.slots;
    Frame continuation = frame.parent;
    Choice cut = frame.cut;
    try {
      while (trail.woken == null || at == Instruction.FAIL) {
        switch (at.operation) {
          case Instruction.CALL -> {
            Instruction.Call call = (Instruction.Call) at;
            Term[] args = Pattern.buildAll(call.arguments, slots, trail);
            Builtin.Once builtin = machine.pinned == null ? call.predicate.once() : null;
            if (builtin == null) {
              continuation = after(call, slots, continuation, cut);
              return enter(call.entry, args, continuation);
            }
            at = builtin(call, builtin, args);
          }
          case Instruction.INLINE ->
              at = ((Inline) at).run(slots, machine) ? at.next : at.otherwise;
          case Instruction.CUT -> {
            choices.cut(cut);
            at = at.next;
          }
          case Instruction.BRANCH -> at = branch((Instruction.Branch) at, slots, continuation, cut);
          case Instruction.COMMIT -> {
            ((Instruction.Commit) at).run(slots, choices);
            at = at.next;
          }
          case Instruction.ENTER -> {
            return enter((Instruction.Enter) at, slots, continuation);
          }
          case Instruction.STEP -> {
            return ((ControlStep) at).run(machine, slots, continuation, cut);
          }
          case Instruction.EXIT -> {
            return continuation;
          }
          default -> {
            return Frame.FAILURE;
          }
        }
      }
      return new Frame(at, slots, continuation, cut);
    } catch (PrologError error) {
      thrower = continuation;
      throw error.raisedAt(at.origin);
    } catch (OutOfMemoryError | StackOverflowError thrown) {
      thrower = continuation;
      throw thrown;
    }
  }

  private Frame enter(Instruction.Enter entry, Term[] args, Frame continuation) {
    Predicate predicate = entry.predicate;
    ClauseStore store = predicate.clauses();
    PinnedProgram pinned = machine.pinned;
    if (machine.allowsCompiledCode()
        && EntryPoint.suits(predicate)
        && EntryPoint.of(predicate).isAsRead(machine)) {
      Choice cut = choices.top;
      int outcome = EntryPoint.of(predicate).call(machine, machine.deferred.enter(), args);
      return machine.deferred.stateAfter(outcome, continuation, cut);
    }
    machine.inferences++;
    Frame outdated = pinned == null ? null : pinned.enter(machine, predicate, args, continuation);
    if (outdated != null) {
      return outdated;
    }
    return store != null && predicate.tabling() == null
        ? machine.resolver.enter(predicate, store, args, continuation)
        : machine.calls.other(entry, args, continuation);
  }

  /** Runs a builtin that has at most one solution, and gives the instruction to go on at. */
  private Instruction builtin(Instruction.Call call, Builtin.Once builtin, Term[] args) {
    machine.inferences++;
    if (call.predicate.isImpure()) {
      machine.noteEffect();
    }
    return machine.calls.once(builtin, args) ? call.next : Instruction.FAIL;
  }

  /** The continuation of a call. */
  private static Frame after(Instruction.Call call, Term[] slots, Frame continuation, Choice cut) {
    if (call.next == Instruction.PROCEED) {
      return call.mark == null ? continuation : call.mark.above(continuation);
    }
    return new Frame(call.next.resumption, slots, continuation, cut);
  }

  private Instruction branch(
      Instruction.Branch branch, Term[] slots, Frame continuation, Choice cut) {
    BranchChoice choice = new BranchChoice(branch, slots, continuation, cut);
    RegionTrigger trigger = machine.trigger;
    Choice.Offer offer = trigger.everyChoice ? choice.whole() : null;
    if (offer != null && trigger.choice(offer) != null) {
      return Instruction.FAIL;
    }
    choice.push(machine);
    return branch.next;
  }

  private Frame backtrack(Choice choice) {
    Frame continuation = choice.continuation();
    try {
      trail.undo(choice.trailSize);
      machine.inferences++;

      Frame region = machine.trigger.retrying(choice);
      return region != null ? region : choice.retry(machine);
    } catch (PrologError | OutOfMemoryError | StackOverflowError thrown) {
      thrower = continuation;
      throw thrown;
    }
  }

  /** Puts the woken goals before a state, unless that state comes of a unification that failed. */
  private Frame wake(Frame then) {
    Term goals = Objects.requireNonNull(trail.woken);
    trail.woken = null;
    if (then.at == Instruction.FAIL) {
      return then;
    }
    return new Frame(ControlStep.Kind.CALL.step, then, goals);
  }

  /**
   * Lets direct calls go on past a poll, if they may. A whole poll needs them turned into frames,
   * so most are replaced by a look at whether the query must stop.
   */
  public boolean postponePoll() {
    if (postponements == 0 || machine.inferences >= machine.pollDeadline) {
      return false;
    }
    postponements--;
    machine.nextPoll = Math.min(machine.inferences + POLL_INTERVAL, machine.pollDeadline);
    machine.operationBounds.query.poll();
    return true;
  }

  /** Looks at the limits if it is time to, and gives the state to go on in. */
  private Frame poll(Frame frame) {
    if (machine.inferences >= machine.nextPoll) {
      if (machine.pollDeadline <= machine.inferences) {
        machine.pollDeadline = Long.MAX_VALUE;
      }
      machine.nextPoll = Math.min(machine.inferences + POLL_INTERVAL, machine.pollDeadline);
      postponements = MOST_POSTPONEMENTS;
      polls++;
      limits.poll();
      try {
        machine.alarm.check();
        trail.tidy(choices.top, machine.innermostBase());
        memory.check(frame, null);
      } catch (PrologError error) {
        throw error.raisedAt(frame.origin(Integer.MAX_VALUE));
      }
      return machine.trigger.poll(frame);
    }
    return frame;
  }

  /** Lets go of all that the innermost catch will discard, before making the error term. */
  private Frame recoverFromExhaustion(VirtualMachineError exhausted) {
    thrower = enclosingCatch(thrower);
    if (thrower != Frame.ROOT) {
      choices.unwind(thrower.cut);
    } else {
      choices.unwind(machine.innermostBase());
    }
    return recover(
        PrologError.resource(exhausted instanceof OutOfMemoryError ? "memory" : "stack"));
  }

  /** The state that runs the recovery of the innermost catch that fits, or throws if none does. */
  private Frame recover(PrologError error) {
    if (machine.speculative
        && error.ball().deref() instanceof Struct ball
        && ball.arity() == 2
        && Goals.is(ball.arg(0), Functor.of("resource_error", 1))) {
      // It has only a share of the query's memory, so no catch may see that run out.
      throw new Speculator.Refusal();
    }
    Frame exit = enclosingCatch(thrower);
    Origin origin = error.origin() != null ? error.origin() : thrower.origin(Integer.MAX_VALUE);
    thrower = Frame.ROOT;
    machine.lastEffect = machine.inferences;
    Term ball = Terms.copy(error.ball());
    for (; exit != Frame.ROOT; exit = enclosingCatch(exit.parent)) {
      choices.unwind(exit.cut);
      if (machine.unifiable(exit.slots[1], ball)) {
        choices.pop();
        machine.unify(exit.slots[1], machine.fresh(ball));
        Frame recovery = new Frame(ControlStep.Kind.CALL.step, exit.parent, exit.slots[2]);
        return trail.woken == null ? recovery : wake(recovery);
      }
    }
    throw new PrologError(ball, origin);
  }

  /** A catch is active for just as long as its exit lies ahead. */
  private static Frame enclosingCatch(Frame continuation) {
    Frame frame = continuation;
    while (frame != Frame.ROOT && frame.at != ControlStep.Kind.EXIT_CATCH.step) {
      frame = frame.parent;
    }
    return frame;
  }
}
