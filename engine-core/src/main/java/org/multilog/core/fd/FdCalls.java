package org.multilog.core.fd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.fd.constraint.Cardinality;
import org.multilog.core.fd.constraint.ChangeSignal;
import org.multilog.core.fd.constraint.Circuit;
import org.multilog.core.fd.constraint.Cumulative;
import org.multilog.core.fd.constraint.Distinct;
import org.multilog.core.fd.constraint.Element;
import org.multilog.core.fd.constraint.FormulaReader;
import org.multilog.core.fd.constraint.Tuples;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.DomainSyntax;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.FlatNetwork;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** Carries out the {@link FdBuiltins}. */
final class FdCalls {
  /** One variable with no more values than this is labelled sooner than its network is compiled. */
  private static final Bound FEW_VALUES = Bound.of(64);

  /** A leaf of a search in the store costs about as much as compiling so many constraints. */
  private static final Bound CONSTRAINTS_PER_LEAF = Bound.of(4);

  private FdCalls() {}

  static boolean call(FdBuiltins builtin, Machine machine, Term[] args) {
    Bounds outer = AlarmBounds.enter(machine);
    try {
      return dispatch(builtin, machine, args);
    } catch (PrologError error) {
      throw error.raisedBy(publicName(builtin, args[0]));
    } finally {
      Watch.enter(outer);
    }
  }

  static Labeling labeling(Machine machine, Term[] args) {
    if (!(args[0] instanceof FlatNetwork network)) {
      throw Args.mismatch("clpfd_network", args[0]);
    }
    return new Labeling(machine, network, args[1], args[2]);
  }

  private static boolean dispatch(FdBuiltins builtin, Machine machine, Term[] args) {
    Term first = args[0];
    return switch (builtin) {
      case POST, INS, GLOBAL, UNIFY -> {
        ConstraintStore store = new ConstraintStore(machine);
        yield change(builtin, store, args) && store.propagate();
      }
      case GOALS -> machine.unify(args[1], Lists.of(FdAttribute.residualGoals(first)));
      case DOMAIN -> machine.unify(args[1], DomainSyntax.toTerm(FdAttribute.domain(first)));
      case DEGREE -> machine.unify(args[1], Int.of(FdAttribute.degree(first)));
      case MEASURE -> machine.unify(args[1], measures(DomainSyntax.parse(first)));
      case OPTIONS -> {
        Term objectives = Lists.of(new LabelingOptions(first).objectives);
        for (Term variable : Args.list(args[1])) {
          if (!FdAttribute.domain(variable).isFinite()) {
            throw PrologError.instantiation();
          }
        }
        yield machine.unify(args[2], objectives);
      }
      case SELECT -> {
        List<Term> open = open(first);
        Selection selection = new LabelingOptions(args[1]).heuristic().selection();
        yield !open.isEmpty()
            && machine.unify(args[2], Lists.of(open))
            && machine.unify(args[3], StoreChoice.select(open, selection));
      }
      case BRANCHES ->
          machine.unify(
              args[2], StoreChoice.branches(first, new LabelingOptions(args[1]).heuristic()));
      case NETWORK -> {
        FlatNetwork network = compile(open(first));
        yield network != null && machine.unify(args[1], network);
      }
      case MINIMUM -> {
        Term least = labeling(machine, args).minimum(args[3]);
        yield least != null && machine.unify(args[4], least);
      }
    };
  }

  private static boolean change(FdBuiltins builtin, ConstraintStore store, Term[] args) {
    if (builtin == FdBuiltins.INS) {
      Term[] variables = Args.list(args[0]);
      Domain domain = DomainSyntax.parse(args[1]);
      boolean consistent = true;
      for (Term variable : variables) {
        consistent &= store.narrow(variable, domain);
      }
      return consistent;
    }
    if (builtin == FdBuiltins.GLOBAL) {
      postGlobal(store, Args.compound(args[0]));
      return true;
    }
    return builtin == FdBuiltins.POST
        ? FormulaReader.post(store, args[0])
        : store.inherit(args[0], args[1]);
  }

  private static void postGlobal(ConstraintStore store, Struct goal) {
    Term[] terms = Args.list(goal.arg(0));
    Term last = goal.arg(goal.arity() - 1);
    switch (goal.functor().name().name()) {
      case "all_different" -> store.post(new Distinct(false), terms);
      case "all_distinct" -> store.post(new Distinct(true), terms);
      case "element" -> store.post(new Element(), terms);
      case "circuit" -> store.post(new Circuit(), terms);
      case "global_cardinality" -> store.post(new Cardinality(Args.list(last)), terms);
      case "cumulative" -> store.post(new Cumulative(Bound.of(last)), terms);
      case "signal" -> store.post(new ChangeSignal(FdAttribute.domain(terms[0])), terms);
      case "tuples_in" -> Tuples.post(store, goal.arg(0), last);
      default -> throw PrologError.domain("clpfd_constraint", goal);
    }
  }

  /** Null if the network does not fit, or if the whole search may cost less than compiling it. */
  private static @Nullable FlatNetwork compile(List<Term> open) {
    Bound leaves = Bound.ONE;
    for (int i = 0; i < open.size() && leaves.isSmall(); i++) {
      leaves = leaves.times(FdAttribute.domain(open.get(i)).size());
    }
    if (open.size() == 1 && !FEW_VALUES.isBelow(leaves)) {
      return null;
    }
    Bound affordable = leaves.times(CONSTRAINTS_PER_LEAF);
    return FlatNetwork.around(open, affordable.isSmall() ? affordable.toLong() : Long.MAX_VALUE);
  }

  private static Term measures(Domain domain) {
    Domain ends = domain.isEmpty() ? Domain.ALL : domain;
    return Struct.of(
        "measures",
        DomainSyntax.toTerm(domain),
        ends.min().toTerm(),
        ends.max().toTerm(),
        domain.size().toTerm());
  }

  private static List<Term> open(Term variables) {
    List<Term> open = new ArrayList<>();
    for (Term term : Args.list(variables)) {
      if (term instanceof Var) {
        open.add(term);
      }
    }
    return open;
  }

  /** The predicate of the library that an error should name. */
  private static Functor publicName(FdBuiltins builtin, Term first) {
    return switch (builtin) {
      case POST -> first instanceof Struct formula ? formula.functor() : builtin.functor();
      case GLOBAL -> {
        String name = first instanceof Struct goal ? goal.functor().name().name() : "";
        yield name.equals("element") ? Functor.of(name, 3) : Goals.functor(first);
      }
      case INS -> Functor.of("ins", 2);
      case UNIFY -> Functor.EQUALS;
      case GOALS, DOMAIN, DEGREE, MEASURE -> Functor.of("fd_dom", 2);
      case OPTIONS, SELECT, BRANCHES, NETWORK, MINIMUM -> Functor.of("labeling", 2);
    };
  }
}
