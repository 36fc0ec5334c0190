package org.multilog.core.spi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Finds the goals that a call is given to run, from the properties of its predicate. */
public final class MetaCalls {
  /** The most arguments that a closure is supposed to get where their number is not declared. */
  private static final int MOST_ADDED = 4;

  private static final Functor QUANTIFIED = Functor.of("^", 2);
  private static final Functor BRACES = Functor.of("{}", 1);
  private static final Set<Functor> GRAMMAR_CONTROL =
      Set.of(
          Functor.COMMA,
          Functor.SEMICOLON,
          Functor.IF_THEN,
          Functor.SOFT_IF_THEN,
          Functor.of("|", 2),
          Functor.of("\\+", 1));

  private MetaCalls() {}

  /**
   * The goals, in order. One that is not known yet is a variable.
   *
   * <pre>
   * findall(X, p(X), L)        % p(X)
   * call(p(a), b)              % p(a, b)
   * maplist(p(a), L)           % p(a, _)
   * phrase((p, [a], {q}), L)   % p(_, _) and q
   * </pre>
   */
  public static List<Term> of(Term call, PredicateProperties properties) {
    List<Term> goals = new ArrayList<>();
    Term[] args = call instanceof Struct struct ? struct.args() : new Term[0];
    if (properties.laneForm() == LaneForm.QUALIFIED) {
      Term goal = Terms.isCyclic(call) ? call : ModuleNames.resolved(call);
      return List.of(ModuleNames.isQualified(goal) ? new Var() : goal);
    }
    for (int i = 0; i < args.length; i++) {
      Term arg = args[i].deref();
      switch (properties.argument(i)) {
        case GOAL ->
            goals.add(
                properties.laneForm() == LaneForm.CALL
                    ? extended(args)
                    : extended(arg, properties.added(i)));
        case QUANTIFIED_GOAL -> goals.add(under(QUANTIFIED, arg));
        case GRAMMAR_BODY -> addGrammarGoals(arg, goals);
        case CLOSURE -> {
          for (int added = 0; added <= MOST_ADDED; added++) {
            goals.add(extended(arg, added));
          }
        }
        default -> {}
      }
    }
    return goals;
  }

  /** The goal that {@code call/N} makes of its arguments, or its first if that is no closure. */
  public static Term extended(Term[] args) {
    Term closure = args[0].deref();
    if (ModuleNames.isQualified(closure)) {
      closure = args.length == 1 ? closure : named(closure);
    }
    Term name = closure instanceof Struct struct ? struct.functor().name() : closure;
    if (args.length == 1 || !(name instanceof Atom atom)) {
      return closure;
    }
    Term[] own = closure instanceof Struct struct ? struct.args() : new Term[0];
    Term[] all = Arrays.copyOf(own, own.length + args.length - 1);
    System.arraycopy(args, 1, all, own.length, args.length - 1);
    return Struct.of(Functor.of(atom, all.length), all);
  }

  /** A qualified closure under its name in its module, or a variable if that is not known. */
  private static Term named(Term qualified) {
    ModuleNames.Scoped closure =
        ModuleNames.strip(Terms.isCyclic(qualified) ? new Var() : qualified, ModuleNames.USER);
    return ModuleNames.isQualified(closure.term())
        ? new Var()
        : ModuleNames.renamed(closure.module(), closure.term());
  }

  private static Term extended(Term closure, int added) {
    Term[] args = new Term[1 + added];
    Arrays.fill(args, new Var());
    args[0] = closure;
    return extended(args);
  }

  /** What stands on the right of a chain of one operator. A cyclic chain stands for any goal. */
  private static Term under(Functor operator, Term term) {
    Term rest = term;
    for (int links = 0; rest instanceof Struct pair && pair.functor() == operator; links++) {
      rest = links == 1 && Terms.isCyclic(pair) ? new Var() : pair.arg(1);
    }
    return rest;
  }

  private static void addGrammarGoals(Term body, List<Term> goals) {
    Deque<Term> pending = new ArrayDeque<>(List.of(Terms.isCyclic(body) ? new Var() : body));
    while (!pending.isEmpty()) {
      Watch.poll();
      Term part = pending.pop();
      if (part instanceof Struct pair && ModuleNames.isQualified(pair)) {
        List<Term> inner = new ArrayList<>();
        addGrammarGoals(under(ModuleNames.QUALIFIED, pair), inner);
        for (Term goal : inner) {
          goals.add(Struct.of(ModuleNames.QUALIFIED, pair.arg(0), goal));
        }
      } else if (part instanceof Struct braces && braces.functor() == BRACES) {
        goals.add(braces.arg(0));
      } else if (part instanceof Struct control && GRAMMAR_CONTROL.contains(control.functor())) {
        for (int i = control.arity() - 1; i >= 0; i--) {
          pending.push(control.arg(i));
        }
      } else if (!Lists.isCons(part) && part != Atom.NIL && part != Atom.CUT) {
        goals.add(extended(part, 2));
      }
    }
  }
}
