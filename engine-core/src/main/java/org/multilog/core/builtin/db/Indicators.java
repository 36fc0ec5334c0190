package org.multilog.core.builtin.db;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Reads predicate indicators. */
public final class Indicators {
  static final Functor NONTERMINAL = Functor.of("//", 2);
  private static final Functor AS = Functor.of("as", 2);
  static final int MOST_ARGUMENTS = 1024;

  private Indicators() {}

  /** The functor that {@code Name/Arity} or {@code Name//Arity} stands for. */
  public static Functor functor(Term term) {
    ModuleNames.Scoped scoped = ModuleNames.strip(term, ModuleNames.USER);
    Term indicator = scoped.term();
    if (!Goals.is(indicator, Functor.SLASH) && !Goals.is(indicator, NONTERMINAL)) {
      throw Args.mismatch("predicate_indicator", indicator);
    }
    Struct pair = (Struct) indicator;
    Args.bound(pair.arg(1));
    ModuleNames.Scoped written = ModuleNames.strip(pair.arg(0), scoped.module());
    Atom name = ModuleNames.name(written.module(), Args.atom(written.term()));
    long arity = Args.integer(pair.arg(1));
    if (arity < 0) {
      throw PrologError.domain("not_less_than_zero", pair.arg(1));
    }
    if (arity > MOST_ARGUMENTS) {
      throw PrologError.representation("max_procedure_arity");
    }
    return Functor.of(name, (int) arity + (pair.functor() == NONTERMINAL ? 2 : 0));
  }

  /** The functors of the indicators in a list or a conjunction, as a declaration takes them. */
  public static List<Functor> functors(Term indicators) {
    List<Functor> functors = new ArrayList<>();
    for (Term item : items(indicators)) {
      functors.add(functor(item));
    }
    return functors;
  }

  /** What a declaration names in a list or a conjunction, each under its name in its module. */
  public static List<Term> items(Term indicators) {
    Goals.requireAcyclic(indicators);
    List<Term> items = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(indicators);
    while (!pending.isEmpty()) {
      ModuleNames.Scoped scoped = ModuleNames.strip(pending.pop(), ModuleNames.USER);
      Term next = scoped.term();
      if (Goals.is(next, Functor.COMMA) || Lists.isCons(next)) {
        pending.push(ModuleNames.qualified(scoped.module(), ((Struct) next).arg(1)));
        pending.push(ModuleNames.qualified(scoped.module(), ((Struct) next).arg(0)));
      } else if (next != Atom.NIL) {
        items.add(named(scoped.module(), next));
      }
    }
    return items;
  }

  /** An item is an indicator, a head, or {@code Items as Options}. */
  private static Term named(Atom module, Term item) {
    if (module == ModuleNames.USER) {
      return item;
    }
    if (item instanceof Struct pair
        && (pair.functor() == AS
            || pair.functor() == Functor.SLASH
            || pair.functor() == NONTERMINAL)) {
      return Struct.of(pair.functor(), ModuleNames.qualified(module, pair.arg(0)), pair.arg(1));
    }
    return ModuleNames.renamed(module, item);
  }
}
