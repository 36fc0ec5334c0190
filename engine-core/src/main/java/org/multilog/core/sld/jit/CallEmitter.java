package org.multilog.core.sld.jit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.sld.direct.EntryPoint;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Term;

/** Emits the calls of one clause, and the returns that defer what it has left to do. */
final class CallEmitter {
  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final PathState path;
  private final Variables variables;
  private final TermEmitter terms;

  /** Whether the clause has a call before its last, which might redefine its predicate. */
  private final boolean hasCalls;

  CallEmitter(
      CompilationUnit unit,
      PathState path,
      Variables variables,
      TermEmitter terms,
      boolean hasCalls) {
    this.unit = unit;
    this.code = unit.code;
    this.path = path;
    this.variables = variables;
    this.terms = terms;
    this.hasCalls = hasCalls;
  }

  /** Those of the method of an {@link EntryPoint} for so many arguments. */
  static Class<?>[] parameters(int arity) {
    boolean packed = arity > EntryPoint.MOST_IN_REGISTERS;
    Class<?>[] parameters = new Class<?>[2 + (packed ? 1 : arity)];
    Arrays.fill(parameters, packed ? Term[].class : Term.class);
    parameters[0] = Machine.class;
    parameters[1] = int.class;
    return parameters;
  }

  /** Whether a call is of {@code between/3}, with more of the clause to run for each solution. */
  static boolean isRange(Instruction.Call call) {
    Builtin builtin = call.predicate.builtin();
    return builtin != null
        && builtin.properties().laneForm() == LaneForm.BETWEEN
        && call.next != Instruction.PROCEED;
  }

  Target failure() {
    return path.open != null ? path.open.retry : unit.failure(path.cut);
  }

  /** Emits a call that is not the last, and falls through if it succeeds for good. */
  void call(Instruction.Call call) {
    invoke(call, -1);
    Instruction next = call.next;
    if (next.operation == Instruction.CUT
        || (next instanceof Instruction.Commit commit && commit.prunesCondition())) {
      code.load(CompilationUnit.MACHINE);
      unit.runtime("pruned");
    }
    proceedTo(next, failure());
  }

  void lastCall(Instruction.Call call) {
    int firstArgument = -1;
    if (path.open == null && unit.loopsOn(call.predicate)) {
      firstArgument = code.nextRegister();
      for (Term argument : Goals.arguments(call.goal)) {
        terms.build(argument);
        code.store(code.newRegister());
      }
      unit.loop(firstArgument, path, hasCalls);
    }
    invoke(call, firstArgument);
    code.duplicate().storeInt(unit.outcome).jump(Jump.IF_ZERO, failure());
    if (call.mark != null || path.open != null || unit.mayHaveAlternatives(path.cut)) {
      code.loadInt(unit.outcome);
      code.constant(call.mark != null ? call.mark : Instruction.PROCEED, Instruction.class);
      code.load(CompilationUnit.MACHINE);
      unit.runtime("deferExit");
    }
    leave(null);
  }

  /**
   * Starts a loop over the solutions of {@code between/3}, to which the rest of the clause fails.
   *
   * <pre>
   * between(1, N, X), test(X), !    % for (X = 1; X &lt;= N; X++) if (test(X)) break;
   * </pre>
   */
  void range(Instruction.Call call) {
    terms.buildArray(Goals.arguments(call.goal));
    Alternative range = new Alternative(unit, call, path);
    code.constant(call, Instruction.Call.class);
    code.constant(Objects.requireNonNull(call.predicate.builtin()), Builtin.Many.class);
    code.load(CompilationUnit.MACHINE);
    unit.runtime("openRange").store(range.solutions);
    range.open();
    Target outerFailure = failure();
    Target exhausted = new Target();
    Target body = new Target();
    path.open = range;
    code.place(range.retry).load(range.solutions).loadInt(range.trailSize);
    code.load(CompilationUnit.MACHINE);
    unit.runtime("nextInRange");
    proceedTo(call.next, exhausted);
    code.jump(Jump.ALWAYS, body).place(exhausted);
    unit.setBoundary(range.outerBoundary);
    code.jump(Jump.ALWAYS, outerFailure).place(body);
  }

  /** Emits the end of the clause. */
  void exit() {
    if (path.mayHaveWoken) {
      code.load(unit.trail).call(CallResult.class, "ofExit");
    } else {
      code.integer(CallResult.SUCCEEDED);
    }
    code.storeInt(unit.outcome);
    leave(null);
  }

  /** Suspends before an instruction if a goal has been woken. */
  void awaitWoken(Instruction next) {
    if (path.mayHaveWoken) {
      Target quiet = new Target();
      code.load(unit.trail);
      unit.runtime("isQuiet").jump(Jump.IF_NOT_ZERO, quiet);
      suspend(next);
      code.place(quiet);
      path.mayHaveWoken = false;
    }
  }

  /** Leaves the rest of the clause, from an instruction on, to the interpreter. */
  void suspend(Instruction next) {
    PathState before = path.copy();
    code.integer(CallResult.SUSPENDED).storeInt(unit.outcome);
    leave(next);
    path.become(before);
  }

  /** Pops the outcome of a call, and falls through if the clause can go on directly. */
  private void proceedTo(Instruction next, Target failure) {
    Target succeeded = new Target();
    code.duplicate().storeInt(unit.outcome).integer(CallResult.SUCCEEDED);
    code.jump(Jump.IF_INTS_EQUAL, succeeded).loadInt(unit.outcome).jump(Jump.IF_ZERO, failure);
    suspend(next);
    code.place(succeeded);
    path.mayHaveWoken = false;
  }

  /** Pushes the outcome of a call, whose arguments may be in registers already. */
  private void invoke(Instruction.Call call, int firstArgument) {
    Term[] args = Goals.arguments(call.goal);
    boolean packed = args.length > EntryPoint.MOST_IN_REGISTERS;
    code.constant(call.predicate, Predicate.class).call(EntryPoint.class, "of");
    code.load(CompilationUnit.MACHINE).loadInt(CompilationUnit.ROOM);
    if (packed) {
      code.newArray(Term.class, args.length);
    }
    for (int i = 0; i < args.length; i++) {
      if (packed) {
        code.duplicate().integer(i);
      }
      if (firstArgument >= 0) {
        code.load(firstArgument + i);
      } else {
        terms.build(args[i]);
      }
      if (packed) {
        code.storeElement();
      }
    }
    code.callOverload(EntryPoint.class, "call", parameters(args.length));
  }

  /** Defers the frame for an instruction, if any, and the open alternatives, and returns. */
  private void leave(@Nullable Instruction next) {
    if (next != null || path.open != null) {
      BitSet live = next == null ? new BitSet() : Liveness.from(next);
      for (Alternative open = path.open; open != null; open = open.previous) {
        live.or(open.live);
      }
      int slots = code.newRegister();
      variables.pushFrame(live);
      code.store(slots);
      if (next != null) {
        code.constant(next, Instruction.class).load(slots).load(CompilationUnit.MACHINE);
        unit.runtime("deferFrame");
      }
      for (Alternative open = path.open; open != null; open = open.previous) {
        open.defer(slots);
      }
      code.release(slots);
    }
    unit.leave(path.cut);
  }
}
