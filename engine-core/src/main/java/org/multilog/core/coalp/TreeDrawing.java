package org.multilog.core.coalp;

import java.util.function.Function;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Forms;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.strategy.Dot;
import org.multilog.core.strategy.Task;
import org.multilog.core.strategy.TaskPool;

/**
 * The coinductive tree of a query before pruning. A dot is an or-node and a square the empty goal.
 * An open atom is dashed, and one with a success subtree is bold.
 */
final class TreeDrawing {
  private final Dot dot = new Dot("coinductive tree");
  private final Function<Form, String> writer;

  private TreeDrawing(Task task) {
    writer = Forms.writer(task.syntax());
  }

  static Dot of(ClauseTree query, Task task) {
    try (TaskPool tasks = new TaskPool(task.lanes().threads(), task.limits())) {
      Growth growth = new Growth(tasks, 0);
      Form goal = growth.plant(query);
      Pruning.prune(growth.grow());
      TreeDrawing drawing = new TreeDrawing(task);
      // A query of one goal needs no root above that goal.
      for (Draft draft : growth.drafts) {
        task.limits().poll();
        if (draft.subgoal != null || query.body().size() != 1) {
          drawing.draw(draft, draft.subgoal == null ? goal : draft.subgoal.atom());
        }
      }
      return drawing.dot;
    }
  }

  private void draw(Draft draft, Form atom) {
    dot.node(name(draft), "label", writer.apply(atom), "shape", "box", "style", style(draft));
    for (int i = 0; i < draft.alternatives.size(); i++) {
      String orNode = name(draft) + "." + i;
      Subtree[] goals = draft.alternatives.get(i);
      dot.node(orNode, "shape", "point").edge(name(draft), orNode);
      for (Subtree goal : goals) {
        dot.edge(orNode, name((Draft) goal));
      }
      if (goals.length == 0) {
        String empty = orNode + ".empty";
        dot.node(empty, "label", "", "shape", "square", "width", "0.15").edge(orNode, empty);
      }
    }
  }

  private static String name(Draft draft) {
    return Long.toString(draft.birth);
  }

  private static String style(Draft draft) {
    if (draft.result == AndNode.PROVED) {
      return "bold";
    }
    return draft.open.isEmpty() && draft.fault == null ? "solid" : "dashed";
  }
}
