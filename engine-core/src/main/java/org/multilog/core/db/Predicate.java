package org.multilog.core.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;

/**
 * What a functor means in one database. Compiled calls hold this object, so it stays the same while
 * its meaning changes: from nothing, or from one of ours, to the program's own clauses.
 */
public final class Predicate {
  private final Functor functor;

  volatile @Nullable ClauseStore clauses;
  @Nullable Builtin builtin;
  Builtin.@Nullable Once once;
  @Nullable Primitive primitive;

  /** The name under which a library exports it, if it is a library's. */
  @Nullable Functor exported;

  @Nullable Tabling tabling;

  /** The predicate that its one clause calls, if it only stands for that one in another module. */
  @Nullable Functor target;

  /** The head that {@code meta_predicate/1} has declared for it. */
  @Nullable Struct metaHead;

  /** The clause after its {@code =>} rules, if it has any. */
  @Nullable Clause lastResort;

  /** What its library declares, if it is private to one. */
  PredicateProperties declared = PredicateProperties.MANY;

  boolean system;
  boolean dynamic;
  boolean hosted;
  boolean impure;
  boolean incremental;
  boolean local;

  /** How a machine calls it. It is made on demand, and every change drops it. */
  public Clause.@Nullable Compiled entry;

  /** The definition that was last handed out, for as long as it is right. */
  volatile @Nullable Definition definition;

  Predicate(Functor functor) {
    this.functor = functor;
  }

  /** A predicate of one clause that no database knows by name. */
  public static Predicate anonymous(Clause clause) {
    Predicate predicate = new Predicate(Goals.functor(clause.head()));
    ClauseStore store = new ClauseStore(predicate.functor.arity());
    store.add(clause, true);
    predicate.clauses = store;
    return predicate;
  }

  public Functor functor() {
    return functor;
  }

  /** Its clauses. A library's are missing until {@link Database#clauses} has loaded them. */
  public @Nullable ClauseStore clauses() {
    return clauses;
  }

  public @Nullable Builtin builtin() {
    return builtin;
  }

  /** Its builtin, if that has at most one solution. This saves the hottest path a type test. */
  public Builtin.@Nullable Once once() {
    return once;
  }

  public @Nullable Primitive primitive() {
    return primitive;
  }

  /** What answers its calls in the place of its clauses, if it is tabled. */
  public @Nullable Tabling tabling() {
    return tabling;
  }

  /** Whether it is ours, in Java or in a library, and not the program's. */
  public boolean isSystem() {
    return system;
  }

  /** Whether the host has defined it in Java. */
  public boolean isHosted() {
    return hosted;
  }

  /** Whether it is a builtin that is not pure. */
  public boolean isImpure() {
    return impure;
  }

  /** Whether a definition that was handed out for it still stands. */
  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  public boolean stillHas(Definition handedOut) {
    return definition == handedOut;
  }

  public boolean isDynamic() {
    return dynamic;
  }

  /** Whether the tables that rest on it follow its changes. */
  public boolean isIncremental() {
    return incremental;
  }

  /** Whether it is declared {@code thread_local}. */
  public boolean isLocal() {
    return local;
  }

  /** Whether its own module defines it: it is not ours, and does not stand for another. */
  public boolean isOwn() {
    return hosted || (clauses != null && !system && target == null);
  }

  /** The head that {@code meta_predicate/1} has declared for it, or null. */
  public @Nullable Struct metaHead() {
    return metaHead;
  }

  /** Whether its clauses are {@code =>} rules. */
  public boolean hasRules() {
    return lastResort != null;
  }

  public boolean isDefined() {
    return system || clauses != null;
  }

  /** Makes it one of ours, if the catalog has its name. */
  void link(Catalog catalog) {
    Functor named = functor;
    String name = named.name().name();
    if (name.startsWith(Database.SYSTEM_PREFIX)) {
      named = Functor.of(name.substring(Database.SYSTEM_PREFIX.length()), named.arity());
    }
    primitive = catalog.primitive(named);
    if (primitive == null && catalog.inLibrary(named)) {
      exported = named;
    } else if (primitive == null) {
      setBuiltin(catalog.builtin(named));
    }
    system = primitive != null || builtin != null || exported != null;
  }

  void unlink() {
    setBuiltin(null);
    primitive = null;
    exported = null;
    system = false;
  }

  void setBuiltin(@Nullable Builtin builtin) {
    this.builtin = builtin;
    impure = builtin != null && builtin.effect().leavesTheMachine();
    once = builtin instanceof Builtin.Once single ? single : null;
  }

  /** Stores a clause. The one that says that no {@code =>} rule matches stays the last. */
  void add(ClauseStore store, Clause clause, boolean atEnd) {
    Clause last = lastResort;
    boolean rule = clause.written() != null && MatchingRules.isRule(clause);
    if (store.size() > (last == null ? 0 : 1) && rule != (last != null)) {
      throw PrologError.permission(
          "define", rule ? "rule" : "clause", ModuleNames.indicator(functor));
    }
    if (last != null) {
      store.erase(last);
    }
    append(store, clause, atEnd);
    lastResort = rule ? MatchingRules.lastResort(functor) : null;
    if (lastResort != null) {
      append(store, lastResort, true);
    }
  }

  private static void append(ClauseStore store, Clause clause, boolean atEnd) {
    long next = store.generation() + 1;
    store.add(clause.placedAt(atEnd ? next : -next), atEnd);
  }
}
