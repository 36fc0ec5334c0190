package org.multilog.core.tabling;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Copier;

/** The builtins of tabling, apart from {@code table/1} and {@code tnot/1}. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum TablingBuiltin implements Builtin.Once {
  ABOLISH_ALL_TABLES("abolish_all_tables", 0),
  ABOLISH_TABLE_SUBGOALS("abolish_table_subgoals", 1),
  UNDEFINED("undefined", 0),
  /** Gives the delays so far, and starts afresh. */
  SUSPEND_DELAYS("$suspend_delays", 1),
  /** Takes the earlier delays back, and gives those since as a conjunction. */
  RESUME_DELAYS("$resume_delays", 2);

  private final Functor functor;

  TablingBuiltin(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return touchesOnlyDelays() ? Effect.STATE : Effect.DATABASE;
  }

  /** Whether its only state is that of the derivation, which no other thread sees. */
  public boolean touchesOnlyDelays() {
    return this != ABOLISH_ALL_TABLES && this != ABOLISH_TABLE_SUBGOALS;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Machine machine = context.service(Machine.class);
    Term delays = machine.delays();
    return switch (this) {
      case ABOLISH_ALL_TABLES -> {
        context.service(Tables.class).abolishAll();
        context.service(QueryTables.class).forget();
        yield true;
      }
      case ABOLISH_TABLE_SUBGOALS -> {
        // The copy has no attributes, so no goal wakes while the tables are locked.
        Term goal = new Copier().copy(Args.callable(Goals.unqualified(args[0])));
        context.service(Tables.class).abolish(goal, machine);
        yield true;
      }
      case UNDEFINED -> {
        machine.setDelays(new Delay(null, null, delays));
        yield true;
      }
      case SUSPEND_DELAYS -> {
        machine.setDelays(Atom.NIL);
        yield context.unify(args[0], delays);
      }
      case RESUME_DELAYS -> resume(machine, args[0], args[1]);
    };
  }

  private static boolean resume(Machine machine, Term outer, Term condition) {
    List<Delay> inner = new ArrayList<>();
    for (Delay each = machine.delays() instanceof Delay first ? first : null;
        each != null;
        each = each.next) {
      inner.add(each);
    }
    Term all = outer instanceof Delay ? outer : Atom.NIL;
    Term goals = Atom.TRUE;
    for (int i = inner.size() - 1; i >= 0; i--) {
      Delay delay = inner.get(i);
      all = new Delay(delay.table, delay.answer, all);
      goals = i == inner.size() - 1 ? delay.goal() : Struct.of(Functor.COMMA, delay.goal(), goals);
    }
    machine.setDelays(all);
    return machine.unify(condition, goals);
  }
}
