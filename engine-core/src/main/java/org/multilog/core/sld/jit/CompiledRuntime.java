package org.multilog.core.sld.jit;

import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.SmallArithmetic;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.BranchChoice;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.Unifier;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.NamedStruct;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.WideStruct;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/**
 * What compiled code calls, by name. Most of these are small enough for the JIT compiler to inline,
 * and then fold, since their functors and instructions are constants.
 */
final class CompiledRuntime {
  private static final Atom LESS = Atom.of("<");
  private static final Atom EQUAL = Atom.of("=");
  private static final Atom GREATER = Atom.of(">");

  private CompiledRuntime() {}

  // Terms. A parameter named "term" is dereferenced.

  /** Dereferences a variable. Most chains have one link, so that takes no loop. */
  static Term follow(Term variable) {
    Term value = ((Var) variable).binding();
    return value == variable || !(value instanceof Var) ? value : followChain(value);
  }

  private static Term followChain(Term variable) {
    return variable.deref();
  }

  static Term named(Term first, Term second, Term third, Functor functor) {
    return new NamedStruct(functor, first, second, third);
  }

  static Term wide(Term a, Term b, Term c, Term d, Term e, Term f, Functor functor) {
    return new WideStruct(functor, a, b, c, d, e, f);
  }

  static Term ofArray(Term[] args, Functor functor) {
    return Struct.of(functor, args);
  }

  /** Copies a ground tree, whose depth apart from last arguments is small. */
  static Struct copyGround(Struct original) {
    Struct root = original.shallowCopy();
    for (Struct copy = root, last = null; copy != null; copy = last, last = null) {
      int arity = copy.arity();
      for (int i = 0; i < arity; i++) {
        if (copy.rawArg(i) instanceof Struct inner) {
          last = i == arity - 1 ? inner.shallowCopy() : null;
          copy.fill(i, last != null ? last : copyGround(inner));
        }
      }
    }
    return root;
  }

  static Term peek(Term given, Functor functor, int position) {
    return given.deref() instanceof Struct struct && struct.functor() == functor
        ? struct.rawArg(position)
        : Atom.NIL;
  }

  static boolean unify(Term left, Term right, Trail trail) {
    return left == right || Unifier.unify(left, right, trail);
  }

  static boolean unifyConstant(Term given, Term constant, Trail trail) {
    return given == constant || Unifier.unifyConstant(given, constant, trail);
  }

  // Tests and intrinsics. An intrinsic gives null for a mode that it does not cover.

  static boolean same(Term term, Term other) {
    return term == other;
  }

  static boolean identical(Term term, Term other) {
    return term == other || Inline.Identical.holds(term, other);
  }

  static boolean isAtom(Term term) {
    return term instanceof Atom && term != Atom.NIL;
  }

  static boolean isNumber(Term term) {
    return term instanceof Num;
  }

  static boolean isInteger(Term term) {
    return Terms.isInteger(term);
  }

  static boolean isAtomic(Term term) {
    return Terms.isAtomic(term);
  }

  static boolean isCompound(Term term) {
    return term instanceof Struct;
  }

  static boolean check(Term[] args, Builtin.Once builtin, Machine machine) {
    return machine.calls.once(builtin, args);
  }

  static @Nullable Term argument(long position, Term term) {
    return term instanceof Struct struct && position > 0 && position <= struct.arity()
        ? struct.rawArg((int) position - 1)
        : null;
  }

  static @Nullable Term name(Term term) {
    if (term instanceof Struct struct) {
      return struct.arity() == 0 ? null : struct.functor().name();
    }
    return term instanceof Var ? null : term;
  }

  static Term arity(Term given) {
    return Int.of(given.deref() instanceof Struct struct ? struct.arity() : 0);
  }

  /** {@code \=/2} where the roots decide, as {@code true} or {@code false}. */
  static @Nullable Term differ(Term term, Term other) {
    if (term instanceof Var || other instanceof Var) {
      return null;
    }
    if (term instanceof Struct struct) {
      return Goals.is(other, struct.functor()) ? null : Atom.TRUE;
    }
    return identical(term, other) ? Atom.FALSE : Atom.TRUE;
  }

  static int compare(Term term, Term other, Machine machine) {
    return term instanceof Int one && other instanceof Int another
        ? Long.compare(one.value(), another.value())
        : compareAny(term, other, machine);
  }

  /** A speculative machine must not go by the age of variables. */
  private static int compareAny(Term term, Term other, Machine machine) {
    if (machine.speculative && !Terms.isGround(term) && !Terms.isGround(other)) {
      throw new Speculator.Refusal();
    }
    return StandardOrder.compare(term, other);
  }

  /** {@code compare/3}. */
  static @Nullable Term order(Term term, Term other, Term given, Machine machine) {
    Term wanted = given.deref();
    if (!(wanted instanceof Var || wanted == LESS || wanted == EQUAL || wanted == GREATER)) {
      return null;
    }
    int order = compare(term, other, machine);
    return order < 0 ? LESS : order == 0 ? EQUAL : GREATER;
  }

  // Arithmetic.

  static long small(Term given) {
    return given instanceof Int number ? number.value() : smallBehind(given);
  }

  private static long smallBehind(Term given) {
    return given.deref() instanceof Int number ? number.value() : SmallArithmetic.NOT_SMALL;
  }

  static Term box(@Nullable Term boxed, long value) {
    return boxed != null ? boxed : Int.of(value);
  }

  static Num number(Term given, Functor predicate, Machine machine) {
    return given.deref() instanceof Num number ? number : evaluate(given, predicate, machine);
  }

  private static Num evaluate(Term expression, Functor predicate, Machine machine) {
    try {
      return Arithmetic.evaluate(expression, machine);
    } catch (PrologError error) {
      throw error.raisedBy(predicate);
    }
  }

  static Num unary(Num operand, UnaryFunction function, Functor predicate) {
    try {
      return function.apply(operand);
    } catch (PrologError error) {
      throw error.raisedBy(predicate);
    }
  }

  static Num binary(Num left, Num right, BinaryFunction function, Functor predicate) {
    try {
      return function.apply(left, right);
    } catch (PrologError error) {
      throw error.raisedBy(predicate);
    }
  }

  // Control.

  /** Counts an inference, and says whether no poll is due. */
  static boolean countCall(Machine machine) {
    return machine.inferences++ < machine.nextPoll;
  }

  /** It is never negative, which would mean a retry. */
  static int roomLeft(int room, int used) {
    return Math.max(0, room - used);
  }

  static boolean mayLoop(Machine machine) {
    return countCall(machine) || machine.interpreter.postponePoll();
  }

  static boolean isQuiet(Trail trail) {
    return trail.woken == null;
  }

  static boolean hasSeveral(int candidates) {
    return (candidates & (candidates - 1)) != 0;
  }

  /**
   * The interpreter does not look as far as a guard. A cleanup handler could show that a choice
   * point is missing, and a woken goal that a head was not unified.
   */
  static boolean mayLookAhead(Machine machine) {
    return machine.cleanups == 0 && !machine.database.hasAttributes;
  }

  /** The outcome of a call that a cut follows. */
  static int pruned(int outcome, Machine machine) {
    if (outcome != CallResult.NONDETERMINISTIC) {
      return outcome;
    }
    machine.deferred.discard();
    return CallResult.SUCCEEDED;
  }

  /** Cuts the stack of choice points, and gives the trail's new boundary. */
  static long cut(Machine machine, Choice kept) {
    machine.choices.cut(kept);
    return resetBoundary(machine);
  }

  /** The same for a condition whose choice point is in a frame. */
  static long commit(Instruction.Commit commit, Term[] slots, Machine machine) {
    commit.run(slots, machine.choices);
    return resetBoundary(machine);
  }

  private static long resetBoundary(Machine machine) {
    machine.trail.boundary = machine.choices.top.boundary;
    return machine.trail.boundary;
  }

  /** The solutions of a range, or null once the call is suspended because it means another. */
  static @Nullable Solutions openRange(
      Term[] args, Instruction.Call call, Builtin.Many builtin, Machine machine) {
    if (call.predicate.builtin() != builtin
        || (machine.pinned != null && !machine.pinned.isCurrent(call.predicate))) {
      machine.deferred.addFrame(call.entry, args);
      return null;
    }
    return SolutionsChoice.open(builtin, args, machine);
  }

  static int nextInRange(@Nullable Solutions range, int trailSize, Machine machine) {
    if (range == null) {
      return CallResult.SUSPENDED;
    }
    machine.trail.undo(trailSize);
    if (!range.hasNext() || !range.tryNext(machine)) {
      return CallResult.FAILED;
    }
    return mayLoop(machine) ? CallResult.ofExit(machine.trail) : CallResult.SUSPENDED;
  }

  static void deferFrame(Instruction at, Term[] slots, Machine machine) {
    machine.deferred.addFrame(at, slots);
  }

  static void deferExit(int outcome, Instruction exit, Machine machine) {
    if (outcome != CallResult.SUCCEEDED) {
      machine.deferred.addExit(exit);
    }
  }

  static int deferBranch(
      int outcome,
      Term[] slots,
      int trailSize,
      long boundary,
      Machine machine,
      Instruction.Branch branch) {
    machine.deferred.addChoice(
        new BranchChoice(branch, slots, Frame.ROOT, Choice.ROOT), trailSize, boundary);
    return CallResult.withAlternatives(outcome);
  }

  static int deferRange(
      int outcome,
      Term[] slots,
      int trailSize,
      long boundary,
      Machine machine,
      Instruction.Call call,
      @Nullable Solutions range) {
    if (range == null || !range.hasNext()) {
      return outcome;
    }
    Frame rest = new Frame(call.next, slots, Frame.ROOT, Choice.ROOT);
    SolutionsChoice.defer(call.predicate.functor(), range, rest, trailSize, boundary, machine);
    return CallResult.withAlternatives(outcome);
  }
}
