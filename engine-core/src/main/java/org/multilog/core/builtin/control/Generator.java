package org.multilog.core.builtin.control;

import static org.multilog.core.spi.PredicateProperties.MANY;

import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** The builtins whose only job is to have many solutions. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Generator implements Builtin.Many {
  BETWEEN("between", 3, MANY.inLanes(LaneForm.BETWEEN).withModes("++?")),
  REPEAT("repeat", 0, MANY);

  private final Functor functor;
  private final PredicateProperties properties;

  Generator(String name, int arity, PredicateProperties properties) {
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
    return Effect.PURE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    return this == BETWEEN ? Range.of(args[0], args[1], args[2]) : new Forever();
  }

  private static final class Forever implements Solutions {
    @Override
    public boolean hasNext() {
      return true;
    }

    @Override
    public boolean tryNext(Context context) {
      return true;
    }
  }
}
