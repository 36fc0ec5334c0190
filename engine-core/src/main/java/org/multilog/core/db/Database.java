package org.multilog.core.db;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;

/** The predicates of one engine. Any thread may read it and change it. */
public final class Database implements Program {
  /** Names one of our predicates even where the program has its own of that name. */
  private static final String SYSTEM_PREFIX = "system:";

  private final Catalog catalog;
  private final Map<Functor, Predicate> predicates = new ConcurrentHashMap<>();
  private final Set<Predicate> own = new LinkedHashSet<>();
  private final AtomicLong version = new AtomicLong();

  public Database(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The name by which a predicate of ours is reached whatever the program defines. */
  public static Functor systemAlias(Functor functor) {
    return Functor.of(SYSTEM_PREFIX + functor.name().name(), functor.arity());
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The one object for a functor, defined or not. */
  public Predicate predicate(Functor functor) {
    Predicate known = predicates.get(functor);
    if (known != null) {
      return known;
    }
    Predicate fresh = fromCatalog(functor);
    Predicate raced = predicates.putIfAbsent(functor, fresh);
    return raced == null ? fresh : raced;
  }

  /**
   * As {@link #predicate}, for a functor that the program is about to define. It does not matter
   * whether that overrides one of ours, so the catalog need not be loaded to find out.
   */
  public Predicate predicateToDefine(Functor functor) {
    if (!predicates.containsKey(functor) && !CorePredicates.contains(functor)) {
      predicates.putIfAbsent(functor, new Predicate(functor));
    }
    return predicate(functor);
  }

  /** The clauses of a predicate, loading its library if need be. */
  public @Nullable ClauseStore clauses(Predicate predicate) {
    Functor exported = predicate.exported;
    if (predicate.clauses == null && exported != null) {
      ClauseStore loaded = catalog.libraryClauses(exported, this);
      synchronized (predicate) {
        if (predicate.exported != null) {
          predicate.clauses = loaded;
        }
      }
    }
    return predicate.clauses;
  }

  /** What is declared of a predicate, without loading any clauses. */
  public PredicateProperties properties(Functor functor) {
    Predicate predicate = predicate(functor);
    Functor exported = predicate.exported;
    Primitive primitive = predicate.primitive;
    Builtin builtin = predicate.builtin;
    if (primitive != null || builtin != null) {
      return builtin != null
          ? builtin.properties()
          : Objects.requireNonNull(primitive).properties();
    }
    return exported != null ? catalog.properties(exported) : PredicateProperties.MANY;
  }

  /** The program's own predicates, in the order of their definition. */
  public List<Predicate> ownPredicates() {
    synchronized (own) {
      return new ArrayList<>(own);
    }
  }

  /** Adds a clause as {@code assert/1} does: a new predicate is dynamic, a static one refuses. */
  public void assertClause(Clause clause, boolean atEnd) {
    assertClause(predicateToDefine(Goals.functor(clause.head())), clause, atEnd);
  }

  /** The same, for a clause whose predicate is known. */
  public void assertClause(Predicate predicate, Clause clause, boolean atEnd) {
    synchronized (predicate) {
      store(dynamicClauses(predicate), clause, atEnd);
      changed(predicate);
    }
  }

  /** Adds a clause of a source text: a new predicate is static. */
  public void addClause(Predicate predicate, Clause clause) {
    synchronized (predicate) {
      store(claim(predicate), clause, true);
      changed(predicate);
    }
  }

  /** Removes a clause, and says whether it was still there. */
  public boolean erase(Predicate predicate, ClauseStore store, Clause clause) {
    synchronized (predicate) {
      boolean erased = store.erase(clause);
      changed(predicate);
      return erased;
    }
  }

  /** The clauses of a predicate that may be changed. One that is new becomes dynamic. */
  public ClauseStore dynamicClauses(Predicate predicate) {
    synchronized (predicate) {
      if (!predicate.dynamic && !predicate.system && predicate.clauses != null) {
        throw staticProcedure(predicate);
      }
      return declare(predicate, true);
    }
  }

  /** Makes a predicate the program's own, even without clauses, and dynamic if asked. */
  public ClauseStore declare(Predicate predicate, boolean dynamic) {
    synchronized (predicate) {
      ClauseStore store = claim(predicate);
      if (dynamic && !predicate.dynamic) {
        predicate.dynamic = true;
        changed(predicate);
      }
      return store;
    }
  }

  /** Makes a predicate dynamic, and gives it the further properties that are asked for. */
  public void declareDynamic(Predicate predicate, boolean incremental, boolean local) {
    declare(predicate, true);
    synchronized (predicate) {
      predicate.incremental |= incremental;
      predicate.local |= local;
      changed(predicate);
    }
  }

  /** Forgets the program's definition of a predicate, which uncovers ours if there is one. */
  public void abolish(Predicate predicate) {
    synchronized (predicate) {
      requireRedefinable(predicate);
      if (!predicate.system) {
        predicate.dynamic = false;
        predicate.incremental = false;
        predicate.local = false;
        link(predicate);
        predicate.clauses = null;
        changed(predicate);
        synchronized (own) {
          own.remove(predicate);
        }
      }
    }
  }

  /** Makes a predicate tabled or plain, or says that its tabling now describes it differently. */
  public void setTabling(Predicate predicate, @Nullable Tabling tabling) {
    synchronized (predicate) {
      predicate.tabling = tabling;
      changed(predicate);
    }
  }

  /** Defines a predicate that is private to a library, under a name that says so. */
  public void definePrivate(Functor functor, ClauseStore store) {
    Predicate predicate = predicateToDefine(functor);
    predicate.system = true;
    predicate.clauses = store;
  }

  /** Adds the clauses that a query has asserted, and that are still there. */
  public void measure(Footprint footprint, int query) {
    for (Predicate predicate : ownPredicates()) {
      ClauseStore store = predicate.clauses;
      if (store != null && predicate.dynamic) {
        for (Clause clause : store.clauses()) {
          clause.measure(footprint, query);
        }
      }
    }
  }

  /** The predicates that the host has defined. */
  public List<Functor> hostedFunctors() {
    List<Functor> functors = new ArrayList<>();
    for (Predicate predicate : predicates.values()) {
      if (predicate.hosted) {
        functors.add(predicate.functor());
      }
    }
    return functors;
  }

  @Override
  public List<Functor> ownFunctors() {
    List<Functor> functors = new ArrayList<>();
    for (Predicate predicate : ownPredicates()) {
      functors.add(predicate.functor());
    }
    functors.addAll(hostedFunctors());
    return functors;
  }

  /** Gives a functor the host's definition. Both machines know builtins by name, so those stay. */
  public void define(Builtin builtin) {
    Predicate predicate = predicate(builtin.functor());
    synchronized (predicate) {
      if (predicate.isDefined()
          && !predicate.hosted
          && (predicate.exported == null || CorePredicates.contains(predicate.functor()))) {
        throw new IllegalArgumentException(
            predicate.functor()
                + (predicate.system ? " is a builtin" : " is defined by the program"));
      }
      setBuiltin(predicate, builtin);
      predicate.exported = null;
      predicate.hosted = true;
      predicate.system = true;
      predicate.clauses = null;
      changed(predicate);
    }
  }

  @Override
  public Definition definition(Functor functor) {
    Predicate predicate = predicate(functor);
    Definition definition = predicate.definition;
    if (definition != null) {
      return definition;
    }
    clauses(predicate);
    synchronized (predicate) {
      definition = predicate.definition;
      if (definition == null) {
        Tabling tabling = predicate.tabling;
        definition = tabling == null ? Definitions.of(predicate) : tabling.definition();
        predicate.definition = definition;
      }
      return definition;
    }
  }

  @Override
  public long version() {
    return version.get();
  }

  /** The error for an attempt to change a predicate that is not dynamic. */
  public static PrologError staticProcedure(Predicate predicate) {
    return PrologError.permission("modify", "static_procedure", predicate.functor().indicator());
  }

  private static void store(ClauseStore store, Clause clause, boolean atEnd) {
    long next = store.generation() + 1;
    store.add(clause.placedAt(atEnd ? next : -next), atEnd);
  }

  private ClauseStore claim(Predicate predicate) {
    ClauseStore store = predicate.clauses;
    if (store == null || predicate.system) {
      requireRedefinable(predicate);
      store = new ClauseStore(predicate.functor().arity());
      predicate.clauses = store;
      unlink(predicate);
      changed(predicate);
      synchronized (own) {
        own.add(predicate);
      }
    }
    return store;
  }

  private static void requireRedefinable(Predicate predicate) {
    if (predicate.hosted || (predicate.system && CorePredicates.contains(predicate.functor()))) {
      throw staticProcedure(predicate);
    }
  }

  private void changed(Predicate predicate) {
    predicate.entry = null;
    if (predicate.definition != null) {
      predicate.definition = null;
      version.incrementAndGet();
    }
  }

  private Predicate fromCatalog(Functor functor) {
    Predicate predicate = new Predicate(functor);
    link(predicate);
    return predicate;
  }

  private void link(Predicate predicate) {
    Functor functor = predicate.functor();
    String name = functor.name().name();
    if (name.startsWith(SYSTEM_PREFIX)) {
      functor = Functor.of(name.substring(SYSTEM_PREFIX.length()), functor.arity());
    }
    predicate.primitive = catalog.primitive(functor);
    if (predicate.primitive == null && catalog.inLibrary(functor)) {
      predicate.exported = functor;
    } else if (predicate.primitive == null) {
      setBuiltin(predicate, catalog.builtin(functor));
    }
    predicate.system =
        predicate.primitive != null || predicate.builtin != null || predicate.exported != null;
  }

  private static void unlink(Predicate predicate) {
    setBuiltin(predicate, null);
    predicate.primitive = null;
    predicate.exported = null;
    predicate.system = false;
  }

  private static void setBuiltin(Predicate predicate, @Nullable Builtin builtin) {
    predicate.builtin = builtin;
    predicate.impure = builtin != null && builtin.effect() != Effect.PURE;
    predicate.once = builtin instanceof Builtin.Once once ? once : null;
  }
}
