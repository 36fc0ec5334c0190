package org.multilog.core.sld.direct;

import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Control;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** {@code call/N} as a direct call. A qualified closure, or a bad one, goes to the interpreter. */
final class MetaCall extends EntryPoint {
  private final int added;

  MetaCall(Predicate predicate) {
    super(predicate);
    added = predicate.functor().arity() - 1;
  }

  static boolean serves(Predicate predicate) {
    return predicate.primitive() instanceof Control control
        && control.properties().laneForm() == LaneForm.CALL
        && CorePredicates.contains(control.functor());
  }

  @Override
  public int call(Machine machine, int room, Term[] args) {
    Term closure = args[0].deref();
    Struct struct = closure instanceof Struct own ? own : null;
    if (struct == null ? !(closure instanceof Atom) : struct.functor() == Goals.QUALIFIED) {
      return suspend(machine, args);
    }
    int given = struct == null ? 0 : struct.arity();
    Term[] all = new Term[given + added];
    for (int i = 0; struct != null && i < given; i++) {
      all[i] = struct.rawArg(i);
    }
    for (int i = 0; i < added; i++) {
      all[given + i] = args[i + 1];
    }
    Atom name = struct == null ? (Atom) closure : struct.functor().name();
    Predicate callee = machine.database.predicate(Functor.of(name, all.length));
    return room > 0 ? of(callee).call(machine, room - 1, all) : suspend(machine, args);
  }
}
