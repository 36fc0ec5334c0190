package org.multilog.core.db;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** What one module imports, exports and inherits. Its {@link Modules} guards it. */
final class Namespace {
  /** What a name meant when clauses were linked, and the predicates that have those clauses. */
  static final class Use {
    Functor target;
    final Set<Predicate> callers = new LinkedHashSet<>();

    Use(Functor target) {
      this.target = target;
    }
  }

  final Atom name;

  /** The module whose predicates it sees where it has none of that name. */
  @Nullable Namespace base;

  /** Whether a source declares it. If not, it may stand for the bundled library of its name. */
  boolean declared;

  final Set<Functor> exports = new LinkedHashSet<>();

  /** By the name that each has here. */
  final Map<Functor, Functor> imports = new HashMap<>();

  /** The bundled libraries that it has asked for. */
  final Set<String> libraries = new LinkedHashSet<>();

  /** The names that nothing gives it, and that it has called in the one module that has them. */
  final Set<Functor> borrowed = new HashSet<>();

  final Map<Functor, Use> uses = new HashMap<>();

  Namespace(Atom name, @Nullable Namespace base) {
    this.name = name;
    this.base = base;
  }
}
