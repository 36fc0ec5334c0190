package org.multilog.core.sld.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * Emits the control flow of one clause. Paths that meet share their code if they have the same
 * alternatives open.
 */
final class BodyEmitter {
  /** Each disjunction in a row doubles the sets of open alternatives. The others are suspended. */
  private static final int MOST_VERSIONS = 2;

  /** Code that has yet to be emitted, for a state in which jumps arrive at it. */
  private record Block(
      Target start, Instruction at, PathState path, @Nullable Alternative retried) {}

  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final PathState path;
  private final Variables variables;
  private final TermEmitter terms;
  private final InlineEmitter inlines;
  private final CallEmitter calls;

  /** The instructions that more than one way leads to, each with its blocks. */
  private final Map<Instruction, List<Block>> joins = new HashMap<>();

  private final Deque<Block> otherSides = new ArrayDeque<>();

  /** These wait for the other sides, so that jumps to them go forward. */
  private final Deque<Block> waitingJoins = new ArrayDeque<>();

  private BodyEmitter(
      CompilationUnit unit, Instruction start, BitSet unset, int slots, int firstArgument) {
    this.unit = unit;
    code = unit.code;
    path = new PathState();
    path.unset = unset;
    variables = new Variables(unit, path, slots, firstArgument);
    terms = new TermEmitter(unit, path, variables);
    inlines = new InlineEmitter(unit, path, variables, terms);
    calls = new CallEmitter(unit, path, variables, terms, findJoins(start));
  }

  /** Emits a whole clause, whose arguments are in registers. */
  static void clause(CompilationUnit unit, Clause clause, Code instructions, int firstArgument) {
    Term[] head = Goals.arguments(clause.head());
    BitSet unset = new BitSet();
    unset.set(head.length, instructions.slots);
    BodyEmitter body =
        new BodyEmitter(unit, instructions.body, unset, instructions.slots, firstArgument);
    for (int i = 0; i < head.length; i++) {
      if (!Clause.namesSlot(head[i], i)) {
        body.variables.load(i);
        body.terms.match(head[i], body.calls.failure());
      }
    }
    body.emitAll(instructions.body);
  }

  /** Emits a clause from an instruction on, for a frame with so many slots. */
  static void rest(ContinuationCompiler unit, Instruction start, int slots) {
    BitSet unset = Objects.requireNonNull(start.site).unset();
    new BodyEmitter(unit, start, unset, slots, -1).emitAll(start);
  }

  /** Notes the joins, and says whether there is a call that is not a last one. */
  private boolean findJoins(Instruction start) {
    Set<Instruction> seen = new HashSet<>();
    Deque<Instruction> pending = new ArrayDeque<>(List.of(start));
    boolean hasCalls = false;
    while (!pending.isEmpty()) {
      Instruction at = pending.pop();
      if (at.operation == Instruction.EXIT || at.operation == Instruction.BACKTRACK) {
        continue;
      }
      if (!seen.add(at)) {
        joins.put(at, new ArrayList<>());
        continue;
      }
      pending.push(at.next);
      pending.push(at.otherwise);
      if (at instanceof Instruction.Call call) {
        hasCalls |= call.next != Instruction.PROCEED;
        if (InlineEmitter.isIntrinsic(call.predicate)) {
          pending.push(at.next);
        }
      }
    }
    return hasCalls;
  }

  /** An error that leaves the clause gets its origin, unless it has one from a callee. */
  private void emitAll(Instruction start) {
    Origin origin = start.origin;
    Target from = new Target();
    Target to = new Target();
    if (origin != null) {
      code.handle(PrologError.class, from, to, to);
    }
    code.place(from);
    emit(start);
    while (!otherSides.isEmpty() || !waitingJoins.isEmpty()) {
      boolean join = otherSides.isEmpty();
      Block block = join ? waitingJoins.remove() : otherSides.pop();
      path.become(block.path());
      code.place(block.start());
      if (block.retried() != null) {
        unit.undo(block.retried().trailSize);
        unit.setBoundary(block.retried().outerBoundary);
      }
      if (join || !reachesJoin(block.at())) {
        emit(block.at());
      }
    }
    if (origin != null) {
      code.place(to).constant(origin, Origin.class).call(PrologError.class, "raisedAt").raise();
    }
  }

  private void emit(Instruction start) {
    Instruction at = start;
    while (step(at) && !reachesJoin(at.next)) {
      at = at.next;
    }
  }

  /** Emits the way into an instruction if it is a join, and says whether it was. */
  private boolean reachesJoin(Instruction at) {
    List<Block> versions = joins.get(at);
    if (versions == null) {
      return false;
    }
    for (Block version : versions) {
      if (version.path().open == path.open && version.path().cut == path.cut) {
        jumpTo(version);
        return true;
      }
    }
    if (versions.size() == MOST_VERSIONS) {
      calls.suspend(at);
      return true;
    }
    noteUnset(at);
    Block version = new Block(new Target(), at, path.copy(), null);
    versions.add(version);
    waitingJoins.add(version);
    jumpTo(version);
    return true;
  }

  private void jumpTo(Block join) {
    if (waitingJoins.contains(join)) {
      join.path().mayHaveWoken |= path.mayHaveWoken;
    } else if (!join.path().mayHaveWoken) {
      calls.awaitWoken(join.at());
    }
    variables.adaptTo(join.path());
    code.jump(Jump.ALWAYS, join.start());
  }

  private void noteUnset(Instruction at) {
    if (at.site != null) {
      path.unset = at.site.unset();
      path.unboxed.andNot(path.unset);
    }
  }

  /** Emits an instruction, and says whether the path goes on to the next. */
  private boolean step(Instruction at) {
    noteUnset(at);
    boolean overBudget = code.size() > unit.budget();
    if (overBudget && (at instanceof Instruction.Call || at instanceof Instruction.Branch)) {
      calls.suspend(at);
      return false;
    }
    if (at instanceof Instruction.Call call) {
      return call(call);
    }
    if (at.operation == Instruction.EXIT) {
      calls.exit();
      return false;
    }
    calls.awaitWoken(at);
    switch (at.operation) {
      case Instruction.INLINE -> inline((Inline) at);
      case Instruction.BRANCH -> branch(at);
      case Instruction.CUT -> {
        unit.cut();
        path.open = null;
        path.cut = true;
      }
      case Instruction.COMMIT -> {
        return commit((Instruction.Commit) at);
      }
      default -> {
        code.jump(Jump.ALWAYS, calls.failure());
        return false;
      }
    }
    return true;
  }

  /** A callee looks for woken goals itself, so only what is done in place must. */
  private boolean call(Instruction.Call call) {
    if (CallEmitter.isRange(call)) {
      calls.awaitWoken(call);
      calls.range(call);
      return true;
    }
    if (InlineEmitter.isIntrinsic(call.predicate)) {
      calls.awaitWoken(call);
      PathState before = path.copy();
      Target otherMode = new Target();
      if (inlines.intrinsic(call, calls.failure(), otherMode)) {
        if (!reachesJoin(call.next)) {
          step(call.next);
        }
        path.become(before);
        code.place(otherMode);
      }
    }
    if (call.next == Instruction.PROCEED) {
      calls.lastCall(call);
      return false;
    }
    calls.call(call);
    return true;
  }

  private void inline(Inline inline) {
    Target failure = calls.failure();
    if (inline.otherwise.operation != Instruction.BACKTRACK) {
      failure = new Target();
      otherSides.push(new Block(failure, inline.otherwise, path.copy(), null));
    }
    inlines.emit(inline, failure);
  }

  private void branch(Instruction branch) {
    Alternative alternative = new Alternative(unit, branch, path);
    alternative.open();
    otherSides.push(new Block(alternative.retry, branch.otherwise, path.copy(), alternative));
    path.open = alternative;
  }

  private boolean commit(Instruction.Commit commit) {
    Alternative condition = path.open;
    while (condition != null && !condition.isEndedBy(commit)) {
      condition = condition.previous;
    }
    if (!commit.prunesCondition() && condition != path.open) {
      // The else branch of a soft cut lies beneath alternatives that stay.
      calls.suspend(commit);
      return false;
    }
    if (condition == null) {
      code.constant(commit, Instruction.Commit.class).load(ContinuationCompiler.SLOTS);
      code.load(CompilationUnit.MACHINE);
      unit.runtime("commit").storeLong(unit.outerBoundary);
      path.open = null;
    } else if (commit.scope == Instruction.Commit.Scope.CONDITION) {
      unit.setBoundary(condition.boundary);
      path.open = condition;
    } else {
      unit.setBoundary(condition.outerBoundary);
      path.open = condition.previous;
    }
    return true;
  }
}
