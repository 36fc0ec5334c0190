package org.multilog.core.fd;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/**
 * What {@code library(clpfd)} is written in. Every engine reads this list, so it loads nothing else
 * until one is called.
 */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum FdBuiltins implements Builtin.Once {
  /** Formula. */
  POST("post", 1),
  /** Variables, domain. */
  INS("ins", 2),
  /** A global constraint, with its arguments as {@code library(clpfd/globals)} arranges them. */
  GLOBAL("global", 1),
  /** Attribute, what its variable was bound to. */
  UNIFY("unify", 2),
  /** Variable, its residual goals. */
  GOALS("goals", 2),
  /** Variable or integer, its domain. */
  DOMAIN("domain", 2),
  /** Variable or integer, its number of constraints. */
  DEGREE("degree", 2),
  /** Domain, {@code measures(Shortest, Min, Max, Size)}. */
  MEASURE("measure", 2),
  /** Options, variables, the expressions to minimise. It checks the first two. */
  OPTIONS("options", 3),
  /** Variables, options, those still open, the one to divide. It fails if none is open. */
  SELECT("select", 4),
  /** Variable, options, the two constraints that divide it. */
  BRANCHES("branches", 3),
  /** Variables, their compiled network. It fails if they must be labelled in the store. */
  NETWORK("network", 2),
  /** Network, variables, options, objective, its least value. */
  MINIMUM("minimum", 5);

  private final Functor functor;

  FdBuiltins(String name, int arity) {
    this.functor = Functor.of("$fd_".concat(name), arity);
  }

  public static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>(List.of(values()));
    all.add(new Label());
    return all;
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
    return FdCalls.call(this, context.service(Machine.class), args);
  }

  /** Network, variables, options. */
  private static final class Label implements Builtin.Many {
    private static final Functor FUNCTOR = Functor.of("$fd_label", 3);

    @Override
    public Functor functor() {
      return FUNCTOR;
    }

    @Override
    public Effect effect() {
      return Effect.STATE;
    }

    @Override
    public boolean readsContinuation() {
      return true;
    }

    @Override
    public Solutions call(Context context, Term[] args) {
      return FdCalls.labeling(context.service(Machine.class), args);
    }
  }
}
