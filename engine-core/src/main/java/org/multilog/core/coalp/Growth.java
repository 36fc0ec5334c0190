package org.multilog.core.coalp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.coalp.program.TreeGoal;
import org.multilog.core.strategy.TaskPool;
import org.multilog.core.term.PrologError;

/**
 * Grows the drafts of one tree by term matching, a level at a time. The nodes of a level are
 * matched in parallel and then linked in order, so the tree is the same on any number of threads.
 * Equal subgoals become one node.
 */
final class Growth {
  static final int MOST_NODES = 1_000_000;

  /** A generous size for a draft with its atom, its or-node and its entry in the table. */
  private static final long BYTES_PER_DRAFT = 400;

  private static final int NODES_PER_TASK = 64;

  final List<Draft> drafts = new ArrayList<>();

  private final TaskPool tasks;
  private final Map<Form, Draft> shared = new HashMap<>();
  private long births;

  /** The growth of a tree whose derivation has made so many nodes. */
  Growth(TaskPool tasks, long births) {
    this.tasks = tasks;
    this.births = births;
  }

  static PrologError unbounded() {
    return PrologError.resource("a coinductive tree of more than " + MOST_NODES + " nodes");
  }

  long births() {
    return births;
  }

  /** Adds a root that stands for a query, and gives the instance of it that the tree is about. */
  Form plant(ClauseTree query) {
    Form goal = query.freshHead();
    Form[] atoms = Objects.requireNonNull(query.match(goal, Form::variable));
    Draft root = new Draft(null, births++);
    root.matches = List.of(new Draft.Match(query, atoms));
    add(root);
    return goal;
  }

  /** Adds a draft. The first is the root. */
  void add(Draft draft) {
    if (drafts.size() > MOST_NODES) {
      throw unbounded();
    }
    if (drafts.size() * BYTES_PER_DRAFT > tasks.limits().memory()) {
      throw PrologError.resource("memory");
    }
    drafts.add(draft);
    if (draft.whole && draft.subgoal != null) {
      shared.putIfAbsent(draft.subgoal.atom(), draft);
    }
  }

  /** Grows the tree until no clause matches any further, and gives its root. */
  Draft grow() {
    int from = 0;
    while (from < drafts.size()) {
      int first = from;
      int end = drafts.size();
      tasks.forEach(end - first, NODES_PER_TASK, i -> drafts.get(first + i).expand());
      for (; from < end; from++) {
        link(drafts.get(from));
      }
    }
    return drafts.get(0);
  }

  private void link(Draft draft) {
    for (Draft.Match match : draft.matches) {
      Subtree[] goals = new Subtree[match.atoms.length];
      for (int i = 0; i < goals.length; i++) {
        goals[i] = node(match.atoms[i], match.clause.body().get(i));
      }
      draft.alternatives.add(goals);
    }
    draft.matches = List.of();
  }

  private Draft node(Form atom, TreeGoal template) {
    Draft draft = shared.get(atom);
    if (draft == null) {
      draft = new Draft(new GoalInstance(atom, template), births++);
      add(draft);
    }
    return draft;
  }
}
