package org.multilog.core.sld.jit;

import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.BranchChoice;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.Unifier;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * All that the code of a compiled predicate calls, by name. Each is small enough for the JIT
 * compiler to inline, and most then fold, since their functors and operations are constants.
 */
final class CompiledRuntime {
  private CompiledRuntime() {}

  static Object constant(int index) {
    return PredicateCompiler.defining().constant(index);
  }

  static void created(CompiledPredicate compiledPredicate) {
    PredicateCompiler.defining().created(compiledPredicate);
  }

  static Term deref(Term term) {
    return term.deref();
  }

  static boolean isVariable(Term dereferenced) {
    return dereferenced instanceof Var;
  }

  static boolean hasFunctor(Term dereferenced, Functor functor) {
    return Goals.is(dereferenced, functor);
  }

  static boolean isConstant(Term dereferenced, Term constant) {
    return constant.equals(dereferenced);
  }

  static Term[] arguments(Term structure) {
    return ((Struct) structure).args();
  }

  static Term structure(Term[] args, Functor functor) {
    return Struct.of(functor, args);
  }

  static Term variable(Trail trail) {
    return trail.newVariable();
  }

  static void bind(Term variable, Term value, Trail trail) {
    trail.bindPlain((Var) variable, value);
  }

  static boolean unify(Term left, Term right, Trail trail) {
    return Unifier.unify(left, right, trail);
  }

  static boolean unifyConstant(Term given, Term constant, Trail trail) {
    Term term = given.deref();
    if (term instanceof Var variable) {
      trail.bindPlain(variable, constant);
      return true;
    }
    return constant.equals(term);
  }

  static boolean identical(Term left, Term right) {
    return Inline.Identical.holds(left, right);
  }

  static long small(Term term) {
    return term.deref() instanceof Int small ? small.value() : SmallArithmetic.NOT_SMALL;
  }

  static boolean isSmall(long value) {
    return value != SmallArithmetic.NOT_SMALL;
  }

  static long operate(long left, long right, int code) {
    return SmallArithmetic.apply(code, left, right);
  }

  static Term integer(long value) {
    return Int.of(value);
  }

  static boolean interpret(Term[] slots, Inline inline, Machine machine) {
    return inline.run(slots, machine);
  }

  static boolean isStill(Predicate predicate, Builtin.Once builtin) {
    return builtin.equals(predicate.once());
  }

  static boolean builtin(Term[] args, Builtin.Once builtin, Instruction at, Machine machine) {
    machine.inferences++;
    try {
      return machine.calls.once(builtin, args);
    } catch (PrologError error) {
      throw error.raisedAt(at.origin);
    }
  }

  static Frame mark(Instruction.Return mark, Frame continuation) {
    return mark.above(continuation);
  }

  static Trail trail(Machine machine) {
    return machine.trail;
  }

  static Choice top(Machine machine) {
    return machine.choices.top;
  }

  static boolean awaitsCleanup(Machine machine) {
    return machine.cleanups > 0;
  }

  static int trailSize(Trail trail) {
    return trail.size;
  }

  /** Starts to try a clause with others to come: every variable so far must now be trailed. */
  static long protect(Trail trail, int others) {
    if (others != 0) {
      trail.boundary = trail.serial;
    }
    return trail.serial;
  }

  /** Ends a try without leaving a choice point. */
  static void release(Trail trail, Choice top) {
    trail.boundary = top.boundary;
  }

  static void undo(Trail trail, int size) {
    trail.undo(size);
  }

  static void leaveChoice(
      Term[] args,
      CompiledPredicate compiledPredicate,
      CompiledPredicate.Position tried,
      int others,
      Frame continuation,
      Machine machine,
      int trailSize,
      long boundary) {
    Choice choice = new CompiledChoice(compiledPredicate, tried, others, args, continuation);
    machine.choices.push(choice, trailSize, boundary);
    machine.trigger.pushed(choice, continuation);
  }

  static void branch(
      Instruction branch, Term[] slots, Frame continuation, Choice cut, Machine machine) {
    new BranchChoice((Instruction.Branch) branch, slots, continuation, cut).push(machine);
  }

  static void commit(Instruction commit, Term[] slots, Machine machine) {
    ((Instruction.Commit) commit).run(slots, machine.choices);
  }

  static void cut(Machine machine, Choice kept) {
    machine.choices.cut(kept);
  }

  static Frame frame(Instruction at, Term[] slots, Frame continuation, Choice cut) {
    return new Frame(at, slots, continuation, cut);
  }

  /** Counts an inference, unless it is time to go back to the interpreter and poll. */
  static boolean mayLoop(Machine machine) {
    if (machine.inferences >= machine.nextPoll) {
      return false;
    }
    machine.inferences++;
    return true;
  }
}
