package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.Comparison;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.region.Program;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Subterms;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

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

  /** The most arguments that a library adds to a closure. */
  private static final int MOST_ADDED = 4;

  private static final Set<String> GRAMMAR_CONTROL =
      Set.of(",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1", ":/2");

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
  boolean isImpure(Term goal) {
    return (of(goal, new HashSet<>()) & IMPURE) != 0;
  }

  /** The number of goals that it has read so far. */
  long scanned() {
    return scanned;
  }

  /** Adds to a set the structures that a goal is seen to change in place. */
  void addMutated(Term goal, Set<Term> mutated) {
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

  /** The effects of a predicate and of all that it reaches, but for the closures of a library. */
  private int total(Functor predicate) {
    Integer known = totals.get(predicate);
    if (known == null) {
      known = reach(predicate, false);
      totals.put(predicate, known);
    }
    return known;
  }

  private int reach(Functor predicate, boolean withClosures) {
    int effects = 0;
    Set<Functor> seen = new HashSet<>(List.of(predicate));
    List<Functor> pending = new ArrayList<>(seen);
    for (int i = 0; i < pending.size(); i++) {
      if (program.definition(pending.get(i)) instanceof Definition.Clauses clauses) {
        Summary summary = summary(pending.get(i), clauses);
        effects |=
            clauses.library() && !withClosures ? summary.effects & ~CALLS_UNKNOWN : summary.effects;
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
        scan(rule.body(), summary, clauses.library());
      }
    }
    return summary;
  }

  private void scan(Term body, Summary summary, boolean inLibrary) {
    Term goal = body.deref();
    while (goal instanceof Struct both && both.functor() == Functor.COMMA) {
      scan(both.arg(0), summary, inLibrary);
      goal = both.arg(1);
    }
    if (goal != Atom.TRUE) {
      scanClosure(goal, 0, summary, inLibrary);
    }
  }

  private void scanClosure(Term closure, int added, Summary summary, boolean inLibrary) {
    scanned++;
    Term[] args = closure instanceof Struct struct ? struct.args() : new Term[0];
    Atom name =
        closure instanceof Struct struct
            ? struct.functor().name()
            : closure instanceof Atom atom ? atom : null;
    if (name == null) {
      summary.effects |= closure instanceof Var ? CALLS_UNKNOWN : 0;
      return;
    }
    Functor functor = Functor.of(name, args.length + added);
    Definition definition = program.definition(functor);
    if (definition instanceof Definition.Native found) {
      scanBuiltin(found.builtin(), functor, args, summary);
    } else if (definition instanceof Definition.Control control) {
      summary.effects |= bits(control.effect());
      scanControl(name.name(), args, added, summary, inLibrary);
    } else if (definition instanceof Definition.Clauses clauses) {
      summary.callees.add(functor);
      if (clauses.library() && !inLibrary && name.name().equals("phrase") && args.length > 0) {
        scanGrammar(args[0].deref(), summary);
      } else if (clauses.library() && !inLibrary && (reach(functor, true) & CALLS_UNKNOWN) != 0) {
        scanClosures(args, summary);
      }
    }
  }

  private void scanControl(
      String name, Term[] args, int added, Summary summary, boolean inLibrary) {
    if (added > 0) {
      summary.effects |= CALLS_UNKNOWN;
    } else if (name.equals("call")) {
      scanClosure(args[0].deref(), args.length - 1, summary, inLibrary);
    } else {
      for (int i = 0; i < args.length; i++) {
        if (isGoal(name, i)) {
          scan(args[i], summary, inLibrary);
        }
      }
    }
  }

  private static boolean isGoal(String construct, int position) {
    return switch (construct) {
      case "findall", "aggregate_all", ":" -> position == 1;
      case "catch" -> position != 1;
      case "$clauses" -> position == 0;
      default -> !construct.equals("throw");
    };
  }

  private void scanGrammar(Term body, Summary summary) {
    if (body instanceof Struct part && part.functor() == Functor.of("{}", 1)) {
      scan(part.arg(0), summary, false);
    } else if (body instanceof Struct part && GRAMMAR_CONTROL.contains(part.functor().toString())) {
      for (int i = 0; i < part.arity(); i++) {
        scanGrammar(part.arg(i), summary);
      }
    } else if (!Lists.isCons(body) && body != Atom.NIL && body != Atom.CUT) {
      scanClosure(body, 2, summary, false);
    }
  }

  /** The goals that a library could make of a term, if it took it for a closure. */
  static List<Term> callsOf(Term closure) {
    List<Term> goals = new ArrayList<>();
    Term[] own = closure instanceof Struct struct ? struct.args() : new Term[0];
    Term name = closure instanceof Struct struct ? struct.functor().name() : closure;
    for (int added = 0; added <= MOST_ADDED && name instanceof Atom atom; added++) {
      Term[] args = Arrays.copyOf(own, own.length + added);
      Arrays.fill(args, own.length, args.length, new Var());
      goals.add(args.length == 0 ? atom : new Struct(Functor.of(atom, args.length), args));
    }
    return goals;
  }

  /** Any argument of a library predicate that calls closures may be one. It is mostly the first. */
  private void scanClosures(Term[] args, Summary summary) {
    boolean named = false;
    for (int i = 0; i < args.length; i++) {
      Term arg = args[i].deref();
      while (arg instanceof Struct quantified && quantified.functor() == Functor.of("^", 2)) {
        arg = quantified.arg(1);
      }
      if (arg instanceof Var) {
        summary.effects |= !named && i < 2 ? CALLS_UNKNOWN : 0;
      } else if (!Lists.isCons(arg) && !(arg instanceof Num)) {
        named = true;
        for (int added = 0; added <= MOST_ADDED; added++) {
          scanClosure(arg, added, summary, false);
        }
      }
    }
  }

  private static void scanBuiltin(Builtin builtin, Functor called, Term[] args, Summary summary) {
    summary.effects |= bits(builtin.effect());
    String name = builtin.functor().name().name();
    if (name.equals("is") || Comparison.of(builtin.functor()) != null) {
      summary.effects |= isPure(args) ? 0 : IMPURE;
    } else if (name.endsWith("setarg")) {
      if (args.length > 1 && args[1].deref() instanceof Struct target) {
        summary.mutated.add(target);
      } else {
        // Libraries call builtins by another name.
        summary.effects |= called == builtin.functor() ? 0 : KEEPS_STATE;
      }
    }
  }

  private static int bits(Effect effect) {
    return effect == Effect.PURE ? 0 : IMPURE;
  }

  private static boolean isPure(Term[] expressions) {
    for (Term expression : expressions) {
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
    }
    return true;
  }
}
