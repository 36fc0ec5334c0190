package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** The solutions that a builtin has yet to give. */
public final class SolutionsChoice extends Choice.Watched {
  private final Functor functor;
  private final Solutions solutions;
  private Frame continuation;
  private long tried;

  public SolutionsChoice(Functor functor, Solutions solutions, Frame continuation) {
    this.functor = functor;
    this.solutions = solutions;
    this.continuation = continuation;
  }

  /** Calls a builtin directly, and gives a {@link CallResult}. */
  public static int first(Builtin.Many builtin, Term[] args, Machine machine) {
    Solutions solutions = open(builtin, args, machine);
    Trail trail = machine.trail;
    int trailSize = trail.size;
    long outer = trail.boundary;
    long boundary = trail.serial;
    trail.boundary = boundary;
    boolean found;
    boolean more = false;
    try {
      found = solutions.hasNext() && solutions.tryNext(machine);
      more = solutions.hasNext();
    } catch (PrologError error) {
      throw error.raisedBy(builtin.functor());
    } finally {
      if (!more) {
        solutions.close();
      }
    }
    if (!more) {
      trail.boundary = outer;
      return found ? CallResult.ofExit(trail) : CallResult.FAILED;
    }
    if (!found) {
      machine.deferred.addFrame(Instruction.FAIL, Frame.ROOT.slots);
    }
    defer(builtin.functor(), solutions, Frame.ROOT, trailSize, boundary, machine);
    return found ? CallResult.withAlternatives(CallResult.ofExit(trail)) : CallResult.SUSPENDED;
  }

  /** The solutions of a call of a builtin, none of which has been tried. */
  public static Solutions open(Builtin.Many builtin, Term[] args, Machine machine) {
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].deref();
    }
    try {
      return builtin.call(machine, args);
    } catch (PrologError error) {
      throw error.raisedBy(builtin.functor());
    }
  }

  /**
   * Defers the solutions that are left after one was tried.
   *
   * @param rest the rest of the clause, without its continuation, or the root if the clause's own
   *     frame is deferred next
   */
  public static void defer(
      Functor functor,
      Solutions solutions,
      Frame rest,
      int trailSize,
      long boundary,
      Machine machine) {
    SolutionsChoice choice = new SolutionsChoice(functor, solutions, rest);
    choice.tried = 1;
    machine.deferred.addChoice(choice, trailSize, boundary);
  }

  @Override
  public void attach(Machine machine, Frame caller, Choice cut) {
    Frame rest = continuation;
    continuation = rest == Frame.ROOT ? caller : new Frame(rest.at, rest.slots, caller, cut);
    machine.choices.pushWatched(this, trailSize, boundary);
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Frame retry(Machine machine) {
    tried++;
    resumed = machine.inferences;
    tallied = machine.tallied;
    boolean found;
    boolean more;
    try {
      found = solutions.hasNext() && solutions.tryNext(machine);
      more = solutions.hasNext();
    } catch (PrologError error) {
      throw error.raisedBy(functor);
    }
    if (!more) {
      machine.choices.cut(previous);
    }
    return found ? continuation : Frame.FAILURE;
  }

  @Override
  public Object generator() {
    return functor;
  }

  public long tried() {
    return tried;
  }

  public double untried() {
    return solutions.expected();
  }

  @Override
  public @Nullable Offer remainder() {
    Term goal = solutions.remainder();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  public @Nullable Offer whole() {
    Term goal = solutions.remainderWithLast();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  public void discarded(Machine machine) {
    solutions.close();
  }
}
