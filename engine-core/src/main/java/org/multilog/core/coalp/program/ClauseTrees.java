package org.multilog.core.coalp.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.FormImporter;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.strategy.Purity;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Makes the clause trees of all that some goals may call, and refuses what is not logic. */
public final class ClauseTrees {
  private static final Functor PARALLEL = Functor.of("&", 2);
  private static final Functor DIF = Functor.of("dif", 2);
  private static final Functor DISJ = Functor.of("disj", 1);
  private static final Set<Functor> METALOGICAL =
      Set.of(Functor.of("var", 1), Functor.of("nonvar", 1));

  private final Task task;
  private final Refusals refusals;
  private final Purity purity;
  private final Map<Functor, Callee> procedures = new HashMap<>();
  private final List<ClauseTreeSet> predicates = new ArrayList<>();
  private final List<TreeGoal> goals = new ArrayList<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  public ClauseTrees(Task task, Refusals refusals) {
    this.task = task;
    this.refusals = refusals;
    this.purity = new Purity(task.database());
    ClauseTreeSet equality = new ClauseTreeSet(Functor.EQUALS, true);
    Var side = new Var();
    equality.clauses().add(tree(Struct.of(Functor.EQUALS, side, side), Atom.TRUE, null));
    procedures.put(Functor.EQUALS, equality);
  }

  /** Prepares a query, as a clause that has it for both head and body. */
  public ClauseTree prepare(Term query) {
    ClauseTree tree = tree(query, query, null);
    finish();
    return tree;
  }

  /** Prepares every predicate of the program. */
  public void prepareAll() {
    for (Predicate predicate : task.database().ownPredicates()) {
      procedure(predicate.functor());
    }
    finish();
  }

  /** The program's predicates that have been prepared. */
  public List<ClauseTreeSet> predicates() {
    return predicates;
  }

  private void finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    goals.forEach(TreeGoal::link);
  }

  private Callee procedure(Functor functor) {
    return procedures.computeIfAbsent(functor, this::newProcedure);
  }

  private Callee newProcedure(Functor functor) {
    Predicate predicate = task.database().predicate(functor);
    if (predicate.isSystem() || predicate.builtin() != null) {
      return new BuiltinCall(functor, task.database().properties(functor).modes(), task.machines());
    }
    ClauseTreeSet definition = new ClauseTreeSet(functor, predicate.isDefined());
    predicates.add(definition);
    for (Clause clause : task.clauses(functor)) {
      define(definition, clause.head(), clause.body(), clause.origin());
    }
    return definition;
  }

  private void define(ClauseTreeSet definition, Term head, Term body, @Nullable Origin place) {
    pending.add(() -> definition.clauses().add(tree(head, body, place)));
  }

  private ClauseTree tree(Term head, Term body, @Nullable Origin place) {
    task.limits().poll();
    FormImporter importer = new FormImporter();
    List<TreeGoal> conjuncts = new ArrayList<>();
    Deque<Term> rest = new ArrayDeque<>(List.of(body));
    while (!rest.isEmpty()) {
      Term goal = Goals.unqualified(rest.pop());
      if (Goals.is(goal, Functor.COMMA) || Goals.is(goal, PARALLEL)) {
        rest.push(((Struct) goal).arg(1));
        rest.push(((Struct) goal).arg(0));
      } else if (Goals.is(goal, DISJ) || Goals.is(goal, Goals.CALL)) {
        rest.push(((Struct) goal).arg(0));
      } else if (Goals.is(goal, DIF) && task.database().predicate(DIF).isSystem()) {
        // Every test waits for its arguments here, so it needs no attributed variables.
        rest.push(Struct.of("\\=", ((Struct) goal).args()));
      } else if (Goals.is(goal, Functor.SEMICOLON) || Goals.is(goal, Functor.IF_THEN)) {
        conjuncts.add(
            new TreeGoal(importer.formOf(goal), disjunction((Struct) goal, place), place));
      } else if (goal != Atom.TRUE && admits(goal, place)) {
        conjuncts.add(new TreeGoal(importer.formOf(goal), procedure(Goals.functor(goal)), place));
      }
    }
    goals.addAll(conjuncts);
    return new ClauseTree(importer.formOf(head), conjuncts, place);
  }

  /** A node with an or-node for each branch. A condition is a test that waits to be ground. */
  private ClauseTreeSet disjunction(Struct goal, @Nullable Origin place) {
    ClauseTreeSet branches = new ClauseTreeSet(Functor.SEMICOLON, true);
    boolean twoWays = goal.functor() == Functor.SEMICOLON;
    Term first = twoWays ? goal.arg(0) : goal;
    Term second = twoWays ? goal.arg(1) : Atom.FAIL;
    if (first instanceof Struct conditional && conditional.functor() == Functor.IF_THEN) {
      Term condition = conditional.arg(0);
      if (!admits(Struct.of(Functor.IF_THEN, condition, Atom.TRUE), place)
          || !admits(condition, place)) {
        return branches;
      }
      Term fails = Struct.of(Goals.NEGATION, condition);
      first = Struct.of(Functor.COMMA, Struct.of(Goals.NEGATION, fails), conditional.arg(1));
      second = Struct.of(Functor.COMMA, fails, second);
    }
    define(branches, goal, first, place);
    define(branches, goal, second, place);
    return branches;
  }

  private boolean admits(Term goal, @Nullable Origin place) {
    String objection = purity.objection(goal);
    if (objection == null && METALOGICAL.contains(Goals.functor(goal))) {
      objection = Goals.functor(goal) + ", which depends on the order of goals";
    }
    if (objection != null) {
      refusals.refuse(place, objection);
    }
    return objection == null;
  }
}
