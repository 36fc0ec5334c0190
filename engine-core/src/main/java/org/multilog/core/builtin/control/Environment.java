package org.multilog.core.builtin.control;

import java.util.concurrent.locks.LockSupport;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.db.Database;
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
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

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
  INFERENCE_LIMIT("$inference_limit", 1),
  /** {@code '$limit_inferences'(Least, Most, Outer)}: Outer, kept within so many from now. */
  LIMIT_INFERENCES("$limit_inferences", 3),
  SLEEP("sleep", 1),
  GETENV("getenv", 2);

  private static final double NANOS_PER_SECOND = 1e9;
  private static final long NAP_NANOS = 5_000_000;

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
      case HALT_WITH_STATUS -> {
        long status = Args.integer(args[0]);
        throw status == (int) status ? new Halt((int) status) : PrologError.representation("int");
      }
      case SET_PROLOG_FLAG -> {
        context.service(Flags.class).set(Args.atom(args[0]), args[1]);
        if (args[0] == Flags.OCCURS_CHECK) {
          context.service(Database.class).checksOccurs = args[1] != Atom.FALSE;
          context.service(Machine.class).alarm().checkOccurs(args[1] != Atom.FALSE);
        }
        yield true;
      }
      case STATISTICS ->
          context.unify(
              args[1], context.service(StatisticsKeys.class).value(Args.atom(args[0]), context));
      case GET_TIME -> context.unify(args[0], new Real(StatisticsKeys.now()));
      case DEADLINE ->
          context.unify(args[0], new Real(context.service(Machine.class).alarm().deadline()));
      case SET_DEADLINE -> {
        if (!(args[0] instanceof Real deadline)) {
          throw Args.mismatch("float", args[0]);
        }
        context.service(Machine.class).alarm().set(deadline.value());
        yield true;
      }
      case INFERENCE_LIMIT ->
          context.unify(args[0], Int.of(context.service(Machine.class).alarm().inferenceLimit()));
      case LIMIT_INFERENCES -> {
        Machine machine = context.service(Machine.class);
        long least = fromNow(machine, Args.natural(args[0]));
        long most = fromNow(machine, Args.natural(args[1]));
        machine.alarm().limitInferences(Math.min(most, Math.max(least, Args.natural(args[2]))));
        yield true;
      }
      case SLEEP -> sleep(context, args[0]);
      case GETENV -> {
        context.service(Permissions.class).requireEnvironment(args[0]);
        String value = System.getenv(Text.of(args[0]));
        yield value != null && context.unify(args[1], Atom.of(value));
      }
    };
  }

  private static long fromNow(Machine machine, long inferences) {
    long now = machine.alarm().inferences();
    return now + Math.min(inferences, Long.MAX_VALUE - now);
  }

  private static boolean sleep(Context context, Term time) {
    if (!(time instanceof Num)) {
      throw Args.mismatch("float", time);
    }
    double nanos =
        ((Real) Arithmetic.evaluate(Struct.of("float", time), context)).value() * NANOS_PER_SECOND;
    long start = System.nanoTime();
    for (double left = nanos; left > 0; left = nanos - (double) (System.nanoTime() - start)) {
      LockSupport.parkNanos(Math.min(NAP_NANOS, (long) left));
      Watch.poll();
      context.service(Machine.class).alarm().check();
    }
    return true;
  }
}
