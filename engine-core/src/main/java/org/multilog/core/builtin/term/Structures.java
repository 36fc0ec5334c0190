package org.multilog.core.builtin.term;

import java.util.Arrays;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** The relations between a term, its name and its arguments. */
final class Structures {
  private Structures() {}

  static boolean functor(Context context, Term term, Term name, Term arity) {
    if (term instanceof Struct struct) {
      return nameAndArity(context, withArguments(struct), name, arity);
    }
    if (!(term instanceof Var)) {
      return context.unify(name, term) && context.unify(arity, Int.of(0));
    }
    Args.atomic(name);
    return Args.natural(arity) == 0
        ? context.unify(term, name)
        : nameAndArity(context, term, name, arity);
  }

  static boolean nameAndArity(Context context, Term term, Term name, Term arity) {
    if (term instanceof Var) {
      return context.unify(term, general(context, Args.atom(name), Args.natural(arity)));
    }
    Struct struct = Args.compound(term);
    return context.unify(name, struct.functor().name())
        && context.unify(arity, Int.of(struct.arity()));
  }

  static boolean nameAndArguments(Context context, Term term, Term name, Term arguments) {
    if (term instanceof Var) {
      return context.unify(term, build(Args.atom(name), Args.list(arguments)));
    }
    Struct struct = Args.compound(term);
    Args.listOrPartial(arguments);
    return context.unify(name, struct.functor().name())
        && context.unify(arguments, Lists.of(struct.args()));
  }

  static boolean univ(Context context, Term term, Term list) {
    if (term instanceof Var) {
      return context.unify(term, fromList(Args.list(list)));
    }
    Args.listOrPartial(list);
    if (term instanceof Struct struct) {
      Term arguments = Lists.of(withArguments(struct).args());
      return context.unify(list, Struct.cons(struct.functor().name(), arguments));
    }
    return context.unify(list, Lists.of(term));
  }

  private static Term fromList(Term[] parts) {
    if (parts.length == 0) {
      throw PrologError.domain("non_empty_list", Atom.NIL);
    }
    return parts.length == 1
        ? Args.atomic(parts[0])
        : build(Args.atom(parts[0]), Arrays.copyOfRange(parts, 1, parts.length));
  }

  /** A structure whose arguments are new variables. */
  private static Term general(Context context, Atom name, long arity) {
    if (arity > Watch.STEPS) {
      return context.fresh(build(name, Terms.freshVariables(arity)));
    }
    Struct struct = Struct.unfilled(Functor.of(name, (int) arity));
    for (int i = 0; i < arity; i++) {
      struct.fill(i, context.newVariable());
    }
    return struct;
  }

  private static Struct build(Atom name, Term[] arguments) {
    return Struct.of(Functor.of(name, arguments.length), arguments);
  }

  /** The ISO predicates could not tell {@code f()} from {@code f}, so they refuse it. */
  private static Struct withArguments(Struct struct) {
    if (struct.arity() == 0) {
      throw PrologError.domain("compound_non_zero_arity", struct);
    }
    return struct;
  }
}
