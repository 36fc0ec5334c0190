package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Term;

/**
 * Brings the machine to where Prolog would be after the answers that a region has given.
 *
 * <p>The region's goals run again, in the state that the region read, with this test at their end.
 * It fails each solution that was given already, and at the last of them it brings back the present
 * state. The choice points are then Prolog's own, and later calls see what the consumer has
 * changed.
 *
 * <pre>
 * disj edge(X, Y), \+ seen(Y), assertz(seen(Y))        % has given two answers
 * edge(X, Y), \+ seen(Y), CatchUp, assertz(seen(Y))    % seen/1 is as it was until the second
 * </pre>
 */
final class CatchUp extends Inline implements Trail.Change {
  private final Machine machine;
  private final boolean suspendsTrigger;

  /** The copies that lead to this test, by the instructions of the clause that they stand for. */
  private final Map<Instruction, Instruction> copies = new HashMap<>();

  private final ReadSet readSet;
  private long skipped;
  private long toSkip;
  private @Nullable Runnable rollForward;

  private CatchUp(Machine machine, Region region) {
    this.machine = machine;
    readSet = region.readSet();
    toSkip = region.isFiltered() ? 0 : region.given();
    suspendsTrigger = !region.isOptional();
  }

  /** The state that runs a region's goals, given the one that would have run them to begin with. */
  static Frame start(Machine machine, Region region, Frame entry) {
    CatchUp test = new CatchUp(machine, region);
    if (test.toSkip == 0 && !test.suspendsTrigger) {
      return entry;
    }
    machine.trail.record(test);
    if (test.suspendsTrigger) {
      machine.trigger.suspend(true);
    }
    if (test.toSkip > 0) {
      test.rollForward = region.snapshot().rollBack();
      PinnedProgram.follow(machine, test.readSet.ofAnswer(1));
    }
    return test.insertInto(entry, ((FrameContinuation) region.resume()).frame());
  }

  @Override
  public boolean run(Term[] slots, Machine running) {
    if (toSkip > 0) {
      skipped++;
      if (--toSkip == 0) {
        undo();
      } else {
        PinnedProgram.follow(machine, readSet.ofAnswer(skipped + 1));
      }
      return false;
    }
    if (suspendsTrigger) {
      running.trigger.suspend(false);
    }
    return true;
  }

  /** Brings back the present state. The trail does so too, if an exception ends the catch-up. */
  @Override
  public void undo() {
    if (rollForward == null) {
      return;
    }
    rollForward.run();
    rollForward = null;
    machine.pin(null);
    machine.lastEffect = machine.inferences;
    if (!suspendsTrigger) {
      // The clause's own code may be compiled, and this test has nothing more to do.
      copies.forEach((original, copy) -> copy.resumption = original.resumption);
    }
  }

  private Frame insertInto(Frame entry, Frame resume) {
    Deque<Frame> whole = new ArrayDeque<>();
    Frame last = entry;
    for (; last.depth > resume.depth; last = last.parent) {
      whole.push(last);
    }
    Frame result;
    if (last.at.isSamePlace(resume.at)) {
      site = new GoalSource(null, false, new BitSet(0), PROCEED);
      result = new Frame(this, last, Frame.ROOT.slots);
    } else {
      next = resume.at;
      site = next.site;
      origin = next.origin;
      result = new Frame(copyUpToThis(last.at), last.slots, last.parent, last.cut);
    }
    for (Frame frame : whole) {
      result = new Frame(frame.at, frame.slots, result, frame.cut);
    }
    return result;
  }

  private Instruction copyUpToThis(Instruction start) {
    Deque<Instruction> pending = new ArrayDeque<>();
    Instruction first = copyOf(start, pending);
    while (!pending.isEmpty()) {
      Instruction copy = pending.pop();
      copy.next = copyOf(copy.next, pending);
      copy.otherwise = copyOf(copy.otherwise, pending);
    }
    return first;
  }

  private Instruction copyOf(Instruction instruction, Deque<Instruction> pending) {
    Instruction original = instruction;
    // The goals may already be the copies of an earlier catch-up.
    if (original.isSamePlace(next)) {
      return this;
    }
    if (original.operation == EXIT || original.operation == BACKTRACK) {
      return original;
    }
    Instruction copy = copies.get(original);
    if (copy == null) {
      copy = original.copy();
      copies.put(original, copy);
      pending.push(copy);
    }
    return copy;
  }
}
