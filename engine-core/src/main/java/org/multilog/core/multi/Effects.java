package org.multilog.core.multi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.Comparison;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.region.Program;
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
final class Effects {
  /** It reads a dynamic predicate. */
  static final int READS = 1;

  /** It is not pure. */
  static final int IMPURE = 2;

  /** It changes the database. */
  static final int WRITES = 4;

  /** It changes a term in place, so the identity of terms matters to it. */
  static final int MUTATES = 8;

  /** It calls a goal that is not known until then. */
  static final int CALLS_UNKNOWN = 16;

  /** The most arguments that a library adds to a closure. */
  private static final int MOST_ADDED = 4;

  /** What some goals do themselves, and the predicates that they call. */
  private static final class Summary {
    private final Set<Functor> callees = new HashSet<>();
    private int effects;
  }

  private final Program program;
  private final IdentityHashMap<Definition, Summary> summaries = new IdentityHashMap<>();
  private final Map<Functor, Integer> totals = new HashMap<>();
  private long version;

  Effects(Program program) {
    this.program = program;
  }

  /** The effects of a goal, as bits. */
  int of(Term goal) {
    if (version != program.version()) {
      version = program.version();
      totals.clear();
      if (summaries.size() > 1 << 12) {
        summaries.clear();
      }
    }
    Summary summary = new Summary();
    scan(goal, summary, false);
    int effects = summary.effects;
    for (Functor callee : summary.callees) {
      effects |= total(callee);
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
    Deque<Functor> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      if (program.definition(pending.pop()) instanceof Definition.Clauses clauses) {
        Summary summary = summary(clauses);
        effects |=
            clauses.library() && !withClosures ? summary.effects & ~CALLS_UNKNOWN : summary.effects;
        for (Functor callee : summary.callees) {
          if (seen.add(callee)) {
            pending.push(callee);
          }
        }
      }
    }
    return effects;
  }

  private Summary summary(Definition.Clauses clauses) {
    Summary summary = summaries.get(clauses);
    if (summary == null) {
      summary = new Summary();
      summaries.put(clauses, summary);
      summary.effects = clauses.dynamic() ? READS : 0;
      for (Rule rule : clauses.rules()) {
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
      summary.effects |= ofBuiltin(found.builtin().effect(), functor, args);
    } else if (definition instanceof Definition.Control control) {
      summary.effects |= ofBuiltin(control.effect(), functor, new Term[0]);
      scanControl(name.name(), args, added, summary, inLibrary);
    } else if (definition instanceof Definition.Clauses clauses) {
      summary.callees.add(functor);
      if (clauses.library() && !inLibrary && (reach(functor, true) & CALLS_UNKNOWN) != 0) {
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

  private static int ofBuiltin(Effect effect, Functor functor, Term[] args) {
    String name = functor.name().name();
    if (effect == Effect.PURE) {
      boolean evaluates = name.equals("is") || Comparison.of(functor) != null;
      return evaluates && !isPure(args) ? IMPURE : 0;
    }
    // A library calls it by another name, and only on terms of its own.
    int mutates = name.equals("setarg") || name.equals("nb_setarg") ? MUTATES : 0;
    return IMPURE | mutates | (effect == Effect.DATABASE ? WRITES : 0);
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
