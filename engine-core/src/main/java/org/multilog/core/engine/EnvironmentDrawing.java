package org.multilog.core.engine;

import java.util.List;
import org.multilog.core.db.Database;
import org.multilog.core.multi.MultiMachine;
import org.multilog.core.multi.TreeRecorder;
import org.multilog.core.multi.TreeRecorder.Environment;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.strategy.Dot;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Term;

/** Runs a query, and draws the environment tree of each of its regions. */
final class EnvironmentDrawing {
  private static final int MOST_LANES = 1000;
  private static final int DEEPEST_SHOWN = 12;

  /** Graphviz's qualitative scheme of this many colours tells neighbouring subsets apart. */
  private static final int COLOURS = 9;

  private EnvironmentDrawing() {}

  static Dot of(Term goal, Engine engine, int width, Budget budget) {
    LaneSettings lanes = new LaneSettings("simd", "", width, 1);
    Database database = engine.service(Database.class);
    MultiMachine machine = new MultiMachine(database, lanes, budget, budget.counters());
    TreeRecorder tree = new TreeRecorder(machine, MOST_LANES);
    Dot dot = new Dot("environment tree");
    try (Run run = engine.open(budget, tree)) {
      run.machine.start(goal);
      while (run.next()) {
        budget.poll();
      }
    } catch (TreeRecorder.Full full) {
      dot.node("more", "label", "only the first " + MOST_LANES + " lanes", "shape", "plaintext");
    }
    List<Environment> environments = tree.environments();
    for (int number = 0; number < environments.size(); number++) {
      draw(environments.get(number), Integer.toString(number), dot, engine.service(Syntax.class));
    }
    return dot;
  }

  private static void draw(Environment lane, String name, Dot dot, Syntax syntax) {
    WriteOptions options =
        WriteOptions.canonical(lane.term()).ignoreOperators(false).maxDepth(DEEPEST_SHOWN);
    String label = TermWriter.write(lane.term(), syntax, options);
    String shape = lane.isAnswer() ? "ellipse" : "box";
    String colour = "/pastel19/" + (lane.subset() % COLOURS + 1);
    dot.node(name, "label", label, "shape", shape, "style", "filled", "fillcolor", colour);
    if (lane.parent() != TreeRecorder.NO_PARENT) {
      dot.edge(Integer.toString(lane.parent()), name);
    }
  }
}
