package org.multilog.core.db;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/**
 * The modules of one database, and what each name means in each. A program without modules has no
 * such object.
 *
 * <p>Clauses are linked to the predicates that they mean, and linked again when that changes. A
 * goal that is put together at run time is only {@link ModuleNames renamed}. Where its module does
 * not define the name, that functor <em>forwards</em>: it has one clause, which calls what the name
 * means there.
 *
 * <p>Its lock comes before that of any predicate.
 */
public final class Modules {
  private static final Functor UNIFY_HOOK = Functor.of("attr_unify_hook", 2);

  private final Database database;
  private final Map<Atom, Namespace> spaces = new LinkedHashMap<>();
  private final Namespace system = new Namespace(ModuleNames.SYSTEM, null);
  private final Namespace user = new Namespace(ModuleNames.USER, system);

  Modules(Database database) {
    this.database = database;
    spaces.put(user.name, user);
    spaces.put(system.name, system);
  }

  /** The modules that the program has named, in order. */
  public synchronized List<Atom> names() {
    List<Atom> names = new ArrayList<>();
    for (Atom name : spaces.keySet()) {
      if (Catalog.libraryOf(name) == null) {
        names.add(name);
      }
    }
    return names;
  }

  /** A module and those that it inherits from, the nearest first. Naming a module makes it. */
  public synchronized List<Atom> lineage(Atom module) {
    List<Atom> lineage = new ArrayList<>();
    for (Namespace space = space(module); space != null; space = space.base) {
      lineage.add(space.name);
    }
    return lineage;
  }

  /** Notes that a source declares a module. */
  public synchronized void declare(Atom module) {
    space(module).declared = true;
  }

  /** Makes a module inherit from another in the place of {@code user}. */
  public synchronized void setBase(Atom module, Atom base) {
    if (lineage(base).contains(module) || space(module) == user) {
      throw PrologError.permission("add_import", "module", base);
    }
    space(module).base = space(base);
    refreshAll();
  }

  public synchronized List<Functor> exports(Atom module) {
    return new ArrayList<>(space(module).exports);
  }

  public synchronized void export(Atom module, Functor name) {
    space(module).exports.add(name);
  }

  /** Gives a module another's predicate under a name, unless the name is taken there. */
  public synchronized void addImport(Atom module, Functor name, Functor source) {
    Namespace space = space(module);
    Functor here = ModuleNames.functor(module, name);
    if (here == source) {
      return;
    }
    Functor earlier = isOwn(here) || CorePredicates.contains(name) ? here : space.imports.get(name);
    if (earlier == null) {
      space.imports.put(name, source);
      Watch.keep(1, name.name());
      database.predicate(here);
      refresh(name);
    } else if (followed(earlier) != followed(source)) {
      database.warn(show(source) + " is not imported: " + module + " has " + show(earlier));
    }
  }

  /** Lets a module have a bundled library's predicates, whatever {@code user} defines. */
  public synchronized void addLibrary(Atom module, String library) {
    if (space(module).libraries.add(library)) {
      refreshAll();
    }
  }

  /** The bundled libraries that a module has asked for. */
  public synchronized List<String> libraries(Atom module) {
    return new ArrayList<>(space(module).libraries);
  }

  /** A goal with its names resolved, to be run at once. */
  public synchronized Term link(Term goal) {
    Goals.requireAcyclic(goal);
    return new Linker(database, this, null).link(goal);
  }

  /** Links a clause of a predicate. Until then it runs by way of the functors that forward. */
  public synchronized void link(Predicate predicate, Clause clause) {
    if (clause.unlinkedBody() != Atom.TRUE) {
      clause.link(new Linker(database, this, predicate).link(clause.unlinkedBody()));
      database.relinked(predicate);
    }
  }

  /** The predicate that a call of a functor runs, or that functor if nothing defines it. */
  public synchronized Functor resolve(Functor functor) {
    Functor found = find(functor, new HashSet<>());
    return found != null ? found : functor;
  }

  /** The predicate that a functor stands for by an import, or else that functor. */
  public synchronized Functor imported(Functor functor) {
    Namespace space = space(ModuleNames.moduleOf(functor));
    Functor name = ModuleNames.plain(functor);
    boolean given = space.imports.containsKey(name) || space.borrowed.contains(name);
    return given ? followed(functor) : functor;
  }

  /**
   * Lets a module call an undefined predicate in the one module that defines it, with a warning,
   * and says whether there is such a module. Programs relied on that when there was one name space.
   */
  public synchronized boolean borrow(Functor functor) {
    Functor name = ModuleNames.plain(functor);
    Functor only = onlyDefinition(name);
    if (only == null || only == functor) {
      return false;
    }
    if (space(ModuleNames.moduleOf(functor)).borrowed.add(name)) {
      warnOfSharing(functor, only);
      database.predicate(functor);
      refresh(name);
    }
    return true;
  }

  /** To be called before a change to a functor's clauses: it may mean a dynamic one of user. */
  public void shareDynamic(Functor functor) {
    Functor name = ModuleNames.plain(functor);
    Predicate shared = name == functor || isOwn(functor) ? null : database.predicateIfKnown(name);
    if (shared != null && shared.isOwn() && shared.isDynamic() && resolve(functor) == name) {
      borrow(functor);
    }
  }

  /** The predicate of a name, if just one module defines it. */
  public synchronized @Nullable Functor onlyDefinition(Functor name) {
    Functor only = null;
    for (Atom module : names()) {
      Functor candidate = ModuleNames.functor(module, name);
      if (isOwn(candidate)) {
        if (only != null) {
          return null;
        }
        only = candidate;
      }
    }
    return only;
  }

  /** Makes the object for a functor of a module other than {@code user}. */
  synchronized Predicate create(Functor functor) {
    Predicate known = database.predicateIfKnown(functor);
    if (known != null) {
      return known;
    }
    // This may load a library, which defines the functor if it is one of its own.
    Functor target = resolve(functor);
    Predicate fresh = new Predicate(functor);
    forward(fresh, target);
    return database.register(fresh);
  }

  /** What a name means in a module, noting that a predicate rests on it. */
  Functor use(Atom module, Functor name, @Nullable Predicate caller) {
    if (CorePredicates.contains(name)) {
      return name;
    }
    Namespace space = space(module);
    Namespace.Use use = space.uses.get(name);
    if (use == null) {
      use = new Namespace.Use(resolve(ModuleNames.functor(module, name)));
      space.uses.put(name, use);
      Watch.keep(1, name.name());
    }
    if (caller != null) {
      use.callers.add(caller);
    }
    return use.target;
  }

  /** To be called when a predicate has become the program's own, or has ceased to be. */
  synchronized void redefined(Functor functor) {
    Functor name = ModuleNames.plain(functor);
    Namespace space = space(ModuleNames.moduleOf(functor));
    if (isOwn(functor)) {
      space.imports.remove(name);
      space.borrowed.remove(name);
    }
    refresh(name);
  }

  /** To be called when it is declared which arguments of a predicate depend on the module. */
  synchronized void redeclared(Functor functor) {
    for (Namespace space : new ArrayList<>(spaces.values())) {
      for (Namespace.Use use : new ArrayList<>(space.uses.values())) {
        if (use.target == functor) {
          relink(use);
        }
      }
    }
  }

  private Namespace space(Atom module) {
    Namespace space = spaces.get(module);
    if (space == null) {
      space = new Namespace(module, Catalog.libraryOf(module) == null ? user : system);
      spaces.put(module, space);
      Watch.keep(1, module);
    }
    return space;
  }

  private boolean isOwn(Functor functor) {
    Predicate known = database.predicateIfKnown(functor);
    return known != null && known.isOwn();
  }

  /** What a functor means, or else the end of its chain of imports, or itself if that has none. */
  private Functor followed(Functor functor) {
    Functor found = find(functor, new HashSet<>());
    Set<Functor> chain = new HashSet<>();
    for (Functor link = functor; found == null && chain.add(link); ) {
      Functor source = space(ModuleNames.moduleOf(link)).imports.get(ModuleNames.plain(link));
      found = source == null ? link : null;
      link = source == null ? link : source;
    }
    return found != null ? found : functor;
  }

  /** The defined predicate that a functor means. Imports may form a cycle. */
  private @Nullable Functor find(Functor functor, Set<Functor> visited) {
    if (!visited.add(functor)) {
      return null;
    }
    Functor name = ModuleNames.plain(functor);
    Namespace start = space(ModuleNames.moduleOf(functor));
    for (Namespace space = start; space != null; space = space.base) {
      Functor here = ModuleNames.functor(space.name, name);
      if (isOwn(here)) {
        return here;
      }
      Functor source = space.imports.get(name);
      Functor found = source != null ? find(source, visited) : inLibraries(space, name);
      if (found != null) {
        return found;
      }
    }
    if (database.isOurs(name)) {
      return ours(name);
    }
    return start.borrowed.contains(name) ? onlyDefinition(name) : null;
  }

  /** A module sees the libraries that it has asked for, and into the one that it stands for. */
  private @Nullable Functor inLibraries(Namespace space, Functor name) {
    Catalog catalog = database.catalog();
    for (String library : space.libraries) {
      if (catalog.exports(library, name)) {
        return ours(name);
      }
    }
    if (space == user || space == system || space.declared) {
      return null;
    }
    String library = Objects.requireNonNullElse(Catalog.libraryOf(space.name), space.name.name());
    return catalog.exports(library, name)
        ? ours(name)
        : catalog.libraryPrivate(library, name, database);
  }

  /** The plain name is the one that the machines know best. */
  private Functor ours(Functor name) {
    return database.predicate(name).system && !isOwn(name) ? name : Database.systemAlias(name);
  }

  private void refreshAll() {
    Set<Functor> names = new HashSet<>();
    for (Namespace space : spaces.values()) {
      names.addAll(space.uses.keySet());
    }
    for (Functor name : names) {
      refresh(name);
    }
  }

  /** Brings up to date all that rests on a name, in every module. */
  private void refresh(Functor name) {
    for (Namespace space : new ArrayList<>(spaces.values())) {
      Functor here = ModuleNames.functor(space.name, name);
      Namespace.Use use = space.uses.get(name);
      Predicate predicate = database.predicateIfKnown(here);
      if (use == null && predicate == null) {
        continue;
      }
      if (predicate != null && space != system && !predicate.isOwn()) {
        forward(predicate, followed(here));
      }
      if (use != null && use.target != resolve(here)) {
        use.target = resolve(here);
        relink(use);
      }
    }
  }

  private void relink(Namespace.Use use) {
    for (Predicate caller : new ArrayList<>(use.callers)) {
      ClauseStore store = caller.isOwn() ? caller.clauses : null;
      for (Clause clause : store == null ? List.<Clause>of() : store.clauses()) {
        link(caller, clause);
      }
    }
  }

  /** Gives a predicate that is not its module's own the clause that calls a target, if need be. */
  private void forward(Predicate predicate, Functor target) {
    Functor functor = predicate.functor();
    boolean direct = target == functor || target == Database.systemAlias(functor);
    if (direct ? predicate.target == null : predicate.target == target) {
      return;
    }
    if (direct) {
      database.forward(predicate, null, null);
      return;
    }
    Atom module = ModuleNames.moduleOf(functor);
    Functor name = ModuleNames.plain(functor);
    if (name == UNIFY_HOOK && target == UNIFY_HOOK && !space(module).imports.containsKey(name)) {
      warnOfSharing(functor, target);
    }
    Term[] args = Terms.freshVariables(functor.arity());
    Term[] passed = args.clone();
    PredicateProperties properties = database.metaArguments(target);
    for (int i = 0; i < args.length; i++) {
      if (properties.argument(i).dependsOnModule()) {
        passed[i] = Struct.of(Goals.QUALIFIED, module, args[i]);
      }
    }
    Term clause = Struct.of(Functor.CLAUSE, Goals.of(functor, args), Goals.of(target, passed));
    database.forward(predicate, target, new Clause(clause, null));
  }

  private void warnOfSharing(Functor wanted, Functor found) {
    database.warn(
        "module "
            + ModuleNames.moduleOf(wanted)
            + " neither defines nor imports "
            + ModuleNames.plain(wanted)
            + ": using that of module "
            + ModuleNames.moduleOf(found));
  }

  private static String show(Functor functor) {
    return ModuleNames.moduleOf(functor) + ":" + ModuleNames.plain(functor);
  }
}
