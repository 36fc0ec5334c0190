package org.multilog.core.unit.frozen;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.SubtermPairs;

/** An atomic formula of a clause. Its variables are positions in the clause's frame. */
public final class FormulaPattern {
  private final Functor functor;
  private final Term[] args;

  FormulaPattern(Functor functor, Term[] args) {
    this.functor = functor;
    this.args = args;
  }

  public Functor functor() {
    return functor;
  }

  /** The argument at a position, if it is ground. */
  public @Nullable Term groundArgument(int position) {
    return Template.isGround(args[position]) ? args[position] : null;
  }

  /** Its arguments in a frame, which gains a variable for each that it lacks. */
  public Term[] arguments(@Nullable Term[] frame) {
    Term[] thawed = new Term[args.length];
    for (int i = 0; i < thawed.length; i++) {
      thawed[i] = Template.thaw(args[i], frame);
    }
    return thawed;
  }

  /** The whole formula in a frame. */
  public Term toTerm(@Nullable Term[] frame) {
    return args.length == 0 ? functor.name() : Struct.of(functor, arguments(frame));
  }

  /** Unifies with a unit, with the occurs check. A failure leaves the frame unfit for use. */
  public boolean unify(@Nullable Term[] frame, Unit unit, InternPool pool) {
    @Nullable Term[] values = unit.variables == 0 ? unit.cells : unit.thaw();
    for (int i = 0; i < args.length; i++) {
      Term value = values[i];
      if (args[i] instanceof Slot slot && frame[slot.index] == null) {
        frame[slot.index] = value;
      } else if (value != null && !bind(Template.thaw(args[i], frame), value.deref())) {
        return false;
      }
    }
    return unit.variables == 0 || isFinite(values, pool);
  }

  /** Unifies its two arguments with each other, with the occurs check. */
  public boolean equate(@Nullable Term[] frame, InternPool pool) {
    Term[] sides = arguments(frame);
    return bind(sides[0], sides[1]) && isFinite(sides, pool);
  }

  private static boolean isFinite(@Nullable Term[] unified, InternPool pool) {
    return new Freezer(pool).unit(unified) != null;
  }

  private static boolean bind(Term left, Term right) {
    if (!(left instanceof Struct && right instanceof Struct)) {
      return bindLeaf(left, right);
    }
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      Term first = pairs.left();
      Term second = pairs.right();
      boolean descends = first != second && first instanceof Struct && second instanceof Struct;
      if (descends ? !pairs.matchRoots() : !bindLeaf(first, second)) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  private static boolean bindLeaf(Term left, Term right) {
    if (left == right) {
      return true;
    } else if (left instanceof Var variable) {
      variable.bind(right);
      return true;
    } else if (right instanceof Var variable) {
      variable.bind(left);
      return true;
    }
    return left.equals(right);
  }
}
