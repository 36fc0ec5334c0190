package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.GoalSource;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The alternatives of a choice point and the goals after them, as far as another machine can run
 * them: up to a cut, the exit of a catch, or whatever consumes their solutions.
 *
 * <p>The frames are copied, as in Muse, so the other machine runs the same compiled code. Of the
 * clause that cuts, the goals before the cut are taken as terms.
 *
 * <pre>
 * p(X) :- q(X), r(X), !, s(X).    % the choice point is within q/1
 * the rest of q(X), r(X)          % goes to the other machine
 * !, s(X)                         % is run here, for each of its answers
 * </pre>
 *
 * <p>It must be made and copied while the machine's terms are as they were at the choice point.
 */
final class Fork {
  /** A frame to copy. With no instruction its one slot is a goal, which stood in some clause. */
  private record Piece(@Nullable Instruction at, List<Term> slots, @Nullable Origin origin) {}

  /** How far to look for the clause of a goal: a library may recurse a million frames deep. */
  private static final int MOST_FRAMES = 64;

  private final SharedSearch search;
  private final List<Piece> pieces = new ArrayList<>();
  private final FrameContinuation resume;
  private final boolean direct;
  private final boolean stepwise;
  private final Frame end;

  /** The variables that an answer gives values to. */
  private List<Var> variables = List.of();

  private long cost;

  /** The fork that starts in a state, within a task whose solutions go to a frame. */
  Fork(SharedSearch search, Frame entry, Frame end, boolean stepwise) {
    this.search = search;
    this.end = end;
    Frame frame = entry;
    FrameContinuation barrier = take(frame);
    while (barrier == null) {
      frame = frame.parent;
      barrier = take(frame);
    }
    resume = barrier;
    direct = frame.at == end.at && !stepwise;
    this.stepwise = stepwise && resume.kind() == Continuation.Kind.BARRIER;
    cost = pieces.size();
  }

  /** Takes what it can of a frame, and gives the place of the rest if there is any. */
  private @Nullable FrameContinuation take(Frame frame) {
    Instruction at = frame.at;
    GoalSource first = at.site;
    if (at == Instruction.PROCEED) {
      return null;
    }
    if (at == ControlStep.Kind.CALL.step || at instanceof Instruction.Enter) {
      int arity = at instanceof Instruction.Enter entry ? entry.predicate.functor().arity() : 1;
      pieces.add(new Piece(at, Arrays.asList(Arrays.copyOf(frame.slots, arity)), null));
      return null;
    }
    if (first == null || first.cuts) {
      return FrameContinuation.of(frame);
    }
    Instruction stop = at;
    while (stop.site != null && !stop.site.cuts) {
      stop = stop.site.after;
    }
    if (stop == Instruction.PROCEED && first.isStored()) {
      pieces.add(new Piece(at, Arrays.asList(liveSlots(frame, first)), null));
      return null;
    }
    Term[] slots = first.complete(frame.slots);
    pieces.add(new Piece(null, List.of(goals(at, stop, slots)), frame.origin(MOST_FRAMES)));
    return stop == Instruction.PROCEED
        ? null
        : FrameContinuation.within(stop, slots, frame.parent, frame.cut, frame);
  }

  private Term[] liveSlots(Frame frame, GoalSource site) {
    BitSet live = search.liveSlots(frame.at);
    Term[] slots = new Term[frame.slots.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = live.get(i) && site.isSet(i) && frame.slots[i] != null ? frame.slots[i] : Atom.NIL;
    }
    return slots;
  }

  private static Term goals(Instruction from, Instruction stop, Term[] slots) {
    Deque<Term> goals = new ArrayDeque<>();
    for (Instruction at = from; at != stop && at.site != null; at = at.site.after) {
      if (at.site.goal != null) {
        goals.push(at.site.instantiate(at.site.goal, slots));
      }
    }
    Term all = goals.isEmpty() ? Atom.TRUE : goals.pop();
    for (Term goal : goals) {
      all = Struct.of(Functor.COMMA, goal, all);
    }
    return all;
  }

  /** Whether its answers are those of the task that it is taken from. */
  boolean isDirect() {
    return direct;
  }

  /** Whether the query may have an answer, and change the program, between two of its own. */
  boolean isStepwise() {
    return stepwise;
  }

  /** Whether its first answer is likely to be the only one wanted, given whether the task's is. */
  boolean isSpeculative(boolean taskIs) {
    if (direct || resume.kind() != Continuation.Kind.BARRIER) {
      return direct && taskIs;
    }
    return taskIs || resume.frame().at.site != null;
  }

  /** Where the machine that it is taken from goes on after each of its answers. */
  Frame resume() {
    return resume.frame();
  }

  List<Var> variables() {
    return variables;
  }

  /** The frames and structures that it has had to look at. */
  long cost() {
    return cost;
  }

  /** Puts another goal in the place of the alternatives of a builtin. */
  void startWith(Term goal) {
    pieces.get(0).slots.set(0, goal);
  }

  /** A task on a copy of its terms, or null if they hold a handle or too many structures. */
  @Nullable MachineTask copy(long mostStructures, @Nullable AnswerFilter filter) {
    List<Term> terms = new ArrayList<>();
    for (Piece piece : pieces) {
      terms.addAll(piece.slots);
    }
    if (direct) {
      Collections.addAll(terms, end.slots);
    }
    GoalSnapshot snapshot = GoalSnapshot.of(Lists.of(terms), mostStructures, search.constants);
    cost += snapshot.size();
    if (snapshot.obstacle() != null) {
      return null;
    }
    Term rest = snapshot.goal();
    for (int i = 0; i < terms.size(); i++, rest = ((Struct) rest).arg(1)) {
      terms.set(i, ((Struct) rest).arg(0));
    }
    int position = terms.size() - (direct ? end.slots.length : 0);
    Frame last =
        direct
            ? new Frame(
                end.at, Frame.ROOT, terms.subList(position, terms.size()).toArray(new Term[0]))
            : endOf(snapshot);
    Frame frame = last;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      Term[] slots = terms.subList(position - piece.slots.size(), position).toArray(new Term[0]);
      position -= slots.length;
      frame =
          piece.at == null
              ? search.clauses.enter(slots[0], piece.origin, frame)
              : new Frame(piece.at, frame, slots);
    }
    return new MachineTask(search, frame, last, snapshot.constraints(), direct ? filter : null);
  }

  private Frame endOf(GoalSnapshot snapshot) {
    if (resume.kind() == Continuation.Kind.COUNT) {
      return MachineTask.counting();
    }
    BitSet dead = resume.deadAmong(snapshot.variables());
    List<Term> values = new ArrayList<>();
    variables = new ArrayList<>();
    for (int i = dead.nextClearBit(0);
        i < snapshot.variables().size();
        i = dead.nextClearBit(i + 1)) {
      variables.add(snapshot.variables().get(i));
      values.add(snapshot.copiedVariables().get(i));
    }
    return MachineTask.answering(values.toArray(new Term[0]));
  }
}
