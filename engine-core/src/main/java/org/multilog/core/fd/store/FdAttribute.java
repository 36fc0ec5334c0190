package org.multilog.core.fd.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.DomainSyntax;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A view of {@code '$fd'(Domain, OnValue, OnChange)}, the attribute of a constrained variable. The
 * two lists hold the postings that wait for its value and for any change.
 */
public final class FdAttribute {
  static final Atom MODULE = Atom.of("clpfd");
  static final int DOMAIN = 0;
  static final int ON_VALUE = 1;
  static final int ON_CHANGE = 2;

  private static final Functor FUNCTOR = Functor.of("$fd", 3);

  private FdAttribute() {}

  /** The domain of a variable or an integer. */
  public static Domain domain(Term term) {
    Term value = term.deref();
    if (!(value instanceof Var)) {
      return Domain.of(Bound.of(value));
    }
    Struct attribute = of(value);
    return attribute == null ? Domain.ALL : (Domain) attribute.arg(DOMAIN);
  }

  /** The number of constraints that wait on a term. */
  public static int degree(Term term) {
    return postings(of(term)).size();
  }

  /** The domain of a variable as a goal, and each constraint whose first variable it is. */
  public static List<Term> residualGoals(Term variable) {
    List<Term> goals = new ArrayList<>();
    List<Posting> postings = postings(of(variable));
    if (postings.isEmpty() || !domain(variable).equals(Domain.ALL)) {
      goals.add(Struct.of("in", variable, DomainSyntax.toTerm(domain(variable))));
    }
    for (Posting posting : postings) {
      Term[] args = posting.args();
      int first = 0;
      while (!(args[first] instanceof Var)) {
        first++;
      }
      if (args[first] == variable) {
        goals.add(posting.constraint().goal(args));
      }
    }
    return goals;
  }

  static Struct create(Domain domain) {
    return Struct.of(FUNCTOR, domain, Atom.NIL, Atom.NIL);
  }

  /** The attribute of a dereferenced term, if it has one. */
  static @Nullable Struct of(Term term) {
    Term value = term instanceof AttributedVar variable ? variable.attribute(MODULE) : null;
    return value == null ? null : checked(value);
  }

  /** A program can put anything under our name. */
  static Struct checked(Term value) {
    if (value.deref() instanceof Struct attribute
        && attribute.functor() == FUNCTOR
        && attribute.arg(DOMAIN) instanceof Domain) {
      return attribute;
    }
    throw PrologError.type("clpfd_attribute", value);
  }

  /** Whether another module watches a variable, so that Prolog must hear of its binding. */
  static boolean hasForeign(Var variable) {
    return variable instanceof AttributedVar attributed
        && attributed.attributes() instanceof Struct first
        && (first.arg(0) != MODULE || first.arg(2) != Atom.NIL);
  }

  /** The live postings of an attribute, each once. */
  static List<Posting> postings(@Nullable Struct attribute) {
    Map<Term, Posting> live = new LinkedHashMap<>();
    for (int list = ON_VALUE; attribute != null && list <= ON_CHANGE; list++) {
      for (Term rest = attribute.arg(list); rest instanceof Struct cell; rest = cell.arg(1)) {
        Posting posting = new Posting((Struct) cell.arg(0));
        if (posting.isLive()) {
          live.put(posting.done(), posting);
        }
      }
    }
    return new ArrayList<>(live.values());
  }
}
