package org.multilog.core.sld.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;

/**
 * Carries attributes from one machine to another. On the way a term holds only plain variables, and
 * a list of {@code Variable-Attributes} pairs goes with it.
 */
final class Constraints {
  private Constraints() {}

  /** A copy of some values. If they hold attributes, the list of those is one more value. */
  static Term[] detach(Term[] values) {
    Detacher copier = new Detacher();
    Term[] copies = new Term[values.length];
    for (int i = 0; i < values.length; i++) {
      copies[i] = copier.copy(values[i]);
    }
    if (copier.constrained == null) {
      return copies;
    }
    // Attributes may name further attributed variables, which join the list as it is read.
    Term pairs = Atom.NIL;
    for (int i = 0; i < copier.constrained.size(); i++) {
      Var variable = copier.constrained.get(i);
      pairs =
          Struct.cons(
              copier.copy(Struct.of(Functor.MINUS, variable, Attributed.of(variable))), pairs);
    }
    copies = Arrays.copyOf(copies, values.length + 1);
    copies[values.length] = pairs;
    return copies;
  }

  /** Gives each variable of a list its attributes. */
  static void attach(Term pairs, Machine machine) {
    for (Term rest = pairs; rest instanceof Struct cell; rest = cell.arg(1)) {
      Struct pair = (Struct) cell.arg(0);
      AttributedVar variable = new AttributedVar();
      Var standIn = (Var) pair.arg(0);
      if (!standIn.predates(1)) {
        variable.date(standIn.serial());
      }
      variable.setAttributes(pair.arg(1), machine);
      machine.trail.bind(standIn, variable);
    }
  }

  /** Binds a variable whose goals another machine has already run. */
  static void bindWithoutWaking(Var variable, Term value, Trail trail) {
    trail.bind(variable, value.deref());
    trail.woken = null;
  }

  private static final class Detacher extends Copier {
    private @Nullable List<Var> constrained;

    @Override
    protected Term replacement(Var original) {
      if (Attributed.of(original) != Atom.NIL) {
        constrained = constrained == null ? new ArrayList<>() : constrained;
        constrained.add(original);
        return GoalSnapshot.standIn(original);
      }
      return new Var();
    }
  }
}
