package org.multilog.core.spi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * How the predicates of modules are named. The predicate {@code p/1} of module {@code m} has the
 * plain functor {@code 'm:p'/1}, and that of {@code user} keeps its own. So a qualified goal is
 * resolved by renaming alone, and no machine or analysis needs to know what a module imports.
 */
public final class ModuleNames {
  public static final Atom USER = Atom.of("user");
  public static final Atom SYSTEM = Atom.of("system");
  public static final Functor QUALIFIED = Functor.of(":", 2);

  private static final Functor NEGATION = Functor.of("\\+", 1);

  /** A name with only these before its colon, such as {@code =:=}, has no module in it. */
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&";

  /** Spares a goal that is called over and over the joining of its name. Races lose an entry. */
  private static final @Nullable Joined[] RECENT = new Joined[256];

  private record Joined(Atom module, Atom name, Atom result) {}

  /** A dereferenced term, and the module in which it is to be read. */
  public record Scoped(Atom module, Term term) {}

  private ModuleNames() {}

  /** The name of a module's predicate. One that has a module in it already stays as it is. */
  public static Atom name(Atom module, Atom name) {
    if (module == USER) {
      return name;
    }
    int place = (31 * module.hashCode() + name.hashCode()) & (RECENT.length - 1);
    Joined known = RECENT[place];
    if (known == null || known.module != module || known.name != name) {
      known = new Joined(module, name, colon(name) > 0 ? name : Atom.of(module + ":" + name));
      RECENT[place] = known;
    }
    return known.result;
  }

  public static Functor functor(Atom module, Functor functor) {
    return Functor.of(name(module, functor.name()), functor.arity());
  }

  public static Atom moduleOf(Functor functor) {
    int colon = colon(functor.name());
    return colon > 0 ? Atom.of(functor.name().name().substring(0, colon)) : USER;
  }

  /** The functor by which a predicate is known in its own module. */
  public static Functor plain(Functor functor) {
    int colon = colon(functor.name());
    return colon > 0
        ? Functor.of(functor.name().name().substring(colon + 1), functor.arity())
        : functor;
  }

  /** {@code Module:Name/Arity}, or {@code Name/Arity} in {@code user}. */
  public static Term indicator(Functor functor) {
    return qualified(moduleOf(functor), plain(functor).indicator());
  }

  /** {@code Module:Term}, or the term alone in {@code user}. */
  public static Term qualified(Atom module, Term term) {
    return module == USER ? term : Struct.of(QUALIFIED, module, term);
  }

  /** A term without the qualifiers around it, and the innermost of them or else a default. */
  public static Scoped strip(Term term, Atom context) {
    Atom module = context;
    Term rest = term.deref();
    for (int links = 0; isQualified(rest) && ((Struct) rest).arg(0) instanceof Atom name; links++) {
      if (links == RECENT.length && Terms.isCyclic(rest)) {
        throw PrologError.representation("acyclic_term");
      }
      module = name;
      rest = ((Struct) rest).arg(1);
    }
    return new Scoped(module, rest);
  }

  /** Whether a dereferenced term has the form {@code _:_}. */
  public static boolean isQualified(Term term) {
    return term instanceof Struct pair && pair.functor() == QUALIFIED;
  }

  /**
   * The goal that a qualified one stands for. It stays qualified only if a part is not yet known.
   *
   * <pre>
   * m:p(X)          % 'm:p'(X)
   * user:p(X)       % p(X)
   * m:(p(X), !)     % m:p(X), m:!
   * </pre>
   */
  public static Term resolved(Term qualified) {
    Scoped scoped = strip(qualified, USER);
    Term goal = goal(scoped.term, qualified);
    if (scoped.module == USER || goal == Atom.CUT || goal == Atom.TRUE || goal == Atom.FAIL) {
      return goal;
    }
    if (goal instanceof Var || isQualified(goal)) {
      return qualified(scoped.module, goal);
    }
    if (goal instanceof Struct construct && isTransparent(construct.functor())) {
      return distributed(scoped.module, construct);
    }
    return renamed(scoped.module, goal);
  }

  /**
   * A goal that has been taken from under a qualifier. An if-then gets its else, so that it does
   * not take one from a disjunction around it.
   */
  public static Term goal(Term stripped, Term written) {
    return stripped != written.deref()
            && stripped instanceof Struct arrow
            && isArrow(arrow.functor())
        ? Struct.of(Functor.SEMICOLON, arrow, Atom.FAIL)
        : stripped;
  }

  /** A head or a closure under the name that it has in a module. Any other term stays. */
  public static Term renamed(Atom module, Term term) {
    if (module != USER && term instanceof Struct struct) {
      return Struct.of(functor(module, struct.functor()), struct.args());
    }
    return term instanceof Atom atom ? name(module, atom) : term;
  }

  /** Whether the goals of a control construct belong to the body in which it stands. */
  public static boolean isTransparent(Functor functor) {
    return functor == Functor.COMMA
        || functor == Functor.SEMICOLON
        || functor == NEGATION
        || isArrow(functor);
  }

  private static boolean isArrow(Functor functor) {
    return functor == Functor.IF_THEN || functor == Functor.SOFT_IF_THEN;
  }

  private static Struct distributed(Atom module, Struct construct) {
    Struct result = construct.shallowCopy();
    for (int i = 0; i < result.arity(); i++) {
      result.fill(i, qualified(module, construct.arg(i)));
    }
    // An if-then-else is one construct: its arrow must stay in sight.
    if (construct.functor() == Functor.SEMICOLON
        && construct.arg(0) instanceof Struct arrow
        && isArrow(arrow.functor())) {
      result.fill(0, distributed(module, arrow));
    }
    return result;
  }

  private static int colon(Atom name) {
    int colon = name.name().indexOf(':');
    for (int i = 0; i < colon; i++) {
      if (SYMBOLS.indexOf(name.name().charAt(i)) < 0) {
        return colon;
      }
    }
    return -1;
  }
}
