package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Division;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;

/** Plans the builtins that read or spell a natural number. Each number of digits has a path. */
public final class DigitForms {
  private static final int BASE = 10;

  /** The most digits that are sure to fit 64 bits. */
  private static final int MOST_READ = 18;

  private final PlanningContext context;
  private final LaneForm form;

  private DigitForms(PlanningContext context, LaneForm form) {
    this.context = context;
    this.form = form;
  }

  /** The alternatives of a call, or null if it is not one that has a lane form. */
  public static @Nullable List<Goal> alternatives(
      PlanningContext context, Goal goal, Sym call, LaneForm form) {
    boolean spells =
        switch (form) {
          case NUMBER_CODES, ATOM_CODES, ATOM_CHARS, ATOM_LENGTH -> true;
          default -> false;
        };

    try {
      if (spells
          && call.arg(0) instanceof MultiVariable number
          && Syms.isUnbound(call.arg(1))
          && context.passes.apply(Pass.DIGITS)) {
        return new DigitForms(context, form).spell(goal, number.value(), call.arg(1));
      }
      boolean reads =
          form == LaneForm.NUMBER_CODES
              && Syms.isUnbound(call.arg(0))
              && context.passes.apply(Pass.DIGITS);
      return reads
          ? List.of(new DigitForms(context, form).read(goal, call.arg(1), call.arg(0)))
          : null;
    } catch (NoLaneForm none) {
      return null;
    }
  }

  private Goal read(Goal goal, Sym codes, Sym result) {
    int length = Syms.spine(codes);
    if (length == 0
        || length > MOST_READ
        || codes.isConstant()
        || !Syms.is(Syms.end(codes), Atom.NIL)) {
      throw new NoLaneForm();
    }
    Value number = Value.of(0);
    for (Sym rest = codes; length-- > 0; rest = rest.arg(1)) {
      Sym digit = rest.arg(0);
      if (!(digit instanceof MultiVariable) && Syms.asInt(digit) == null) {
        throw new NoLaneForm();
      }
      Value code = context.math.limit(context.value(digit), '0', '9');
      number =
          context.math.add(
              context.math.multiply(number, Value.of(BASE)),
              context.math.add(code, Value.of(-'0')));
    }
    return goal.call(new Compound(Functor.EQUALS, result, context.sym(number)), goal.next);
  }

  private List<Goal> spell(Goal goal, Value integer, Sym result) {
    if (!integer.isInteger() || integer.high() <= 0) {
      throw new NoLaneForm();
    }
    Division division = new Division(context.path);
    List<Sym> digits = new ArrayList<>();
    List<Goal> alternatives = new ArrayList<>();
    Value length = Value.of(1);
    Value rest = context.math.natural(integer);
    do {
      digits.add(0, digit(division.remainder(rest, Value.of(BASE))));
      Sym spelling = form == LaneForm.ATOM_LENGTH ? Syms.integer(digits.size()) : Syms.list(digits);
      alternatives.add(goal.call(new Compound(Functor.EQUALS, result, spelling), goal.next));
      rest = division.quotient(rest, Value.of(BASE));
      Mask longer = context.relations.less(Value.of(0), rest);
      length = context.math.add(length, context.relations.select(longer, Value.of(1), Value.of(0)));
    } while (rest.high() > 0);
    for (int i = 0; i < alternatives.size(); i++) {
      Sym fits = Compound.of("==", context.sym(length), Syms.integer(i + 1));
      alternatives.set(i, goal.call(fits, alternatives.get(i)));
    }
    return alternatives;
  }

  private Sym digit(Value digit) {
    if (form != LaneForm.ATOM_CHARS) {
      return context.sym(context.math.add(digit, Value.of('0')));
    }
    int[] atoms = new int[BASE];
    for (int i = 0; i < BASE; i++) {
      atoms[i] = context.constants.put(Atom.of(Integer.toString(i)));
    }
    return context.sym(
        context.path.graph().lookup(atoms, digit, 0, Cells.FIRST_ATOM, Cells.HOLE - 1));
  }
}
