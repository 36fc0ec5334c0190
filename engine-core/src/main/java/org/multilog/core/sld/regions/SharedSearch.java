package org.multilog.core.sld.regions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.SharedGoal;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Host;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** What the machines that share one region have in common. Any thread may call it. */
final class SharedSearch {
  final SharedGoal goal;
  final Host host;

  /** The bytes that each machine may hold. */
  final long memory;

  final GoalClauses clauses;

  /** The parts of the goal that every machine reads in place. */
  final Set<Term> constants;

  private final Map<Instruction, BitSet> liveSlots = new ConcurrentHashMap<>();

  SharedSearch(SharedGoal goal, Host host, long memory, GoalClauses clauses) {
    this.goal = goal;
    this.host = host;

    this.memory = memory;
    this.clauses = clauses;
    constants = goal.snapshot().constants();
  }

  /** The task that runs all the goals, on a copy of its own. */
  MachineTask whole() {
    GoalSnapshot snapshot = goal.snapshot();
    Term variables = Lists.of(snapshot.copiedVariables());
    Struct all = Struct.of("region", snapshot.goal(), snapshot.constraints(), variables);
    Struct copy = (Struct) GoalSnapshot.of(all, Long.MAX_VALUE, constants).goal();
    Term[] values = new Term[snapshot.variables().size()];
    Term rest = copy.arg(2);
    for (int i = 0; i < values.length; i++, rest = ((Struct) rest).arg(1)) {
      values[i] = goal.dead().get(i) ? Atom.NIL : ((Struct) rest).arg(0);
    }
    Frame end = goal.counted() ? MachineTask.counting() : MachineTask.answering(values);
    return new MachineTask(this, framesOf(copy.arg(0), end), end, copy.arg(1), goal.filter());
  }

  /** Neighbouring goals of one clause stay together, and errors name that clause. */
  private Frame framesOf(Term conjunction, Frame end) {
    List<@Nullable Origin> origins = goal.origins();
    List<Term> goals = new ArrayList<>();
    Term rest = conjunction;
    for (int i = 1; i < origins.size(); i++, rest = ((Struct) rest).arg(1)) {
      goals.add(((Struct) rest).arg(0));
    }
    goals.add(rest);
    Frame frame = end;
    for (int i = goals.size() - 1; i > 0; i--) {
      if (i > 1 && Objects.equals(origins.get(i - 1), origins.get(i))) {
        goals.set(i - 1, Struct.of(Functor.COMMA, goals.get(i - 1), goals.get(i)));
      } else {
        frame = clauses.enter(goals.get(i), origins.get(i), frame);
      }
    }
    // The first is call(Goal). A clause of its own keeps its cuts local too, and can be compiled.
    Term first = ((Struct) goals.get(0)).arg(0);
    return clauses.enter(
        GoalClause.isWellFormed(first) ? first : goals.get(0), origins.get(0), frame);
  }

  /** The slots that the rest of a stored clause reads. Nobody may change the result. */
  BitSet liveSlots(Instruction at) {
    BitSet live = liveSlots.get(at);
    if (live == null) {
      live = Liveness.from(at);
      liveSlots.put(at, live);
    }
    return live;
  }
}
