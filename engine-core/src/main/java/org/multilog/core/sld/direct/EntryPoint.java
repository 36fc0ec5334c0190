package org.multilog.core.sld.direct;

import org.multilog.core.db.Clause;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Term;

/**
 * The way to call a predicate directly. Each call site asks its predicate for it anew, so a
 * predicate that is compiled or changed needs no patching of its callers.
 *
 * <p>Every method takes the room that is left, which is how many more calls may nest on the Java
 * stack, and gives a {@link CallResult}. Up to {@link #MOST_IN_REGISTERS} arguments need no array.
 */
public abstract class EntryPoint implements Clause.Compiled {
  public static final int MOST_IN_REGISTERS = 6;

  final Predicate predicate;
  final Instruction.Enter entry;

  EntryPoint(Predicate predicate) {
    this.predicate = predicate;
    this.entry = new Instruction.Enter(predicate);
  }

  public static EntryPoint of(Predicate predicate) {
    return predicate.entry instanceof EntryPoint known ? known : link(predicate);
  }

  /** Whether the interpreter, too, does best to call a predicate directly. */
  public static boolean suits(Predicate predicate) {
    return predicate.clauses() != null
        ? predicate.tabling() == null
        : predicate.primitive() != null && of(predicate) instanceof ConstructCall;
  }

  /** It takes no lock, so each of these checks at every call that it is still the right kind. */
  private static EntryPoint link(Predicate predicate) {
    EntryPoint entry;
    if (MetaCall.serves(predicate)) {
      entry = new MetaCall(predicate);
    } else {
      entry =
          ConstructCall.serves(predicate)
              ? new ConstructCall(predicate)
              : new GeneralEntry(predicate);
    }
    predicate.entry = entry;
    return entry;
  }

  /** The arguments are at the start of the array, which the callee may keep. */
  public abstract int call(Machine machine, int room, Term[] args);

  public int call(Machine machine, int room) {
    return call(machine, room, Frame.ROOT.slots);
  }

  public int call(Machine machine, int room, Term a) {
    return call(machine, room, new Term[] {a});
  }

  public int call(Machine machine, int room, Term a, Term b) {
    return call(machine, room, new Term[] {a, b});
  }

  public int call(Machine machine, int room, Term a, Term b, Term c) {
    return call(machine, room, new Term[] {a, b, c});
  }

  public int call(Machine machine, int room, Term a, Term b, Term c, Term d) {
    return call(machine, room, new Term[] {a, b, c, d});
  }

  public int call(Machine machine, int room, Term a, Term b, Term c, Term d, Term e) {
    return call(machine, room, new Term[] {a, b, c, d, e});
  }

  public int call(Machine machine, int room, Term a, Term b, Term c, Term d, Term e, Term f) {
    return call(machine, room, new Term[] {a, b, c, d, e, f});
  }

  /** Whether a call may go on directly. If not, it must {@link #suspend}. */
  public final boolean mayEnter(Machine machine, int room) {
    return room > 0
        && machine.trail.woken == null
        && isAsRead(machine)
        && (machine.inferences < machine.nextPoll || machine.interpreter.postponePoll());
  }

  /** Whether the predicate is what a machine's pinned program has read, if it has one. */
  public final boolean isAsRead(Machine machine) {
    return machine.pinned == null || machine.pinned.isCurrent(predicate) || isAnonymous(machine);
  }

  /** Such a predicate stands for a goal, and nothing can change it. */
  private boolean isAnonymous(Machine machine) {
    return machine.database.predicate(predicate.functor()) != predicate;
  }

  /** Leaves a call to the interpreter. */
  public final int suspend(Machine machine, Term[] args) {
    machine.deferred.addFrame(entry, args);
    return CallResult.SUSPENDED;
  }
}
