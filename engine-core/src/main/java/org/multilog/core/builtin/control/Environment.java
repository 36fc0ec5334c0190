package org.multilog.core.builtin.control;

import org.multilog.core.sld.Halt;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Permissions;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;

/** The builtins that concern the engine as a whole. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Environment implements Builtin.Once {
  HALT("halt", 0),
  HALT_WITH_STATUS("halt", 1),
  SET_PROLOG_FLAG("set_prolog_flag", 2),
  STATISTICS("statistics", 2),
  GET_TIME("get_time", 1),
  DEADLINE("$deadline", 1),
  SET_DEADLINE("$set_deadline", 1),
  GETENV("getenv", 2);

  private final Functor functor;

  Environment(String name, int arity) {
    this.functor = Functor.of(name, arity);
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
  public boolean call(Context context, Term[] args) {
    return switch (this) {
      case HALT -> throw new Halt(0);
      case HALT_WITH_STATUS -> throw new Halt((int) Args.integer(args[0]));
      case SET_PROLOG_FLAG -> {
        context.service(Flags.class).set(Args.atom(args[0]), args[1]);
        yield true;
      }
      case STATISTICS ->
          context.unify(
              args[1], context.service(Statistics.class).value(Args.atom(args[0]), context));
      case GET_TIME -> context.unify(args[0], new Real(Statistics.now()));
      case DEADLINE ->
          context.unify(args[0], new Real(context.service(Machine.class).alarm().deadline()));
      case SET_DEADLINE -> {
        if (!(args[0] instanceof Real deadline)) {
          throw Args.mismatch("float", args[0]);
        }
        context.service(Machine.class).alarm().set(deadline.value());
        yield true;
      }
      case GETENV -> {
        context.service(Permissions.class).requireEnvironment(args[0]);
        String value = System.getenv(Text.of(args[0]));
        yield value != null && context.unify(args[1], Atom.of(value));
      }
    };
  }
}
