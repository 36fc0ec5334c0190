package org.multilog.core.builtin.concurrent;

import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.view.View;

/** The builtins that run a goal once, shielded from the engine's other queries. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
enum Coordination implements Builtin.Once {
  TRANSACTION("transaction", "0"),
  SNAPSHOT("snapshot", "0"),
  WITH_MUTEX("with_mutex", "?0");

  private final Functor functor;
  private final PredicateProperties properties;

  Coordination(String name, String arguments) {
    this.functor = Functor.of(name, arguments.length());
    this.properties = PredicateProperties.of(Effect.DATABASE, true).taking(arguments);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.DATABASE;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Machine machine = context.service(Machine.class);
    return switch (this) {
      case TRANSACTION, SNAPSHOT -> inTransaction(machine, args[0]);
      case WITH_MUTEX -> context.service(Mutexes.class).once(Args.atom(args[0]), args[1], machine);
    };
  }

  private boolean inTransaction(Machine machine, Term goal) {
    View view = machine.service(View.class);
    boolean succeeded = false;
    view.begin();
    try {
      succeeded = machine.once(goal);
      return succeeded;
    } finally {
      if (succeeded && this == TRANSACTION) {
        view.commit();
      } else {
        view.rollBack();
      }
    }
  }
}
