package org.multilog.core.multi;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Globals;
import org.multilog.core.region.Program;
import org.multilog.core.region.Speculator;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * A program in which reading a global variable is pure, since each keeps the value that was first
 * read. The definition changes when one of them has, so a {@link ReadSet} checks it like any other.
 */
final class WithGlobals implements Program {
  private static final Functor NB_GETVAL = Functor.of("nb_getval", 2);
  private static final Functor B_GETVAL = Functor.of("b_getval", 2);

  private final Program program;
  private final Globals globals;
  private final Map<Atom, Term> read = new ConcurrentHashMap<>();
  private volatile boolean stale;

  WithGlobals(Program program, Globals globals) {
    this.program = program;
    this.globals = globals;
  }

  /** Whether a definition is that of a builtin which only reads a global variable. */
  static boolean isRead(Definition definition) {
    return definition instanceof Definition.Native found
        && (found.builtin().functor() == NB_GETVAL || found.builtin().functor() == B_GETVAL);
  }

  @Override
  public Definition definition(Functor functor) {
    Definition definition = program.definition(functor);
    return isRead(definition) && !stale
        ? new Definition.Native(new Reader(functor, this), null)
        : definition;
  }

  /** Only the thread of the query asks, so it sees the present values. */
  @Override
  public long version() {
    for (Map.Entry<Atom, Term> entry : read.entrySet()) {
      if (!entry.getValue().equals(globals.valueOf(entry.getKey()))) {
        stale = true;
      }
    }
    return stale ? -1 : program.version();
  }

  /** A structure could be changed in place, so only an atomic value is read ahead. */
  private Term valueOf(Term key) {
    Term known = key instanceof Atom ? read.get(key) : null;
    if (known != null) {
      return known;
    }
    Term value = key instanceof Atom name ? globals.valueOf(name) : null;
    if (value == null || !Terms.isAtomic(value) || value instanceof Opaque) {
      throw new Speculator.Refusal();
    }
    return Objects.requireNonNullElse(read.putIfAbsent((Atom) key, value), value);
  }

  private record Reader(Functor functor, WithGlobals values) implements PureBuiltin {
    @Override
    public boolean call(Context context, Term[] args) {
      return context.unify(args[1], values.valueOf(args[0]));
    }
  }
}
