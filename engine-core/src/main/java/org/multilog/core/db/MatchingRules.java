package org.multilog.core.db;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * Rewrites {@code =>} rules into clauses, with tests that both machines run inline.
 *
 * <pre>
 * p(f(X), X, a), X &gt; 0 =&gt; q(X).
 *
 * p(A, B, C) :- nonvar(A), A = f(X), B == X, C == a, X &gt; 0, !, q(X).
 * p(A, B, C) :- throw(error(existence_error(matching_rule, p(A, B, C)), context(p/3, _))).
 * </pre>
 */
public final class MatchingRules {
  private static final Functor IDENTICAL = Functor.of("==", 2);

  /** What the last clause is written as: nothing, since no program wrote it. */
  private static final Term UNWRITTEN = Atom.NIL;

  private final List<Term> goals = new ArrayList<>();
  private final Set<Term> seen = new HashSet<>();

  private MatchingRules() {}

  /** Whether a clause was a {@code =>} rule. */
  public static boolean isRule(Clause clause) {
    Term written = clause.written();
    return written != null
        && Goals.is(ModuleNames.strip(written, ModuleNames.USER).term(), Clause.ONE_SIDED);
  }

  /** Whether a clause is the one that reports that no rule matches. */
  public static boolean isLastResort(Clause clause) {
    return clause.written() == UNWRITTEN;
  }

  /** The head of a rule under its name in its module, and its guard, which may be true. */
  public static Term[] headAndGuard(Struct rule) {
    ModuleNames.Scoped left = ModuleNames.strip(rule.arg(0), ModuleNames.USER);
    Term head = left.term();
    Term guard = Atom.TRUE;
    if (head instanceof Struct guarded && guarded.functor() == Functor.COMMA) {
      head = guarded.arg(0);
      guard = ModuleNames.qualified(left.module(), guarded.arg(1));
    }
    return new Term[] {Clause.head(ModuleNames.qualified(left.module(), head)), guard};
  }

  /** The head and the body of the clause for a rule. */
  static Term[] translate(Struct rule) {
    Term[] left = headAndGuard(rule);
    MatchingRules translation = new MatchingRules();
    Term head = translation.match(left[0]);
    translation.guard(left[1], Set.copyOf(Arrays.asList(Goals.arguments(head))));
    Term body = rule.arg(1) == Atom.TRUE ? Atom.CUT : and(Atom.CUT, rule.arg(1));
    for (int i = translation.goals.size() - 1; i >= 0; i--) {
      body = and(translation.goals.get(i), body);
    }
    return new Term[] {head, body};
  }

  /** The clause that follows the rules of a predicate. */
  static Clause lastResort(Functor functor) {
    Term[] args = Terms.freshVariables(functor.arity());
    Term goal =
        ModuleNames.qualified(
            ModuleNames.moduleOf(functor), Goals.of(ModuleNames.plain(functor), args));
    Term ball =
        Struct.of(
            "error",
            Struct.of("existence_error", Atom.of("matching_rule"), goal),
            Struct.of("context", ModuleNames.indicator(functor), new Var()));
    Term clause = Struct.of(Functor.CLAUSE, Goals.of(functor, args), Struct.of("throw", ball));
    return new Clause(clause, null).writtenAs(UNWRITTEN);
  }

  /** A unification of an argument with a pattern that opens a guard matches as the head does. */
  private void guard(Term guard, Set<Term> arguments) {
    ModuleNames.Scoped scoped = ModuleNames.strip(guard, ModuleNames.USER);
    Term rest = scoped.term();
    while (rest != Atom.TRUE) {
      Struct both = Goals.is(rest, Functor.COMMA) ? (Struct) rest : and(rest, Atom.TRUE);
      if (!(both.arg(0) instanceof Struct equation
          && equation.functor() == Functor.EQUALS
          && arguments.contains(equation.arg(0))
          && !(equation.arg(1) instanceof Var))) {
        goals.add(ModuleNames.qualified(scoped.module(), rest));
        return;
      }
      Deque<Term[]> pending = new ArrayDeque<>();
      pending.add(new Term[] {equation.arg(0), equation.arg(1)});
      test(pending);
      rest = both.arg(1);
    }
  }

  /** A head with a variable for each argument, which the goals then test. */
  private Term match(Term head) {
    Deque<Term[]> pending = new ArrayDeque<>();
    Term general = head instanceof Struct struct ? opened(struct, pending) : head;
    test(pending);
    return general;
  }

  /** Adds the tests that each variable holds an instance of the pattern beside it. */
  private void test(Deque<Term[]> pending) {
    for (Term[] next = pending.poll(); next != null; next = pending.poll()) {
      if (next[1] instanceof Struct pattern) {
        goals.add(Struct.of("nonvar", next[0]));
        goals.add(Struct.of(Functor.EQUALS, next[0], opened(pattern, pending)));
      } else {
        goals.add(Struct.of(IDENTICAL, next[0], next[1]));
      }
    }
  }

  /** A structure with a distinct new variable for each argument. */
  private Struct opened(Struct pattern, Deque<Term[]> pending) {
    Struct result = pattern.shallowCopy();
    for (int i = 0; i < pattern.arity(); i++) {
      Term argument = pattern.arg(i);
      if (!(argument instanceof Var && seen.add(argument))) {
        Term[] pair = {new Var(), argument};
        pending.add(pair);
        argument = pair[0];
      }
      result.fill(i, argument);
    }
    return result;
  }

  private static Struct and(Term first, Term second) {
    return Struct.of(Functor.COMMA, first, second);
  }
}
