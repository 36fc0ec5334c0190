package org.multilog.core.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Catalog;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Primitive;
import org.multilog.core.load.Libraries;
import org.multilog.core.sld.Calls;
import org.multilog.core.sld.Control;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;

/** The control constructs, builtins and libraries that every engine starts with. */
final class SystemCatalog implements Catalog {
  private final Libraries libraries;
  private final Map<Functor, Primitive> primitives = new HashMap<>();
  private final Map<Functor, Builtin> builtins = new HashMap<>();
  private int topics;

  SystemCatalog(Libraries libraries) {
    this.libraries = libraries;
    for (Control control : Control.values()) {
      primitives.put(control.functor(), control);
    }
  }

  @Override
  public @Nullable Primitive primitive(Functor functor) {
    boolean longCall = functor.name() == Goals.CALL.name() && functor.arity() > 8;
    return longCall ? new Calls.LongCall(functor) : primitives.get(functor);
  }

  @Override
  public synchronized @Nullable Builtin builtin(Functor functor) {
    Builtin builtin = builtins.get(functor);
    while (builtin == null && loadNextTopic()) {
      builtin = builtins.get(functor);
    }
    return builtin;
  }

  @Override
  public boolean inLibrary(Functor functor) {
    return libraries.exports(functor);
  }

  @Override
  public PredicateProperties properties(Functor functor) {
    Primitive primitive = primitive(functor);
    if (primitive != null || inLibrary(functor)) {
      return primitive != null ? primitive.properties() : libraries.properties(functor);
    }
    Builtin builtin = builtin(functor);
    return builtin == null ? PredicateProperties.MANY : builtin.properties();
  }

  @Override
  public ClauseStore libraryClauses(Functor functor, Database database) {
    return libraries.clauses(functor, database);
  }

  @Override
  public boolean exports(String library, Functor functor) {
    return libraries.exports(library, functor);
  }

  @Override
  public @Nullable Functor libraryPrivate(String library, Functor functor, Database database) {
    return libraries.findPrivate(library, functor, database);
  }

  @Override
  public synchronized Collection<Functor> functors() {
    Set<Functor> functors = new LinkedHashSet<>(primitives.keySet());
    do {
      functors.addAll(builtins.keySet());
    } while (loadNextTopic());
    functors.addAll(libraries.functors());
    return functors;
  }

  private boolean loadNextTopic() {
    List<? extends Builtin> topic = BuiltinRegistry.get(topics);
    if (topic == null) {
      return false;
    }
    for (Builtin builtin : topic) {
      builtins.put(builtin.functor(), builtin);
    }
    topics++;
    return true;
  }
}
