package org.multilog.core.sld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Limits;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Pattern;
import org.multilog.core.sld.jit.CompiledPredicate;
import org.multilog.core.sld.regions.PinnedProgram;
import org.multilog.core.sld.regions.RegionTrigger;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;

/** The loop that runs instructions, and the recovery from what they throw. */
public final class Interpreter {
  /** Inferences between two looks at the limits. */
  private static final int POLL_INTERVAL = 1024;

  private final Machine machine;
  private final Trail trail;
  private final ChoiceStack choices;
  private final Limits limits;
  public final MemoryGuard memory;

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
        thrower = frame.parent;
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
  @SuppressWarnings("fallthrough")
  private Frame run(Frame start) {
    Machine machine = this.machine;
    Trail trail = this.trail;
    Instruction at = start.at;
    Term[] slots = start.slots;
    Frame continuation = start.parent;
    Choice cut = start.cut;
    try {
      while (true) {
        Frame target;
        switch (at.operation) {
          case Instruction.CALL:
            Instruction.Call call = (Instruction.Call) at;
            ClauseStore callee = call.predicate.clauses();
            int length = callee == null ? call.arguments.length : callee.frameSize();
            Term[] args = Pattern.buildAll(call.arguments, length, slots, trail);
            Builtin.Once builtin =
                callee == null && machine.pinned == null ? call.predicate.once() : null;
            if (builtin != null) {
              at = afterBinding(builtin(call, builtin, args), slots, continuation, cut);
              continue;
            }
            continuation = after(call, slots, continuation, cut);
            slots = args;
            at = call.entry;
          // fall through
          case Instruction.ENTER:
            if (machine.inferences >= machine.nextPoll) {
              return new Frame(at, slots, continuation, cut);
            }
            machine.inferences++;
            Instruction.Enter entry = (Instruction.Enter) at;
            target = outdated(entry.predicate, slots, continuation);
            ClauseStore store = entry.predicate.clauses();
            if (target != null || store == null || entry.predicate.tabling() != null) {
              target = target != null ? target : machine.calls.other(entry, slots, continuation);
              break;
            }
            cut = choices.top;
            if (store.compiled() instanceof CompiledPredicate code
                && machine.allowsCompiledPredicates()) {
              target = code.call(machine, slots, continuation, cut, CompiledPredicate.SELECT);
              break;
            }
            at = machine.resolver.call(entry.predicate, store, slots, continuation);
            continue;
          case Instruction.INLINE:
            at = ((Inline) at).run(slots, machine) ? at.next : at.otherwise;
            at = afterBinding(at, slots, continuation, cut);
            continue;
          case Instruction.EXIT:
            target = continuation;
            break;
          case Instruction.CUT:
            choices.cut(cut);
            at = at.next;
            continue;
          case Instruction.BRANCH:
            at = branch((Instruction.Branch) at, slots, continuation, cut);
            continue;
          case Instruction.COMMIT:
            ((Instruction.Commit) at).run(slots, choices);
            at = at.next;
            continue;
          case Instruction.BACKTRACK:
            Choice choice = choices.top;
            continuation = choice.continuation();
            if (machine.inferences >= machine.nextPoll) {
              return new Frame(at, slots, continuation, cut);
            }
            target = backtrack(choice);
            break;
          case Instruction.STEP:
            target = ((ControlStep) at).run(machine, slots, continuation, cut);
            break;
          case Instruction.RESUME:
            target = ((CompiledPredicate.Resume) at).run(machine, slots, continuation, cut);
            break;
          case Instruction.JUMP:
            target = machine.resolver.takeDetour();
            break;
          default:
            return new Frame(at, slots, continuation, cut);
        }
        if (trail.woken != null) {
          target = wake(target);
        }
        at = target.at;
        slots = target.slots;
        continuation = target.parent;
        cut = target.cut;
      }
    } catch (PrologError error) {
      thrower = continuation;
      throw at.operation == Instruction.BACKTRACK ? error : error.raisedAt(at.origin);
    } catch (OutOfMemoryError | StackOverflowError thrown) {
      thrower = continuation;
      throw thrown;
    }
  }

  /** Runs a builtin that has at most one solution, and gives the instruction to go on at. */
  private Instruction builtin(Instruction.Call call, Builtin.Once builtin, Term[] args) {
    machine.inferences++;
    if (call.predicate.isImpure()) {
      machine.noteEffect();
    }
    return machine.calls.once(builtin, args) ? call.next : Instruction.FAIL;
  }

  /** The state that runs a call by a definition that the database no longer has, if it must. */
  private @Nullable Frame outdated(Predicate predicate, Term[] args, Frame continuation) {
    PinnedProgram pinned = machine.pinned;
    return pinned == null ? null : pinned.enter(machine, predicate, args, continuation);
  }

  /** The continuation of a call. */
  private Frame after(Instruction.Call call, Term[] slots, Frame continuation, Choice cut) {
    if (call.next == Instruction.PROCEED) {
      return call.mark == null ? continuation : call.mark.above(continuation);
    }
    machine.resolver.noteRun(call);
    return new Frame(call.next.resumption, slots, continuation, cut);
  }

  private Instruction afterBinding(Instruction at, Term[] slots, Frame continuation, Choice cut) {
    return trail.woken == null ? at : machine.resolver.detour(at, slots, continuation, cut);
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
    trail.undo(choice.trailSize);
    machine.inferences++;

    Frame region = machine.trigger.retrying(choice);
    return region != null ? region : choice.retry(machine);
  }

  /** Puts the woken goals before a state, unless that state comes of a unification that failed. */
  private Frame wake(Frame then) {
    Term goals = Objects.requireNonNull(trail.woken);
    trail.woken = null;
    if (then.at == Instruction.FAIL) {
      return then;
    }
    Frame rest = then.at == Instruction.DETOUR ? machine.resolver.takeDetour() : then;
    return new Frame(ControlStep.Kind.CALL.step, rest, goals);
  }

  /** Looks at the limits if it is time to, and gives the state to go on in. */
  private Frame poll(Frame frame) {
    if (machine.inferences >= machine.nextPoll) {
      if (machine.pollDeadline <= machine.inferences) {
        machine.pollDeadline = Long.MAX_VALUE;
      }
      machine.nextPoll = Math.min(machine.inferences + POLL_INTERVAL, machine.pollDeadline);
      limits.poll();
      try {
        machine.alarm.check();
        trail.tidy(choices.top);
        memory.check(frame, null);
      } catch (PrologError error) {
        throw error.raisedAt(frame.at.origin);
      }
      return machine.trigger.poll() ? Frame.FAILURE : frame;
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
