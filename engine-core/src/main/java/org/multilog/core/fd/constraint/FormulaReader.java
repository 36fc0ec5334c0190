package org.multilog.core.fd.constraint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.DomainSyntax;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/**
 * Posts relations, and Boolean formulas over them. A connective becomes a linear relation between
 * the truth values of its parts:
 *
 * <pre>X #&lt; 3 #\/ Y #= 1    A + B #&gt;= 1, A #&lt;==&gt; X #&lt; 3, B #&lt;==&gt; Y #= 1</pre>
 */
public final class FormulaReader {
  private static final Term FALSE = Int.of(0);
  private static final Functor ABS = Functor.of("abs", 1);

  /** A formula whose truth value is to be tied to a variable, or is 0 or 1. */
  private record Claim(Term formula, Term truth) {}

  private final ConstraintStore store;
  private final Term whole;
  private final Deque<Claim> claims = new ArrayDeque<>();
  private long steps;

  private FormulaReader(ConstraintStore store, Term whole) {
    this.store = store;
    this.whole = whole;
  }

  /** Posts that a formula holds. False if that is already seen to be impossible. */
  public static boolean post(ConstraintStore store, Term formula) {
    FormulaReader reader = new FormulaReader(store, formula);
    reader.claim(formula, Linear.TRUE);
    while (!reader.claims.isEmpty()) {
      reader.step();
      Claim next = reader.claims.removeFirst();
      if (!reader.tie(next.formula().deref(), next.truth().deref())) {
        return false;
      }
    }
    return true;
  }

  private void step() {
    Watch.step(steps);
    if (steps++ == ExpressionReader.STEPS_BEFORE_CYCLE_CHECK && Terms.isCyclic(whole)) {
      throw invalid(whole);
    }
  }

  private boolean claim(Term formula, Term truth) {
    return claims.add(new Claim(formula, truth));
  }

  private boolean tie(Term formula, Term truth) {
    if (isTruthValue(formula)) {
      return store.narrow(formula, Domain.BOOLEAN) && store.unify(formula, truth);
    }
    if (!(formula instanceof Struct struct) || struct.arity() > 2) {
      throw invalid(formula);
    }
    String name = struct.functor().name().name();
    Term left = struct.arg(0);
    if (struct.arity() == 1) {
      if (ExpressionReader.isMarker(struct)) {
        return store.narrow(left, Domain.BOOLEAN) && store.unify(left, truth);
      }
      if (name.equals("#\\")) {
        return claim(left, opposite(truth));
      }
      throw invalid(formula);
    }
    Term right = struct.arg(1);
    return switch (name) {
      case "#=" -> compare(left, Relator.EQUAL, right, Bound.ZERO, truth);
      case "#\\=" -> differ(left, right, truth);
      case "#=<" -> compare(left, Relator.AT_MOST, right, Bound.ZERO, truth);
      case "#<" -> compare(left, Relator.AT_MOST, right, Bound.ONE, truth);
      case "#>=" -> compare(right, Relator.AT_MOST, left, Bound.ZERO, truth);
      case "#>" -> compare(right, Relator.AT_MOST, left, Bound.ONE, truth);
      case "in" -> member(left, DomainSyntax.parse(right), truth);
      case "in_set" -> member(left, DomainSyntax.parseSet(right), truth);
      case "tuples_in" -> claim(Tuples.asFormula(left, right), truth);
      case "#/\\" -> junction(parts(struct), true, truth);
      case "#\\/" -> junction(parts(struct), false, truth);
      case "#==>" -> connect(left, Relator.AT_MOST, right, truth);
      case "#<==" -> connect(right, Relator.AT_MOST, left, truth);
      case "#<==>" -> connect(left, Relator.EQUAL, right, truth);
      case "#\\" -> connect(left, Relator.UNEQUAL, right, truth);
      default -> throw invalid(formula);
    };
  }

  /** Ties a truth value to whether {@code Left + gap} compares so with {@code Right}. */
  private boolean compare(Term left, Relator relator, Term right, Bound gap, Term truth) {
    ExpressionReader reader = new ExpressionReader(store, !truth.equals(Linear.TRUE));
    LinearForm difference = reader.read(left).minus(reader.read(right)).add(gap);
    if (reader.conditions.isEmpty()) {
      return difference.post(store, relator, truth);
    }
    Term holds = newTruthValue();
    reader.conditions.add(holds);
    return difference.post(store, relator, holds)
        && atLeast(reader.conditions.size(), reader.conditions, truth);
  }

  /** {@code abs(E) #\= 2} is {@code E #\= 2, E #\= -2}, which need no variable for either part. */
  private boolean differ(Term left, Term right, Term truth) {
    if (truth.equals(Linear.TRUE)
        && left instanceof Struct absolute
        && absolute.functor() == ABS
        && right instanceof Int distance
        && distance.value() > 0) {
      LinearForm form = new ExpressionReader(store, false).read(absolute.arg(0));
      Bound gap = Bound.of(distance);
      return form.add(gap).post(store, Relator.UNEQUAL, truth)
          && form.add(gap.plus(gap).negate()).post(store, Relator.UNEQUAL, truth);
    }
    return compare(left, Relator.UNEQUAL, right, Bound.ZERO, truth);
  }

  private boolean member(Term variable, Domain set, Term truth) {
    Verdict verdict = Membership.settle(store, variable, set, truth);
    if (verdict == Verdict.PENDING) {
      store.post(new Membership(set), variable, truth);
    }
    return verdict != Verdict.FAILED && store.narrow(variable, Domain.ALL);
  }

  private boolean connect(Term left, Relator relator, Term right, Term truth) {
    if (relator == Relator.EQUAL && truth.equals(Linear.TRUE)) {
      Term shared = newTruthValue();
      return claim(left, shared) && claim(right, shared);
    }
    LinearForm difference = LinearForm.of(truthOf(left)).add(Bound.MINUS_ONE, truthOf(right));
    return difference.post(store, relator, truth);
  }

  private boolean junction(List<Term> parts, boolean all, Term truth) {
    boolean each = truth.equals(all ? Linear.TRUE : FALSE);
    Term union = all ? null : asMembership(parts);
    if (union != null) {
      return claim(union, truth);
    }
    List<Term> truths = new ArrayList<>();
    for (Term part : parts) {
      if (each) {
        claim(part, truth);
      } else {
        truths.add(truthOf(part));
      }
    }
    return each || atLeast(all ? parts.size() : 1, truths, truth);
  }

  /** {@code X #= 1 #\/ X in 5..7} is {@code X in 1 \/ 5..7}, which gives X a domain. */
  private static @Nullable Term asMembership(List<Term> disjuncts) {
    Term variable = null;
    Term union = null;
    for (Term disjunct : disjuncts) {
      if (!(disjunct instanceof Struct relation && relation.arity() == 2)
          || !(relation.arg(0) instanceof Var)
          || (variable != null && relation.arg(0) != variable)) {
        return null;
      }
      String name = relation.functor().name().name();
      if (!name.equals("in") && !(name.equals("#=") && Terms.isInteger(relation.arg(1)))) {
        return null;
      }
      variable = relation.arg(0);
      union = union == null ? relation.arg(1) : Struct.of("\\/", union, relation.arg(1));
    }
    return Struct.of("in", Objects.requireNonNull(variable), Objects.requireNonNull(union));
  }

  private boolean atLeast(int count, List<Term> truths, Term truth) {
    LinearForm shortfall = new LinearForm().add(Bound.of(count));
    for (Term each : truths) {
      shortfall.add(Bound.MINUS_ONE, each);
    }
    return shortfall.post(store, Relator.AT_MOST, truth);
  }

  /** The operands of a chain of one connective, from left to right. */
  private List<Term> parts(Struct chain) {
    List<Term> parts = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(chain);
    while (!pending.isEmpty()) {
      step();
      Term next = pending.pop();
      if (next instanceof Struct link && link.functor() == chain.functor()) {
        pending.push(link.arg(1));
        pending.push(link.arg(0));
      } else {
        parts.add(next);
      }
    }
    return parts;
  }

  private Term truthOf(Term formula) {
    Term truth = newTruthValue();
    claim(formula, truth);
    return truth;
  }

  private Term opposite(Term truth) {
    Term opposite = newTruthValue();
    LinearForm.of(truth)
        .add(Bound.ONE, opposite)
        .add(Bound.MINUS_ONE)
        .post(store, Relator.EQUAL, Linear.TRUE);
    return opposite;
  }

  private Term newTruthValue() {
    Var truth = new Var();
    store.narrow(truth, Domain.BOOLEAN);
    return truth;
  }

  private static boolean isTruthValue(Term term) {
    return term instanceof Var || term.equals(FALSE) || term.equals(Linear.TRUE);
  }

  private static PrologError invalid(Term culprit) {
    return PrologError.domain("clpfd_reifiable_expression", culprit);
  }
}
