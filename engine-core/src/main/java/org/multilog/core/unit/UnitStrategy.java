package org.multilog.core.unit;

import java.util.List;
import org.multilog.core.db.Goals;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Dot;
import org.multilog.core.strategy.QueryStrategy;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.unit.program.Network;

/** The strategy {@code unit}. */
public final class UnitStrategy implements QueryStrategy {
  private final Distribution distribution;
  private final DisjMode disj;

  public UnitStrategy(Distribution distribution, DisjMode disj) {
    this.distribution = distribution;
    this.disj = disj;
  }

  @Override
  public Answers start(Term goal, Task task) {
    Network network = new Network(task, distribution);
    Term[] variables = Terms.variables(goal).toArray(Term[]::new);
    Network.Entry entry = enter(network, goal);
    int threads = network.nodes().size() == 1 ? task.lanes().threads() : 1;
    return new UnitDerivation(goal, variables, network, entry, shared(network, task, threads));
  }

  /** The process of a derivation that has a number, for a cluster to run beside the others. */
  public Partition partition(Term goal, int process, Task task) {
    Network network = new Network(task, distribution);
    Network.Entry entry = enter(network, goal);
    return new Partition(network, entry, process, shared(network, task, 1));
  }

  private static Network.Entry enter(Network network, Term goal) {
    Term[] variables = Terms.variables(goal).toArray(Term[]::new);
    return network.enter(goal, Goals.of(Functor.of("answer", variables.length), variables));
  }

  private SharedContext shared(Network network, Task task, int threads) {
    return new SharedContext(
        task, network.pool(), new Lanes(task, disj, threads), network.isDefinite());
  }

  @Override
  public List<SourceMessage> check(Task task) {
    return new Network(task, distribution).check();
  }

  @Override
  public Dot draw(Term goal, Task task) {
    Network network = new Network(task, distribution);
    network.enter(goal, Atom.TRUE);
    return network.draw();
  }
}
