package org.multilog.core.sld.regions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.region.Globals;
import org.multilog.core.sld.Host;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Reads global variables through the builtin that does, without the machine hearing of it. */
final class QueryGlobals implements Globals, Context {
  private static final Functor READ = Database.systemAlias(Functor.of("nb_getval", 2));

  private final Host host;
  private final Builtin.Once read;

  /** It must be made on the thread of the query. */
  QueryGlobals(Host host) {
    this.host = host;
    read = Objects.requireNonNull(host.database().predicate(READ).once());
    // The first read makes the query's tables, which two threads must not both do.
    valueOf(Atom.TRUE);
  }

  @Override
  public @Nullable Term valueOf(Atom key) {
    Var value = new Var();
    try {
      return read.call(this, new Term[] {key, value}) ? value.binding() : null;
    } catch (PrologError unset) {
      return null;
    }
  }

  @Override
  public boolean unify(Term variable, Term value) {
    ((Var) variable).bind(value);
    return true;
  }

  @Override
  public boolean unifiable(Term left, Term right) {
    return true;
  }

  @Override
  public <T> T service(Class<T> type) {
    return host.service(type);
  }
}
