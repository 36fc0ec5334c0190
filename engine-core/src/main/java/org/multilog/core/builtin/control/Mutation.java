package org.multilog.core.builtin.control;

import java.util.Map;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Destructive assignment: to arguments and to global variables. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Mutation implements Builtin.Once {
  SETARG("setarg", 3, PredicateProperties.of(Effect.STATE, true).taking("?!?")),
  NB_SETARG("nb_setarg", 3, PredicateProperties.of(Effect.STATE, true).taking("?!?")),
  B_SETVAL("b_setval", 2),
  B_GETVAL("b_getval", 2),
  NB_SETVAL("nb_setval", 2),
  NB_GETVAL("nb_getval", 2),
  NB_DELETE("nb_delete", 1),
  FLAG("flag", 3);

  private final Functor functor;
  private final PredicateProperties properties;

  Mutation(String name, int arity) {
    this(name, arity, PredicateProperties.of(Effect.STATE, true));
  }

  Mutation(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    return switch (this) {
      case SETARG, NB_SETARG -> setArgument(context, args);
      case B_SETVAL -> {
        context
            .service(BacktrackableVariables.class)
            .set(Args.atom(args[0]), args[1], context.service(Machine.class));
        yield true;
      }
      case B_GETVAL, NB_GETVAL -> {
        Term value = BacktrackableVariables.lookUp(context, Args.atom(args[0]));
        if (value == null) {
          throw PrologError.existence("variable", args[0]);
        }
        yield context.unify(args[1], value);
      }
      case NB_SETVAL, NB_DELETE -> {
        Atom key = Args.atom(args[0]);
        Map<Atom, Term> values = context.service(GlobalVariables.class).values;
        Term value = this == NB_SETVAL ? Terms.copy(args[1]) : null;
        context.service(BacktrackableVariables.class).forget(key, value);
        if (value != null) {
          values.put(key, value);
        } else {
          values.remove(key);
        }
        yield true;
      }
      case FLAG -> flag(context, args);
    };
  }

  private boolean setArgument(Context context, Term[] args) {
    long position = Args.natural(args[0]);
    Struct target = Args.compound(args[1]);
    if (position < 1 || position > target.arity()) {
      return false;
    }
    Machine machine = context.service(Machine.class);
    machine.requireIdentity(target);
    if (this == SETARG) {
      machine.assign(target, (int) position - 1, args[2]);
    } else {
      target.assign((int) position - 1, Terms.copy(args[2]));
      GoalSnapshot.noteChange(target);
    }
    return true;
  }

  private static boolean flag(Context context, Term[] args) {
    Term key = Args.bound(args[0]) instanceof Struct struct ? struct.functor().name() : args[0];
    Map<Term, Term> counters = context.service(GlobalVariables.class).counters;
    synchronized (counters) {
      if (!context.unify(args[1], counters.getOrDefault(key, Int.of(0)))) {
        return false;
      }
      Term value = args[2].deref();
      Term kept = value instanceof Atom ? value : Arithmetic.evaluate(value, context);
      if (counters.put(key, kept) == null) {
        Watch.keep(1, key instanceof Atom name ? name : Atom.NIL);
      }
      return true;
    }
  }
}
