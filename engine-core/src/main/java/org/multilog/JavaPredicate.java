package org.multilog;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Mismatch;
import org.multilog.core.term.FieldRefusal;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Watch;
import org.multilog.core.view.View;
import org.multilog.term.Conversions;
import org.multilog.term.Term;
import org.multilog.term.internal.FromEngine;

/** The host's code as a builtin. Each kind of it is a class within this one. */
abstract class JavaPredicate {
  private final Functor functor;

  /** A predicate that needs at least so many arguments. */
  private JavaPredicate(String name, int arity, int fewest) {
    if (arity < fewest) {
      throw new IllegalArgumentException("arity must be at least " + fewest + ", not " + arity);
    }
    functor = Functor.of(Objects.requireNonNull(name, "name"), arity);
  }

  public Functor functor() {
    return functor;
  }

  /** The host's code may do anything, and through the engine it may change the database. */
  public Effect effect() {
    return Effect.DATABASE;
  }

  /** Runs the host's code, which may be slow, and turns what is meant for Prolog into a ball. */
  private static <T> T invoke(Supplier<T> code) {
    Watch.poll();
    try {
      return code.get();
    } catch (PrologException thrown) {
      throw Failures.ball(thrown);
    } catch (Mismatch mismatch) {
      throw mismatch.toError();
    } catch (FieldRefusal refusal) {
      throw refusal.getCause() instanceof Mismatch mismatch ? mismatch.toError() : refusal;
    }
  }

  /** The same for code that may change the facts of the query that calls it. */
  private static <T> T invoke(Context context, Supplier<T> code) {
    return context.service(View.class).callHost(() -> invoke(code));
  }

  /** The arguments of one call, as the host sees them. */
  private static final class Call {
    private final FromEngine converter = new FromEngine();
    private final List<Term> inputs;
    private final org.multilog.core.term.Term[] args;

    Call(org.multilog.core.term.Term[] args, int inputs) {
      this.args = args.clone();
      this.inputs = Arrays.stream(args, 0, inputs).map(converter::convert).toList();
    }

    /**
     * Unifies the last argument with a value, in which the variables of the inputs are themselves.
     */
    boolean answer(Context context, Term value) {
      var term = converter.convertBack(value);
      return context.unify(args[inputs.size()], term);
    }
  }

  /** Succeeds once or fails, and binds nothing. */
  static final class Test extends JavaPredicate implements Builtin.Once {
    private final Predicate<? super List<Term>> code;

    Test(String name, int arity, Predicate<? super List<Term>> code) {
      super(name, arity, 0);
      this.code = Objects.requireNonNull(code, "test");
    }

    @Override
    public boolean call(Context context, org.multilog.core.term.Term[] args) {
      Call call = new Call(args, functor().arity());
      return invoke(context, () -> code.test(call.inputs));
    }
  }

  /** Has at most one value for its last argument. */
  static final class Single extends JavaPredicate implements Builtin.Once {
    private final Function<? super List<Term>, ?> code;
    private final Conversions conversions;

    Single(String name, int arity, Function<? super List<Term>, ?> code, Conversions conversions) {
      super(name, arity, 1);
      this.conversions = conversions;
      this.code = Objects.requireNonNull(code, "function");
    }

    @Override
    public boolean call(Context context, org.multilog.core.term.Term[] args) {
      Call call = new Call(args, functor().arity() - 1);
      Object result = invoke(context, () -> code.apply(call.inputs));
      Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
      return value != null && call.answer(context, conversions.toTerm(value));
    }
  }

  /** Has a stream of values for its last argument. */
  static final class Generator extends JavaPredicate implements Builtin.Many {
    private final Function<? super List<Term>, ? extends BaseStream<?, ?>> code;
    private final Conversions conversions;

    Generator(
        String name,
        int arity,
        Function<? super List<Term>, ? extends BaseStream<?, ?>> code,
        Conversions conversions) {
      super(name, arity, 1);
      this.conversions = conversions;
      this.code = Objects.requireNonNull(code, "generator");
    }

    @Override
    public Solutions call(Context context, org.multilog.core.term.Term[] args) {
      Call call = new Call(args, functor().arity() - 1);
      BaseStream<?, ?> values = invoke(context, () -> code.apply(call.inputs));
      return new Values(
          call, Objects.requireNonNull(values, () -> functor() + " gave no stream"), conversions);
    }
  }

  /** Never looks ahead, since the next value may block, throw or have a side effect. */
  private static final class Values implements Solutions {
    private final Call call;
    private final BaseStream<?, ?> stream;
    private final Conversions conversions;
    private @Nullable Iterator<?> values;
    private boolean more = true;

    Values(Call call, BaseStream<?, ?> stream, Conversions conversions) {
      this.conversions = conversions;
      this.call = call;
      this.stream = stream;
    }

    @Override
    public boolean hasNext() {
      return more;
    }

    @Override
    public boolean tryNext(Context context) {
      Iterator<?> rest = values != null ? values : stream.iterator();
      values = rest;
      return invoke(
          context,
          () -> {
            more = rest.hasNext();
            return more && call.answer(context, conversions.toTerm(rest.next()));
          });
    }

    @Override
    public void close() {
      stream.close();
    }
  }

  /** Judges whole columns. */
  static final class OverColumns extends JavaPredicate implements ColumnBuiltin {
    private final ColumnTest code;

    OverColumns(String name, int arity, ColumnTest code) {
      super(name, arity, 1);
      this.code = Objects.requireNonNull(code, "test");
    }

    @Override
    public Effect effect() {
      return Effect.PURE;
    }

    @Override
    public boolean[] test(Batch calls) {
      Columns columns = new Columns(calls, functor().arity());
      boolean[] passed = new boolean[calls.size()];
      try {
        return invoke(
            () -> {
              code.test(columns, passed);
              return passed;
            });
      } finally {
        columns.expire();
      }
    }
  }
}
