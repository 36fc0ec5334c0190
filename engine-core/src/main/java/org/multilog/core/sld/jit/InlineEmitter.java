package org.multilog.core.sld.jit;

import java.util.Objects;
import org.multilog.core.db.Clause;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Emits the goals of one clause that need no call. */
final class InlineEmitter {
  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final Variables variables;
  private final TermEmitter terms;
  private final ArithmeticEmitter arithmetic;

  InlineEmitter(CompilationUnit unit, PathState path, Variables variables, TermEmitter terms) {
    this.unit = unit;
    this.code = unit.code;
    this.variables = variables;
    this.terms = terms;
    this.arithmetic = new ArithmeticEmitter(unit, path, variables, terms);
  }

  /** Whether the usual mode of a builtin is emitted in place, and only the others are calls. */
  static boolean isIntrinsic(Predicate predicate) {
    Builtin builtin = predicate.builtin();
    return builtin != null
        && switch (builtin.properties().laneForm()) {
          case ARG, FUNCTOR, COMPARE, NOT_UNIFIABLE -> CorePredicates.contains(builtin.functor());
          default -> false;
        }
        && predicate.functor() == builtin.functor();
  }

  void emit(Inline inline, Target failure) {
    if (inline instanceof Inline.Initialise initialise) {
      code.load(unit.trail).call(Trail.class, "newVariable");
      variables.define(initialise.slot);
      return;
    }
    Struct goal = (Struct) inline.goal;
    if (inline instanceof Inline.Unify) {
      int built = (variables.isUnset(goal.arg(0)) || goal.arg(0) instanceof Struct) ? 1 : 0;
      terms.build(goal.arg(built));
      terms.match(goal.arg(1 - built), failure);
    } else if (inline instanceof Inline.Identical test) {
      identical(goal.arg(0), goal.arg(1));
      code.jump(test.wanted ? Jump.IF_ZERO : Jump.IF_NOT_ZERO, failure);
    } else if (inline instanceof Inline.Unbound test) {
      dereferenced(goal.arg(0));
      code.instanceOf(Var.class).jump(test.wanted ? Jump.IF_ZERO : Jump.IF_NOT_ZERO, failure);
    } else if (inline instanceof Inline.Check check) {
      check(check.builtin, goal, failure);
    } else if (inline instanceof Inline.Compare test) {
      arithmetic.compare(test, failure);
    } else {
      arithmetic.evaluate(inline, failure);
    }
  }

  /**
   * Emits the usual mode of an {@link #isIntrinsic intrinsic}, unless its inputs have yet to occur.
   *
   * @param otherwise where to go, with nothing done, in any other mode
   * @return whether it has emitted anything
   */
  boolean intrinsic(Instruction.Call call, Target failure, Target otherwise) {
    Struct goal = (Struct) call.goal;
    LaneForm form = Objects.requireNonNull(call.predicate.builtin()).properties().laneForm();
    int first = form == LaneForm.COMPARE ? 1 : 0;
    Term left = goal.arg(first);
    Term right = form == LaneForm.FUNCTOR ? left : goal.arg(first + 1);
    if (!isAtHand(left) || !isAtHand(right) || (first == 1 && goal.arg(0) instanceof Struct)) {
      return false;
    }
    int result = code.newRegister();
    if (form == LaneForm.ARG && left instanceof Var position) {
      variables.loadSmall(Clause.slotOf(position));
    } else if (form == LaneForm.ARG) {
      code.longInteger(left instanceof Int position ? position.value() : 0);
    } else if (form != LaneForm.FUNCTOR) {
      dereferenced(left);
    }
    dereferenced(right);
    switch (form) {
      case ARG -> unit.runtime("argument");
      case FUNCTOR -> unit.runtime("name");
      case NOT_UNIFIABLE -> unit.runtime("differ");
      default -> {
        terms.build(variables.isUnset(goal.arg(0)) ? Atom.of("=") : goal.arg(0));
        code.load(CompilationUnit.MACHINE);
        unit.runtime("order");
      }
    }
    code.duplicate().store(result).jump(Jump.IF_NULL, otherwise).load(result);
    code.release(result);
    switch (form) {
      case ARG -> terms.match(goal.arg(2), failure);
      case COMPARE -> terms.match(goal.arg(0), failure);
      case NOT_UNIFIABLE -> code.constant(Atom.TRUE, Term.class).jump(Jump.IF_NOT_SAME, failure);
      default -> {
        terms.match(goal.arg(1), failure);
        terms.build(left);
        unit.runtime("arity");
        terms.match(goal.arg(2), failure);
      }
    }
    return true;
  }

  /** Whether a term can be had without making a variable or a structure. */
  private boolean isAtHand(Term term) {
    return !(term instanceof Struct) && !variables.isUnset(term);
  }

  private void identical(Term left, Term right) {
    boolean hasAtom = left instanceof Atom || right instanceof Atom;
    dereferenced(left);
    dereferenced(right);
    unit.runtime(hasAtom ? "same" : "identical");
  }

  private void check(Builtin.Once builtin, Struct goal, Target failure) {
    String test =
        switch (builtin.properties().laneForm()) {
          case ATOM -> "isAtom";
          case NUMBER -> "isNumber";
          case INTEGER -> "isInteger";
          case ATOMIC -> "isAtomic";
          case COMPOUND -> "isCompound";
          default -> null;
        };
    Jump misordered =
        switch (builtin.properties().laneForm()) {
          case BEFORE -> Jump.IF_NOT_NEGATIVE;
          case NOT_AFTER -> Jump.IF_POSITIVE;
          case AFTER -> Jump.IF_NOT_POSITIVE;
          case NOT_BEFORE -> Jump.IF_NEGATIVE;
          default -> null;
        };
    if (misordered != null) {
      dereferenced(goal.arg(0));
      dereferenced(goal.arg(1));
      code.load(CompilationUnit.MACHINE);
      unit.runtime("compare").jump(misordered, failure);
      return;
    }
    if (test != null) {
      dereferenced(goal.arg(0));
      unit.runtime(test);
    } else {
      terms.buildArray(goal.args());
      code.constant(builtin, Builtin.Once.class).load(CompilationUnit.MACHINE);
      unit.runtime("check");
    }
    code.jump(Jump.IF_ZERO, failure);
  }

  private void dereferenced(Term term) {
    terms.build(term);
    if (term instanceof Var) {
      TermEmitter.dereference(unit);
    }
  }
}
