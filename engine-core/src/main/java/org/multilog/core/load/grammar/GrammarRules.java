package org.multilog.core.load.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Translates grammar rules and their bodies. A malformed one throws a {@link PrologError}. */
public final class GrammarRules {
  /** The functor of a grammar rule. */
  public static final Functor RULE = Functor.of("-->", 2);

  private static final Functor BAR = Functor.of("|", 2);
  private static final Functor NOT = Functor.of("\\+", 1);
  private static final Functor BRACES = Functor.of("{}", 1);
  static final Functor QUALIFIED = Functor.of(":", 2);

  /** A part of a body, the lists before and after it, and the variable that stands for its goal. */
  private record Part(Term body, Term before, Term after, Var goal) {}

  private final Deque<Part> pending = new ArrayDeque<>();

  private GrammarRules() {}

  /** The clause {@code Head :- Body} for a rule {@code Head --> Body}. */
  public static Term translate(Term rule) {
    Struct arrow = (Struct) rule.deref();
    Var before = new Var();
    Var after = new Var();
    if (arrow.arg(0) instanceof Struct head && head.functor() == Functor.COMMA) {
      Var rest = new Var();
      Term body = translateBody(arrow.arg(1), before, rest);
      Term pushback = translateBody(head.arg(1), after, rest);
      return Struct.of(Functor.CLAUSE, head(head.arg(0), before, after), both(body, pushback));
    }
    return Struct.of(
        Functor.CLAUSE,
        head(arrow.arg(0), before, after),
        translateBody(arrow.arg(1), before, after));
  }

  /** The goal that holds when a body describes the difference of two lists. */
  public static Term translateBody(Term body, Term before, Term after) {
    if (isControl(body.deref()) && Terms.isCyclic(body)) {
      throw PrologError.representation("acyclic_term");
    }
    GrammarRules translation = new GrammarRules();
    Term goal = translation.later(body, before, after);
    while (!translation.pending.isEmpty()) {
      Part part = translation.pending.remove();
      part.goal().bind(translation.goalFor(part.body().deref(), part.before(), part.after()));
    }
    return goal.deref();
  }

  private static boolean isControl(Term body) {
    return body instanceof Struct struct
        && (isSequence(struct.functor())
            || isChoice(struct.functor())
            || struct.functor() == NOT
            || struct.functor() == QUALIFIED);
  }

  private static boolean isSequence(Functor functor) {
    return functor == Functor.COMMA
        || functor == Functor.IF_THEN
        || functor == Functor.SOFT_IF_THEN;
  }

  private static boolean isChoice(Functor functor) {
    return functor == Functor.SEMICOLON || functor == BAR;
  }

  /** Stands for the goal of a part, which is translated in its turn: no Java stack is used. */
  private Term later(Term body, Term before, Term after) {
    Var goal = new Var();
    pending.add(new Part(body, before, after, goal));
    return goal;
  }

  private Term goalFor(Term body, Term before, Term after) {
    if (body instanceof Var) {
      return Struct.of("phrase", body, before, after);
    }
    if (isTerminals(body)) {
      return terminals(body, before, after);
    }
    if (body == Atom.CUT) {
      return both(body, equal(before, after));
    }
    if (body == BRACES.name()) {
      return equal(before, after);
    }
    if (!(body instanceof Struct struct)) {
      return nonTerminal(body, before, after);
    }
    Functor functor = struct.functor();
    if (isSequence(functor)) {
      Var middle = new Var();
      return Struct.of(
          functor, later(struct.arg(0), before, middle), later(struct.arg(1), middle, after));
    }
    if (isChoice(functor)) {
      return Struct.of(
          Functor.SEMICOLON,
          later(struct.arg(0), before, after),
          later(struct.arg(1), before, after));
    }
    if (functor == NOT) {
      return both(Struct.of(NOT, later(struct.arg(0), before, new Var())), equal(before, after));
    }
    if (functor == BRACES) {
      return both(struct.arg(0), equal(before, after));
    }
    if (functor == QUALIFIED) {
      return Struct.of(QUALIFIED, struct.arg(0), later(struct.arg(1), before, after));
    }
    return nonTerminal(body, before, after);
  }

  private static Term head(Term head, Term before, Term after) {
    if (head instanceof Struct qualified && qualified.functor() == QUALIFIED) {
      return Struct.of(QUALIFIED, qualified.arg(0), nonTerminal(qualified.arg(1), before, after));
    }
    boolean braces = head instanceof Struct struct && struct.functor() == BRACES;
    if (braces || head == Atom.CUT || isControl(head) || isTerminals(head)) {
      throw PrologError.permission("define", "dcg_nonterminal", head);
    }
    return nonTerminal(head, before, after);
  }

  private static Term nonTerminal(Term term, Term before, Term after) {
    if (!(Args.callable(term) instanceof Struct call)) {
      return Struct.of(Functor.of((Atom) term, 2), before, after);
    }
    Term[] args = Arrays.copyOf(call.args(), call.arity() + 2);
    args[call.arity()] = before;
    args[call.arity() + 1] = after;
    return Struct.of(Functor.of(call.functor().name(), args.length), args);
  }

  private static boolean isTerminals(Term term) {
    return term == Atom.NIL || term instanceof Str || Lists.isCons(term);
  }

  private static Term terminals(Term list, Term before, Term after) {
    List<Term> elements = new ArrayList<>();
    if (list instanceof Str text) {
      for (int i = 0; i < text.value().length(); i = text.value().offsetByCodePoints(i, 1)) {
        elements.add(Int.of(text.value().codePointAt(i)));
      }
    } else if (Lists.spine(list).end() instanceof Var) {
      return Struct.of("$append", list, after, before);
    } else if (Lists.isList(list)) {
      Collections.addAll(elements, Args.list(list));
    } else {
      throw PrologError.type("list_or_partial_list", list);
    }
    return equal(before, Lists.of(elements, after));
  }

  private static Term both(Term first, Term second) {
    return Struct.of(Functor.COMMA, first, second);
  }

  private static Term equal(Term left, Term right) {
    return Struct.of(Functor.EQUALS, left, right);
  }
}
