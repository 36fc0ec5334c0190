package org.multilog.core.builtin.term;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Building terms and taking them apart. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum TermConstruction implements PureBuiltin {
  FUNCTOR("functor", 3, ONCE.inLanes(LaneForm.FUNCTOR).withModes("+??", "?++")),
  UNIV("=..", 2, ONCE.inLanes(LaneForm.UNIV).withModes("+?", "?+")),
  COMPOUND_NAME_ARITY("compound_name_arity", 3),
  COMPOUND_NAME_ARGUMENTS("compound_name_arguments", 3),
  COPY_TERM("copy_term", 2, ONCE.inLanes(LaneForm.COPY_TERM)),
  COPY_TERM_NAT("copy_term_nat", 2, ONCE.inLanes(LaneForm.COPY_TERM)),
  DUPLICATE_TERM("duplicate_term", 2),
  TERM_VARIABLES("term_variables", 2),
  TERM_VARIABLES_ONTO("term_variables", 3),
  NUMBER_VARIABLES("numbervars", 3),
  TERM_HASH("term_hash", 2),
  /** {@code '$mismatch'(Type, Term)} raises the error for a term that is not of that type. */
  MISMATCH("$mismatch", 2, ONCE.inLanes(LaneForm.MISMATCH)),
  /** {@code '$list_end'(Term, End)} gives what follows the list cells that start a term. */
  LIST_END("$list_end", 2),
  /** {@code '$kept'(Words, Items, List)} lists the items whose bit is set, 16 to a word. */
  KEPT("$kept", 3, ONCE.inLanes(LaneForm.KEPT)),
  /** {@code '$onto'(Reversed, Tail, List)} reverses a list onto a tail. */
  ONTO("$onto", 3, ONCE.inLanes(LaneForm.REVERSE_ONTO)),
  FREE_VARIABLES("$free_variables", 4, ONCE.inLanes(LaneForm.FREE_VARIABLES)),
  BAGS("$bags", 2);

  private final Functor functor;
  private final PredicateProperties properties;

  TermConstruction(String name, int arity) {
    this(name, arity, ONCE);
  }

  TermConstruction(String name, int arity, PredicateProperties properties) {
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
    return switch (this) {
      case FUNCTOR -> Structures.functor(context, args[0], args[1], args[2]);
      case UNIV -> Structures.univ(context, args[0], args[1]);
      case COMPOUND_NAME_ARITY -> Structures.nameAndArity(context, args[0], args[1], args[2]);
      case COMPOUND_NAME_ARGUMENTS ->
          Structures.nameAndArguments(context, args[0], args[1], args[2]);
      case COPY_TERM, DUPLICATE_TERM ->
          context.unify(args[1], context.fresh(Terms.copyWithConstraints(args[0])));
      case COPY_TERM_NAT -> context.unify(args[1], context.fresh(Terms.copy(args[0])));
      case TERM_VARIABLES -> context.unify(args[1], Lists.of(Terms.variables(args[0])));
      case TERM_VARIABLES_ONTO ->
          context.unify(args[1], Lists.of(Terms.variables(args[0]), args[2]));
      case NUMBER_VARIABLES -> numberVariables(context, args[0], Args.integer(args[1]), args[2]);
      case TERM_HASH ->
          !Terms.isGround(args[0]) || context.unify(args[1], Int.of(VariantHash.of(args[0])));
      case MISMATCH -> throw Args.mismatch(Args.atom(args[0]).name(), args[1]);
      case LIST_END -> context.unify(args[1], Lists.spine(args[0]).end());
      case KEPT -> context.unify(args[2], kept(Args.compound(args[0]), Args.compound(args[1])));
      case ONTO -> context.unify(args[2], onto(Args.list(args[0]), args[1]));
      case FREE_VARIABLES -> Bags.freeVariables(context, args[0], args[1], args[2], args[3]);
      case BAGS -> Bags.group(context, Args.list(args[0]), args[1]);
    };
  }

  @Override
  public boolean dependsOnIdentity(Term[] args) {
    return this == BAGS && Sorting.hasVariableKeys(args[0]);
  }

  private static Term onto(Term[] reversed, Term tail) {
    Term list = tail;
    for (Term element : reversed) {
      list = Struct.of(Functor.CONS, element, list);
    }
    return list;
  }

  private static Term kept(Struct words, Struct items) {
    List<Term> kept = new ArrayList<>();
    for (int i = 0; i < Math.min(items.arity(), (long) Short.SIZE * words.arity()); i++) {
      if ((Args.integer(words.arg(i / Short.SIZE)) >> (i % Short.SIZE) & 1) != 0) {
        kept.add(items.arg(i));
      }
    }
    return Lists.of(kept);
  }

  private static boolean numberVariables(Context context, Term term, long start, Term end) {
    List<Var> variables = Terms.variables(term);
    if (start > Long.MAX_VALUE - variables.size()) {
      throw PrologError.representation("int64_t");
    }
    long next = start;
    for (Var variable : variables) {
      if (!context.unify(variable, Struct.of("$VAR", Int.of(next++)))) {
        return false;
      }
    }
    return context.unify(end, Int.of(next));
  }
}
