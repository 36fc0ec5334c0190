package org.multilog.core.fd;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.constraint.FormulaReader;
import org.multilog.core.fd.lanes.LaneSearch;
import org.multilog.core.fd.search.AnswerSource;
import org.multilog.core.fd.search.DepthFirst;
import org.multilog.core.fd.search.Heuristic;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.fd.search.Incumbent;
import org.multilog.core.fd.search.OrderedSearch;
import org.multilog.core.fd.search.Problem;
import org.multilog.core.fd.solver.Space;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.FlatNetwork;
import org.multilog.core.lane.Counters;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;
import org.multilog.core.sld.Tally;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Subterms;
import org.multilog.core.term.walk.Terms;

/**
 * The answers of a labelling in the flat solver. If all that follows is a count, they are counted
 * there, and if it is a minimum or a maximum, those that cannot change it are pruned.
 */
final class Labeling implements Solutions {
  /** What means the same in a constraint as in {@code is/2}, for all integers. */
  private static final Set<String> TOTAL_FUNCTIONS =
      Set.of("+/2", "-/2", "-/1", "*/2", "abs/1", "min/2", "max/2");

  private final Machine machine;
  private final Term[] variables;
  private final int[] degrees;
  private final Heuristic heuristic;
  private FlatNetwork network;
  private Frame continuation = Frame.ROOT;
  private @Nullable AnswerSource search;
  private @Nullable Incumbent incumbent;
  private @Nullable Extreme extreme;
  private long counted;

  Labeling(Machine machine, FlatNetwork network, Term variables, Term options) {
    this.machine = machine;
    this.network = network;
    this.variables = Args.list(variables);
    this.heuristic = new LabelingOptions(options).heuristic();
    this.degrees = new int[this.variables.length];
    for (int i = 0; heuristic.selection() == Selection.FFC && i < degrees.length; i++) {
      degrees[i] = FdAttribute.degree(this.variables[i]);
    }
  }

  /** The least value that a variable of the network has in any answer, or null if there is none. */
  @Nullable Term minimum(Term objective) {
    Incumbent best = new Incumbent(network.flat(objective), true);
    incumbent = best;
    try {
      start().next();
    } finally {
      close();
    }
    return best.value() == Incumbent.NONE ? null : Int.of(best.value());
  }

  @Override
  public boolean hasNext() {
    return search == null || search.hasAlternatives();
  }

  @Override
  public boolean tryNext(Context context) {
    machine.lastEffect = machine.inferences;
    Bounds outer = AlarmBounds.enter(machine);
    try {
      long[] answer = next(search == null ? startForContinuation() : search);
      return answer != null && network.bind(machine, answer);
    } finally {
      Watch.enter(outer);
    }
  }

  @Override
  public void close() {
    if (search != null) {
      search.close();
    }
    if (search instanceof OrderedSearch threads && threads.threads() > 1) {
      machine.trigger.opener.noteThreads(threads.threads());
    }
  }

  private long @Nullable [] next(AnswerSource running) {
    if (incumbent != null && extreme != null) {
      incumbent.offer(extreme.bound());
    }
    try {
      return running.next();
    } finally {
      Tally tally = Tally.counting(continuation);
      if (tally != null && running instanceof OrderedSearch threads) {
        tally.addCount(threads.counted() - counted, machine);
        counted = threads.counted();
      }
    }
  }

  private AnswerSource startForContinuation() {
    if (machine.choices.top instanceof SolutionsChoice own) {
      continuation = own.continuation();
    }
    extreme = Extreme.of(continuation);
    if (extreme != null && isOverNetwork(extreme.cost())) {
      addObjective(extreme.cost());
    }
    return start();
  }

  private AnswerSource start() {
    int[] labelled = new int[variables.length];
    for (int i = 0; i < labelled.length; i++) {
      labelled[i] = network.flat(variables[i]);
    }
    Problem problem = new Problem(labelled, degrees, network.reported(), heuristic);
    Space root = network.start();
    boolean consistent = root.propagate(true);
    if (consistent && incumbent == null && machine.trigger.mode != DisjMode.OFF) {
      search =
          LaneSearch.of(
              root, problem, machine.service(LaneSettings.class), machine.service(Counters.class));
    }
    if (search == null) {
      DepthFirst whole =
          new DepthFirst(
              root, problem, incumbent, consistent, Tally.counting(continuation) != null);
      search = new OrderedSearch(whole, machine.operationBounds.query, machine.trigger.threads());
    }
    return search;
  }

  private boolean isOverNetwork(Term expression) {
    boolean fits = !Terms.isCyclic(expression);
    for (Subterms subterms = new Subterms(expression); fits && subterms.hasNext(); ) {
      Term term = subterms.next();
      fits =
          term instanceof Var variable
              ? network.contains(variable)
              : term instanceof Int
                  || (term instanceof Struct call
                      && TOTAL_FUNCTIONS.contains(call.functor().toString()));
    }
    return fits;
  }

  /** Compiles again, with a variable for an expression. The store is left as it was. */
  private void addObjective(Term expression) {
    int mark = machine.trail.size;
    Var objective = new Var();
    ConstraintStore store = new ConstraintStore(machine);
    FormulaReader.post(store, Struct.of("#=", objective, expression));
    List<Term> roots = new ArrayList<>(List.of(variables));
    roots.add(objective);
    FlatNetwork wider = store.propagate() ? FlatNetwork.around(roots, Long.MAX_VALUE) : null;
    if (wider != null && objective.deref() instanceof Var open && wider.containsAll(network)) {
      network = wider;
      incumbent = new Incumbent(wider.flat(open), false);
    }
    machine.trail.undo(mark);
  }
}
