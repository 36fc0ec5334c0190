package org.multilog.core.sld.jit;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.Bytecode;
import org.multilog.core.jvm.Opcodes;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Term;

/**
 * Emits the code of one clause from some place to its next call. Where a test forks the path, each
 * side gets its own copy of what follows, so the state of the registers is never in doubt.
 */
final class PathEmitter {
  private static final int MOST_FORKS = 8;

  final TermEmitter terms;

  private final PredicateCompiler compiledPredicate;
  private final Bytecode code;
  private final Code clause;
  private final InlineEmitter inlines;
  private final Bytecode.Label failure;

  /**
   * The start of the method, if this path is in the one that a call of the compiled predicate
   * enters.
   */
  private final Bytecode.@Nullable Label loop;

  /** Where the next clause is tried, for as long as no choice point has been left for it. */
  private Bytecode.@Nullable Label retry;

  private boolean hasFrame;
  private int forks;

  PathEmitter(
      PredicateCompiler compiledPredicate,
      Bytecode code,
      Code clause,
      Bytecode.Label failure,
      Bytecode.@Nullable Label loop,
      Bytecode.@Nullable Label retry) {
    this.compiledPredicate = compiledPredicate;
    this.code = code;
    this.clause = clause;
    this.terms = new TermEmitter(code, clause.slots);
    this.inlines = new InlineEmitter(code, terms, clause.slots);
    this.failure = failure;
    this.loop = loop;
    this.retry = retry;
    this.hasFrame = loop == null;
  }

  Bytecode.Label failure() {
    return retry != null ? retry : failure;
  }

  void emit(Instruction start) {
    Instruction at = start;
    while (step(at)) {
      at = at.next;
    }
  }

  /** Emits an instruction, and says whether the path goes on to the next. */
  private boolean step(Instruction at) {
    if (at.site != null) {
      terms.unset = at.site.unset();
      terms.loaded.andNot(terms.unset);
    }
    switch (at.operation) {
      case Instruction.INLINE -> {
        return inline((Inline) at);
      }
      case Instruction.CALL -> {
        return call((Instruction.Call) at);
      }
      case Instruction.CUT -> cut();
      case Instruction.BRANCH -> branch((Instruction.Branch) at);
      case Instruction.COMMIT -> {
        code.constant(at, Instruction.class).load(Registers.SLOTS);
        code.load(Registers.MACHINE).call("commit");
      }
      case Instruction.BACKTRACK -> {
        code.jump(Opcodes.GO_TO, failure());
        return false;
      }
      default -> {
        leaveChoice();
        code.load(Registers.CONTINUATION).op(Opcodes.RETURN_OBJECT);
        return false;
      }
    }
    return true;
  }

  private boolean inline(Inline inline) {
    if (inline.otherwise.operation == Instruction.BACKTRACK) {
      inlines.emit(inline, failure());
      return true;
    }
    if (++forks > MOST_FORKS) {
      exitTo(compiledPredicate.resumption(inline, clause), inline);
      return false;
    }
    Bytecode.Label otherwise = new Bytecode.Label();
    State before = save();
    inlines.emit(inline, otherwise);
    emit(inline.next);
    restore(before);
    code.place(otherwise);
    emit(inline.otherwise);
    return false;
  }

  private boolean call(Instruction.Call call) {
    Builtin.Once builtin = call.predicate.once();
    if (builtin != null && builtin.effect() == Effect.PURE) {
      if (!CorePredicates.contains(call.predicate.functor())) {
        exitIfOverridden(call, builtin);
      }
      inlines.builtin(builtin, call, failure());
      return true;
    }
    leaveChoice();
    Term[] arguments = Goals.arguments(call.goal);
    boolean loops = loop != null && compiledPredicate.isItself(call.predicate);
    int first = terms.temporary();
    for (int i = 0; i < arguments.length; i++) {
      terms.build(arguments[i]);
      code.store(first + i);
    }
    if (call.next != Instruction.PROCEED) {
      pushFrame(compiledPredicate.resumption(call.next, clause), call.next);
      code.store(Registers.CONTINUATION);
    } else if (call.mark != null) {
      code.constant(call.mark, Instruction.Return.class).load(Registers.CONTINUATION);
      code.call("mark").store(Registers.CONTINUATION);
    }
    if (loops) {
      loopBack(first, arguments.length);
    }
    code.constant(call.entry, Instruction.class);
    pushArguments(first, arguments.length, PredicateCompiler.frameSize(call.predicate));
    code.load(Registers.CONTINUATION).load(Registers.CUT).call("frame").op(Opcodes.RETURN_OBJECT);
    terms.release(first);
    return false;
  }

  private void loopBack(int first, int arity) {
    Bytecode.Label poll = new Bytecode.Label();
    code.load(Registers.MACHINE).call("mayLoop").jump(Opcodes.IF_ZERO, poll);
    for (int i = 0; i < arity; i++) {
      code.load(first + i).store(Registers.VARIABLES + i);
    }
    code.jump(Opcodes.GO_TO, Objects.requireNonNull(loop)).place(poll);
  }

  private void exitIfOverridden(Instruction.Call call, Builtin.Once builtin) {
    Bytecode.Label same = new Bytecode.Label();
    code.constant(call.predicate, Predicate.class).constant(builtin, Builtin.Once.class);
    code.call("isStill").jump(Opcodes.IF_NOT_ZERO, same);
    State before = save();
    exitTo(call, call);
    restore(before);
    code.place(same);
  }

  private void cut() {
    if (retry != null) {
      code.load(Registers.TRAIL).load(Registers.CUT).call("release");
      retry = null;
    } else {
      code.load(Registers.MACHINE).load(Registers.CUT).call("cut");
    }
  }

  private void branch(Instruction.Branch original) {
    Instruction.Branch branch = new Instruction.Branch(original.mark);
    branch.next = original.next;
    branch.site = original.site;
    branch.origin = original.origin;
    branch.alternative = original.alternative;
    branch.otherwise = compiledPredicate.resumption(original.otherwise, clause);
    leaveChoice();
    saveSlots(original);
    code.constant(branch, Instruction.class).load(Registers.SLOTS).load(Registers.CONTINUATION);
    code.load(Registers.CUT).load(Registers.MACHINE).call("branch");
  }

  /** Leaves a choice point for the other candidates, if this clause has not yet settled that. */
  private void leaveChoice() {
    if (retry == null) {
      return;
    }
    retry = null;
    Bytecode.Label alone = new Bytecode.Label();
    code.local(Opcodes.LOAD_INT, Registers.SELECTOR).jump(Opcodes.IF_ZERO, alone);
    pushArguments(Registers.VARIABLES, compiledPredicate.arity(), compiledPredicate.arity());
    code.load(Registers.ROUTINE)
        .constant(compiledPredicate.position(clause), CompiledPredicate.Position.class);
    code.local(Opcodes.LOAD_INT, Registers.SELECTOR).load(Registers.CONTINUATION);
    code.load(Registers.MACHINE).local(Opcodes.LOAD_INT, Registers.TRAIL_SIZE);
    code.local(Opcodes.LOAD_LONG, Registers.BOUNDARY).call("leaveChoice").place(alone);
  }

  private void exitTo(Instruction target, Instruction original) {
    leaveChoice();
    pushFrame(target, original);
    code.op(Opcodes.RETURN_OBJECT);
  }

  private void pushFrame(Instruction target, Instruction original) {
    saveSlots(original);
    code.constant(target, Instruction.class).load(Registers.SLOTS);
    code.load(Registers.CONTINUATION).load(Registers.CUT).call("frame");
  }

  /** Moves what is still needed from the registers to the frame, making the frame if need be. */
  private void saveSlots(Instruction next) {
    if (hasFrame) {
      code.load(Registers.SLOTS);
    } else {
      code.newArray(Term.class, clause.slots);
      hasFrame = true;
    }
    BitSet needed = Liveness.from(next);
    needed.and(terms.loaded);
    terms.fill(needed);
    code.store(Registers.SLOTS);
    terms.loaded.clear();
  }

  private void pushArguments(int first, int arity, int length) {
    code.newArray(Term.class, length);
    for (int i = 0; i < arity; i++) {
      code.op(Opcodes.DUPLICATE).integer(i).load(first + i).op(Opcodes.STORE_ELEMENT);
    }
  }

  private record State(
      BitSet loaded, BitSet unset, Bytecode.@Nullable Label retry, boolean hasFrame) {}

  private State save() {
    return new State((BitSet) terms.loaded.clone(), (BitSet) terms.unset.clone(), retry, hasFrame);
  }

  private void restore(State state) {
    terms.loaded = state.loaded();
    terms.unset = state.unset();
    retry = state.retry();
    hasFrame = state.hasFrame();
  }
}
