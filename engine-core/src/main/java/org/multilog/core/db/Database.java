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
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** The predicates of one engine. Any thread may read it and change it. */
public final class Database implements Program {
  /** Names one of our predicates even where the program has its own of that name. */
  static final String SYSTEM_PREFIX = "system:";

  private final Catalog catalog;
  private final Map<Functor, Predicate> predicates = new ConcurrentHashMap<>();
  private final Set<Predicate> own = new LinkedHashSet<>();
  private final AtomicLong version = new AtomicLong();
  private volatile @Nullable Modules modules;
  private @Nullable WarningListener listener;

  /** Whether the flag {@code occurs_check} is set, which each machine reads when it is made. */
  public volatile boolean checksOccurs;

  /** Whether any query has given a variable attributes, which copies may carry to any machine. */
  public volatile boolean hasAttributes;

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

  public void setListener(WarningListener listener) {
    this.listener = listener;
  }

  /** Its modules, which are made when first asked for. */
  public Modules modules() {
    if (modules == null) {
      synchronized (own) {
        modules = modules != null ? modules : new Modules(this);
      }
    }
    return Objects.requireNonNull(modules);
  }

  /** Its modules, or null while the program has named none. */
  public @Nullable Modules modulesInUse() {
    return modules;
  }

  /** The object for a functor, if one has been made. */
  public @Nullable Predicate predicateIfKnown(Functor functor) {
    return predicates.get(functor);
  }

  /** The predicate that a call of a functor runs in the end. */
  public Predicate visible(Functor functor) {
    Predicate predicate = predicate(functor);
    Functor target = predicate.target;
    return target == null ? predicate : predicate(target);
  }

  /** The predicate to which a clause with a head's functor is added: an import leads to its own. */
  public Predicate toChange(Functor functor) {
    Predicate predicate = predicateToDefine(functor);
    Modules known = modules;
    return known == null || predicate.isOwn()
        ? predicate
        : predicateToDefine(known.imported(functor));
  }

  /** The one object for a functor, defined or not. */
  public Predicate predicate(Functor functor) {
    Predicate known = predicates.get(functor);
    if (known != null) {
      return known;
    }
    return isInModule(functor) ? modules().create(functor) : register(fromCatalog(functor));
  }

  /**
   * As {@link #predicate}, for a functor that the program is about to define. It does not matter
   * whether that overrides one of ours, so the catalog need not be loaded to find out.
   */
  public Predicate predicateToDefine(Functor functor) {
    if (!predicates.containsKey(functor)
        && !CorePredicates.contains(ModuleNames.plain(functor))
        && !isReserved(functor)) {
      return register(new Predicate(functor));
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
    return exported != null ? catalog.properties(exported) : predicate.declared;
  }

  /** Which arguments of a predicate depend on the caller's module, be it ours or the program's. */
  public PredicateProperties metaArguments(Functor functor) {
    Predicate predicate = predicate(functor);
    Struct head = predicate.metaHead;
    if (head == null || predicate.system) {
      return properties(functor);
    }
    return PredicateProperties.MANY.taking(MetaHeads.letters(head));
  }

  /** Declares by a head which arguments of the predicate of its functor depend on the module. */
  public void declareMeta(Struct head) {
    MetaHeads.letters(head);
    predicate(head.functor()).metaHead = (Struct) Terms.copy(head);
    Modules known = modules;
    if (known != null) {
      known.redeclared(head.functor());
    }
  }

  /** The program's own predicates, in the order of their definition. */
  public List<Predicate> ownPredicates() {
    synchronized (own) {
      return new ArrayList<>(own);
    }
  }

  /** Adds a clause as {@code assert/1} does: a new predicate is dynamic, a static one refuses. */
  public void assertClause(Clause clause, boolean atEnd) {
    assertClause(prepare(clause), clause, atEnd);
  }

  /** The same, for a clause that has been {@link #prepare}d. */
  public void assertClause(Predicate predicate, Clause clause, boolean atEnd) {
    dynamicClauses(predicate);
    synchronized (predicate) {
      predicate.add(claim(predicate), clause, atEnd);
      changed(predicate);
    }
  }

  /** Adds a clause of a source text, which is linked later. A new predicate is static. */
  public void addClause(Predicate predicate, Clause clause) {
    declare(predicate, false);
    clause.moveTo(predicate.functor());
    synchronized (predicate) {
      predicate.add(claim(predicate), clause, true);
      changed(predicate);
    }
  }

  /** Resolves the names in a clause that is about to be asserted, and gives its predicate. */
  public Predicate prepare(Clause clause) {
    Predicate predicate = toChange(Goals.functor(clause.head()));
    Modules known = modules;
    if (known != null) {
      dynamicClauses(predicate);
      clause.moveTo(predicate.functor());
      if (clause.unlinkedBody() != Atom.TRUE) {
        known.link(predicate, clause);
      }
    }
    return predicate;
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
    if (!predicate.dynamic && predicate.isOwn()) {
      synchronized (predicate) {
        // Another thread may have been making it dynamic.
        if (!predicate.dynamic && predicate.isOwn()) {
          throw staticProcedure(predicate);
        }
      }
    }
    return declare(predicate, true);
  }

  /** Makes a predicate the program's own, even without clauses, and dynamic if asked. */
  public ClauseStore declare(Predicate predicate, boolean dynamic) {
    ClauseStore store;
    boolean isNew;
    synchronized (predicate) {
      isNew = !predicate.isOwn();
      store = claim(predicate);
      if (dynamic && !predicate.dynamic) {
        predicate.dynamic = true;
        changed(predicate);
      }
    }
    if (isNew) {
      redefined(predicate);
    }
    return store;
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
        forget(predicate);
      }
    }
    redefined(predicate);
  }

  /** Makes a predicate tabled or plain, or says that its tabling now describes it differently. */
  public void setTabling(Predicate predicate, @Nullable Tabling tabling) {
    synchronized (predicate) {
      predicate.tabling = tabling;
      changed(predicate);
    }
  }

  /** Defines a predicate that is private to a library, under a name that says so. */
  public void definePrivate(Functor functor, ClauseStore store, PredicateProperties declared) {
    Predicate predicate = register(new Predicate(functor));
    predicate.declared = declared;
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
      predicate.setBuiltin(builtin);
      predicate.exported = null;
      predicate.hosted = true;
      predicate.system = true;
      predicate.clauses = null;
      changed(predicate);
    }
    redefined(predicate);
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
    Functor plain = ModuleNames.plain(predicate.functor());
    Functor shown = CorePredicates.contains(plain) ? plain : predicate.functor();
    return PrologError.permission("modify", "static_procedure", ModuleNames.indicator(shown));
  }

  void warn(String message) {
    if (listener != null) {
      listener.warn(message);
    }
  }

  /** Whether one of ours has a plain functor, whether or not the program has taken its place. */
  boolean isOurs(Functor functor) {
    return catalog.primitive(functor) != null
        || catalog.inLibrary(functor)
        || catalog.builtin(functor) != null;
  }

  /** Makes a new object the one for its functor, unless another was first. */
  Predicate register(Predicate fresh) {
    Predicate raced = predicates.putIfAbsent(fresh.functor(), fresh);
    Watch.keep(raced == null ? 1 : 0, fresh.functor().name());
    return raced == null ? fresh : raced;
  }

  /** Makes a predicate stand for a target by one clause, or with nulls ends that. */
  void forward(Predicate predicate, @Nullable Functor target, @Nullable Clause clause) {
    synchronized (predicate) {
      if (predicate.isOwn()) {
        return;
      }
      if (clause == null) {
        forget(predicate);
        return;
      }
      ClauseStore store = new ClauseStore(predicate.functor().arity());
      store.add(clause, true);
      predicate.target = target;
      replaceClauses(predicate, store);
    }
  }

  void relinked(Predicate predicate) {
    synchronized (predicate) {
      changed(predicate);
    }
  }

  private static boolean isInModule(Functor functor) {
    String name = functor.name().name();
    return name.indexOf(':') > 0
        && !name.startsWith(SYSTEM_PREFIX)
        && ModuleNames.moduleOf(functor) != ModuleNames.USER;
  }

  /** An alias of ours, or a predicate that is private to a library. */
  private static boolean isReserved(Functor functor) {
    String name = functor.name().name();
    return name.startsWith(SYSTEM_PREFIX) || name.startsWith("library(");
  }

  private void redefined(Predicate predicate) {
    if (modules != null || isInModule(predicate.functor())) {
      modules().redefined(predicate.functor());
    }
  }

  private void forget(Predicate predicate) {
    Watch.keep(predicate.clauses == null ? 0 : -1, predicate.functor().name());
    predicate.dynamic = false;
    predicate.incremental = false;
    predicate.local = false;
    predicate.target = null;
    predicate.lastResort = null;
    predicate.link(catalog);
    predicate.clauses = null;
    changed(predicate);
    synchronized (own) {
      own.remove(predicate);
    }
  }

  private ClauseStore claim(Predicate predicate) {
    ClauseStore store = predicate.clauses;
    if (store == null || predicate.system || predicate.target != null) {
      requireRedefinable(predicate);
      store = new ClauseStore(predicate.functor().arity());
      predicate.target = null;
      replaceClauses(predicate, store);
    }
    return store;
  }

  private void replaceClauses(Predicate predicate, ClauseStore store) {
    Watch.keep(1, predicate.functor().name());
    predicate.clauses = store;
    predicate.unlink();
    changed(predicate);
    // What forwards to a predicate of ISO's is the same in every program.
    if (!CorePredicates.contains(ModuleNames.plain(predicate.functor()))) {
      synchronized (own) {
        own.add(predicate);
      }
    }
  }

  private static void requireRedefinable(Predicate predicate) {
    Functor functor = predicate.functor();
    boolean core =
        isInModule(functor)
            ? CorePredicates.contains(ModuleNames.plain(functor))
            : predicate.system && CorePredicates.contains(functor);
    if (predicate.hosted || core || (predicate.system && isReserved(functor))) {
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
    predicate.link(catalog);
    return predicate;
  }
}
