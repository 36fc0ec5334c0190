package org.multilog.core.multi;

import java.util.ArrayList;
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
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Subterms;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Finds out what a goal may do beyond binding variables, by reading the clauses that it can reach.
 */
public final class Effects {
  /** It reads a dynamic predicate. */
  static final int READS = 1;

  /** It is not pure. */
  static final int IMPURE = 2;

  /** It changes the database. */
  static final int WRITES = 4;

  /** It changes in place a term that is not known until then, which may be any. */
  static final int MUTATES = 8;

  /** It calls a goal that is not known until then. */
  static final int CALLS_UNKNOWN = 16;

  /** A library changes in place a term of its own, or one that it was given directly. */
  private static final int KEEPS_STATE = 32;

  /** It has a clause that recurses twice, so its lanes would seldom have the same goals left. */
  static final int BRANCHES = 64;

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

  public Effects(Program program) {
    this.program = program;
  }

  /** Whether a goal is known to touch no state, apart from reading the database. */
  public boolean isFreeOfSideEffects(Term goal) {
    return (of(goal) & ~READS) == 0;
  }

  /** The effects of a goal, as bits. */
  int of(Term goal) {
    return of(goal, new HashSet<>());
  }

  /** As {@link #of(Term)}, and adds to a set the structures that the goal is seen to change. */
  int of(Term goal, Set<Term> mutated) {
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
        mutated.add(call.arg(i));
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
      summary.effects = clauses.dynamic() ? READS : 0;
      for (Rule rule : clauses.withBodies()) {
        scan(rule.body(), summary, clauses.library());
        summary.effects |= recursions(rule.head().deref(), rule.body().deref()) > 1 ? BRANCHES : 0;
      }
    }
    return summary;
  }

  /** The most calls of a head's predicate on one path through a body. */
  private static int recursions(Term head, Term body) {
    if (!(body instanceof Struct goal)) {
      return 0;
    }
    Functor functor = goal.functor();
    if (functor == Functor.COMMA || functor == Functor.IF_THEN || functor == Functor.SEMICOLON) {
      int left = recursions(head, goal.arg(0));
      int right = recursions(head, goal.arg(1));
      return functor == Functor.SEMICOLON ? Math.max(left, right) : left + right;
    }
    return (head instanceof Struct own && own.functor() == functor) ? 1 : 0;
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
        summary.effects |= called == builtin.functor() ? MUTATES : KEEPS_STATE;
      }
    } else if (name.equals("format") || name.equals("print")) {
      summary.callees.add(Functor.of("portray", 1));
      summary.effects |=
          name.equals("format") && mayCall(args, builtin.functor()) ? CALLS_UNKNOWN : 0;
    }
  }

  /** Whether the template of a format may have the directive that calls a goal. */
  private static boolean mayCall(Term[] args, Functor format) {
    int position = format.arity() == 3 ? 1 : 0;
    Term template = position < args.length ? args[position].deref() : null;
    return !(template instanceof Atom || template instanceof Str)
        || template.toString().contains("@");
  }

  private static int bits(Effect effect) {
    return effect == Effect.PURE ? 0 : effect == Effect.STATE ? IMPURE : IMPURE | WRITES;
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
