package org.multilog.core.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.region.Program;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PredicateProperties.Argument;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Subterms;

/**
 * Finds out what a goal may do beyond binding variables, by reading the clauses that it can reach.
 */
public final class Effects {
  /** It is not pure. */
  private static final int IMPURE = 1;

  /** It calls a goal that is not known until then. */
  private static final int CALLS_UNKNOWN = 2;

  /** A library changes in place a term of its own, or one that it was given directly. */
  private static final int KEEPS_STATE = 4;

  /** The most goals that are read of one body. A cyclic closure would make new ones for ever. */
  private static final int MOST_GOALS = 1 << 17;

  /** What some goals do themselves, and the predicates that they call. */
  private static final class Summary {
    private final Set<Functor> callees = new HashSet<>();
    private final List<Term> mutated = new ArrayList<>();
    private int effects;

    /** The clauses that it was read from, if it is of a predicate. */
    private @Nullable Definition source;
  }

  private final Program program;
  private final Map<Functor, Summary> summaries = new HashMap<>();
  private final Map<Functor, Integer> totals = new HashMap<>();
  private long version;
  private long scanned;

  public Effects(Program program) {
    this.program = program;
  }

  /** Whether a goal is known to touch no state, apart from reading the database. */
  public boolean isFreeOfSideEffects(Term goal) {
    return of(goal, new HashSet<>()) == 0;
  }

  /** Whether a goal is seen to reach a side effect. One that is not may still call one. */
  public boolean isImpure(Term goal) {
    return (of(goal, new HashSet<>()) & IMPURE) != 0;
  }

  /** The predicates that a goal is seen to reach, defined or not, apart from the builtins. */
  public Set<Functor> reachedBy(Term goal) {
    Summary summary = new Summary();
    scan(goal, summary, false);
    Set<Functor> reached = new HashSet<>();
    reach(summary.callees, reached);
    return reached;
  }

  /** The number of goals that it has read so far. */
  public long scanned() {
    return scanned;
  }

  /** Adds to a set the structures that a goal is seen to change in place. */
  public void addMutated(Term goal, Set<Term> mutated) {
    of(goal, mutated);
  }

  private int of(Term goal, Set<Term> mutated) {

    if (version != program.version()) {
      version = program.version();
      totals.clear();
    }
    Summary summary = new Summary();
    scan(goal, summary, false);
    int effects = summary.effects;
    for (Functor callee : summary.callees) {
      effects |= total(callee);
    }
    mutated.addAll(summary.mutated);
    if ((effects & KEEPS_STATE) != 0 && goal.deref() instanceof Struct call) {
      for (int i = 0; i < call.arity(); i++) {
        if (call.arg(i) instanceof Struct argument) {
          mutated.add(argument);
        }
      }
    }
    return effects;
  }

  /**
   * The effects of a predicate and of all that it reaches. The unknown goals of a library are those
   * that it declares as arguments, and were read where it is called.
   */
  private int total(Functor predicate) {
    Integer known = totals.get(predicate);
    if (known != null) {
      return known;
    }
    int effects = reach(List.of(predicate), new HashSet<>());
    totals.put(predicate, effects);
    return effects;
  }

  /** Adds to a set some predicates and all that they reach, and gives the effects of those. */
  private int reach(Collection<Functor> predicates, Set<Functor> seen) {
    int effects = 0;
    seen.addAll(predicates);
    List<Functor> pending = new ArrayList<>(predicates);
    for (int i = 0; i < pending.size(); i++) {
      if (program.definition(pending.get(i)) instanceof Definition.Clauses clauses) {
        Summary summary = summary(pending.get(i), clauses);
        effects |= clauses.library() ? summary.effects & ~CALLS_UNKNOWN : summary.effects;
        for (Functor callee : summary.callees) {
          if (seen.add(callee)) {
            pending.add(callee);
          }
        }
      }
    }
    return effects;
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  private Summary summary(Functor predicate, Definition.Clauses clauses) {
    Summary summary = summaries.get(predicate);
    if (summary == null || summary.source != clauses) {
      summary = new Summary();
      summary.source = clauses;
      summaries.put(predicate, summary);

      for (Rule rule : clauses.withBodies()) {
        if (rule.body() != Atom.TRUE) {
          scan(rule.body(), summary, clauses.library());
        }
      }
    }
    return summary;
  }

  private void scan(Term body, Summary summary, boolean inLibrary) {
    List<Term> pending = new ArrayList<>(List.of(body));
    // A goal may share its parts, or be one of them.
    Set<Term> entered = new HashSet<>();
    while (!pending.isEmpty()) {
      Term goal = pending.remove(pending.size() - 1).deref();
      if (goal instanceof Var || entered.size() > MOST_GOALS) {
        summary.effects |= CALLS_UNKNOWN;
      } else if (goal instanceof Atom name) {
        scanCall(Functor.of(name, 0), summary);
      } else if (goal instanceof Struct call && entered.add(call)) {
        PredicateProperties properties = scanCall(call.functor(), summary);
        scanArguments(call, properties, summary, inLibrary);
        pending.addAll(MetaCalls.of(call, properties));
      }
    }
  }

  private PredicateProperties scanCall(Functor functor, Summary summary) {
    Watch.step(scanned++);
    Definition definition = program.definition(functor);
    if (definition instanceof Definition.Clauses || definition instanceof Definition.Unknown) {
      summary.callees.add(functor);
    }
    PredicateProperties properties = definition.properties();
    summary.effects |= properties.isPure() ? 0 : IMPURE;
    return properties;
  }

  private static void scanArguments(
      Struct call, PredicateProperties properties, Summary summary, boolean inLibrary) {
    for (int i = 0; i < call.arity(); i++) {
      Argument kind = properties.argument(i);
      if (kind == Argument.EXPRESSION && !isPure(call.arg(i))) {
        summary.effects |= IMPURE;
      } else if (kind == Argument.ASSIGNED && call.arg(i) instanceof Struct target) {
        summary.mutated.add(target);
      } else if (kind == Argument.ASSIGNED && inLibrary) {
        summary.effects |= KEEPS_STATE;
      }
    }
  }

  private static boolean isPure(Term expression) {
    for (Subterms parts = new Subterms(expression); parts.hasNext(); ) {
      Term part = parts.next();
      Functor functor =
          part instanceof Struct struct
              ? struct.functor()
              : part instanceof Atom atom ? Functor.of(atom, 0) : null;
      if (functor != null && Arithmetic.isEvaluable(functor) && !Arithmetic.isPure(functor)) {
        return false;
      }
    }
    return true;
  }
}
