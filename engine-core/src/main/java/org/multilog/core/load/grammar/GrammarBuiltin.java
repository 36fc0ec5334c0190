package org.multilog.core.load.grammar;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The translation of grammar rules, as predicates. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum GrammarBuiltin implements PureBuiltin {
  TRANSLATE_RULE("dcg_translate_rule", 2, ONCE),
  /** {@code '$phrase_goal'(Body, List, Rest, Goal)}: the goal that {@code phrase/3} runs. */
  PHRASE_GOAL("$phrase_goal", 4, ONCE.inLanes(LaneForm.PHRASE_GOAL));

  private final Functor functor;
  private final PredicateProperties properties;

  GrammarBuiltin(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Term source = Args.bound(args[0]);
    if (this == PHRASE_GOAL) {
      if (source instanceof Struct pair && pair.functor() == GrammarRules.QUALIFIED) {
        Args.bound(ModuleNames.strip(pair, ModuleNames.USER).term());
      }
      return context.unify(
          args[3], GrammarRules.translateBody(source, listLike(args[1]), listLike(args[2])));
    }
    return source instanceof Struct rule
        && rule.functor() == GrammarRules.RULE
        && context.unify(args[1], GrammarRules.translate(rule));
  }

  /** Checks the first cell only: a parser may call {@code phrase/3} at each step of its input. */
  private static Term listLike(Term term) {
    if (term instanceof Var || term == Atom.NIL || Lists.isCons(term)) {
      return term;
    }
    throw PrologError.type("list", term);
  }
}
