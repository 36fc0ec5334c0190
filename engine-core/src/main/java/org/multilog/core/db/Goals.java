package org.multilog.core.db;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** The shapes of goals and clause bodies. */
public final class Goals {
  public static final Functor CALL = Functor.of("call", 1);
  public static final Functor NEGATION = Functor.of("\\+", 1);
  public static final Functor QUALIFIED = Functor.of(":", 2);

  /** A cut that also declares the rest of its clause deterministic, which is not checked. */
  private static final Atom COMMIT = Atom.of("$");

  private static final Term[] NO_ARGUMENTS = {};
  private static final Functor ONCE = Functor.of("once", 1);
  private static final Functor NOT = Functor.of("not", 1);
  private static final Functor IGNORE = Functor.of("ignore", 1);
  private static final Functor FORALL = Functor.of("forall", 2);

  private Goals() {}

  /** The functor of a callable term. */
  public static Functor functor(Term goal) {
    return Args.callable(goal) instanceof Struct struct
        ? struct.functor()
        : Functor.of((Atom) goal.deref(), 0);
  }

  /** The arguments of a dereferenced callable term, in an array of their own. */
  public static Term[] arguments(Term goal) {
    return goal instanceof Struct struct ? struct.args() : NO_ARGUMENTS;
  }

  /** The goal that has this functor and the first of these arguments. */
  public static Term of(Functor functor, Term[] args) {
    return functor.arity() == 0
        ? functor.name()
        : Struct.of(functor, Arrays.copyOf(args, functor.arity()));
  }

  /** The goal or head without its module qualifiers, {@link ModuleNames#resolved} by renaming. */
  public static Term unqualified(Term term) {
    Term goal = term.deref();
    return is(goal, QUALIFIED) ? ModuleNames.resolved(goal) : goal;
  }

  /** A callable term under another name. */
  public static Term renamed(Term goal, Atom name) {
    return goal instanceof Struct struct
        ? Struct.of(Functor.of(name, struct.arity()), struct.args())
        : name;
  }

  /** Whether a dereferenced term is a structure with this functor. */
  public static boolean is(Term term, Functor functor) {
    return term instanceof Struct struct && struct.functor() == functor;
  }

  /** Whether a cut in an argument of this functor's goals is written in the clause itself. */
  public static boolean isConnective(Functor functor) {
    return functor == Functor.COMMA
        || functor == Functor.SEMICOLON
        || functor == Functor.IF_THEN
        || functor == Functor.SOFT_IF_THEN;
  }

  /** {@code once}, {@code not}, {@code ignore} or {@code forall} in plainer terms, or else null. */
  public static @Nullable Term expansion(Struct goal) {
    Functor functor = goal.functor();
    if (functor == ONCE) {
      return Struct.of(Functor.IF_THEN, guarded(goal.arg(0)), Atom.TRUE);
    }
    if (functor == NOT) {
      return Struct.of(NEGATION, guarded(goal.arg(0)));
    }
    if (functor == IGNORE) {
      Term attempt = Struct.of(Functor.IF_THEN, guarded(goal.arg(0)), Atom.TRUE);
      return Struct.of(Functor.SEMICOLON, attempt, Atom.TRUE);
    }
    if (functor == FORALL) {
      Term counterexample = Struct.of(NEGATION, guarded(goal.arg(1)));
      return Struct.of(NEGATION, Struct.of(Functor.COMMA, guarded(goal.arg(0)), counterexample));
    }
    return null;
  }

  /**
   * The {@link #expansion} of a goal that is yet to be reached, if that means the same. A variable
   * among the connectives of its arguments may be a cut by then, which the expansion would keep
   * local.
   *
   * <pre>
   * G = !, once((member(X, [1, 2]), G, X > 1))    % fails
   * </pre>
   */
  public static @Nullable Term earlyExpansion(Struct goal) {
    Term plainer = expansion(goal);
    if (plainer == null) {
      return null;
    }
    Deque<Term> pending = new ArrayDeque<>();
    Set<Term> seen = new HashSet<>();
    for (Term part = goal; part != null; part = pending.poll()) {
      if (part instanceof Struct struct
          && (part == goal || isConnective(struct.functor()))
          && seen.add(part)) {
        for (int i = 0; i < struct.arity(); i++) {
          if (part != goal && struct.arg(i) instanceof Var) {
            return null;
          }
          pending.push(struct.arg(i));
        }
      }
    }
    return plainer;
  }

  /** An argument that is no goal must be blamed alone, and only when it is reached. */
  private static Term guarded(Term goal) {
    return goal instanceof Num || goal instanceof Str ? Struct.of(CALL, goal) : goal;
  }

  public static void requireAcyclic(Term term) {
    if (Terms.isCyclic(term)) {
      throw PrologError.representation("acyclic_term");
    }
  }

  /**
   * Makes a body fit to store: each variable goal becomes a call of it.
   *
   * @param resolving whether qualified goals are resolved too
   */
  static Term toBody(Term term, boolean resolving) {
    Struct root = Struct.of(CALL, term);
    Deque<Struct> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Struct goals = pending.pop();
      for (int i = 0; i < goals.arity(); i++) {
        Term goal = resolving ? unqualified(goals.arg(i)) : goals.arg(i);
        if (goal instanceof Var) {
          goal = Struct.of(CALL, goal);
        } else if (goal == COMMIT) {
          goal = Atom.CUT;
        } else if (goal instanceof Struct struct) {
          if (isConnective(struct.functor()) || struct.functor() == NEGATION) {
            goal = struct.shallowCopy();
            pending.push((Struct) goal);
          }
        } else if (!(goal instanceof Atom)) {
          throw PrologError.type("callable", term);
        }
        goals.fill(i, goal);
      }
    }
    return root.rawArg(0);
  }

  /** Whether a goal of a body is qualified. */
  static boolean hasQualifier(Term body) {
    Deque<Term> pending = new ArrayDeque<>();
    for (Term goal = body; goal != null; goal = pending.poll()) {
      if (is(goal, QUALIFIED)) {
        return true;
      }
      if (goal instanceof Struct struct && (isConnective(struct.functor()) || is(goal, NEGATION))) {
        for (int i = 0; i < struct.arity(); i++) {
          pending.push(struct.arg(i));
        }
      }
    }
    return false;
  }
}
