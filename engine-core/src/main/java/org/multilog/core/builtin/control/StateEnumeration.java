package org.multilog.core.builtin.control;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The builtins that list flags and global variables. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum StateEnumeration implements Builtin.Many {
  CURRENT_PROLOG_FLAG("current_prolog_flag"),
  NB_CURRENT("nb_current");

  private final Functor functor;

  StateEnumeration(String name) {
    this.functor = Functor.of(name, 2);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    return Candidates.of(
        Struct.of(Functor.MINUS, args[0], args[1]),
        this == NB_CURRENT
            ? globalVariables(context, args[0])
            : context.service(Flags.class).pairs(args[0], args[1]));
  }

  private static List<Term> globalVariables(Context context, Term name) {
    Set<Atom> keys = new LinkedHashSet<>();
    if (name instanceof Atom key) {
      keys.add(key);
    } else {
      keys.addAll(context.service(GlobalVariables.class).values.keySet());
      keys.addAll(context.service(BacktrackableVariables.class).keys());
    }
    List<Term> pairs = new ArrayList<>();
    for (Atom key : keys) {
      Term value = BacktrackableVariables.lookUp(context, key);
      if (value != null) {
        pairs.add(Struct.of(Functor.MINUS, key, value));
      }
    }
    return pairs;
  }
}
