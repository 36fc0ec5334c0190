package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/**
 * An answer of a region that the program can still reach. Lanes keep the values of terms and not
 * their identity, so each of its structures is a new one.
 *
 * <p>Only {@code setarg/3}, {@code nb_setarg/3} and {@code same_term/2} could tell. Before one of
 * them does, the answer is found again on a sequential machine, and each copy is made one with the
 * structure that Prolog would have had in its place.
 *
 * <pre>
 * A = f(0), disj member(T, [A, g(1)]), setarg(1, T, 9)    % must change A
 * </pre>
 */
public final class CopiedAnswer implements Trail.Change {
  /** A term that shares its parts may be a tree of any size. */
  private static final int MOST_STRUCTURES = 1 << 20;

  /** Each keeps the goal of its region alive, and a deterministic loop may leave any number. */
  private static final int MOST_LIVE = 1 << 12;

  private final Machine machine;
  private final GoalSnapshot snapshot;
  private final ReadSet readSet;
  private final long number;
  private final BitSet dead;
  private final Object consumer;
  private final @Nullable CopiedAnswer earlier;
  private final int depth;

  /** Its structures in the order of a walk, until they have their identities. */
  private final List<Struct> structures = new ArrayList<>();

  /** Whether each functor that was asked about might stand for a shared structure. */
  private @Nullable Map<Functor, Boolean> suspects;

  private @Nullable Var newVariable;
  private Region.@Nullable Objection objection;

  private CopiedAnswer(Machine machine, Region region, BitSet dead) {
    this.machine = machine;
    this.dead = dead;
    snapshot = region.snapshot();
    readSet = region.readSet();
    number = region.given() + 1;
    consumer = region.resume().code();
    earlier = machine.copiedAnswers;
    depth = earlier == null ? 0 : earlier.depth + 1;
  }

  /**
   * Makes the values of an answer fit to bind, unless the program could tell them from Prolog's.
   *
   * @param dead the positions of the values that nothing will read
   */
  static Region.@Nullable Objection take(
      Machine machine, Region region, Term[] values, BitSet dead) {
    CopiedAnswer answer = new CopiedAnswer(machine, region, dead);
    answer.copy(values);
    if (answer.objection == null && answer.newVariable != null) {
      machine.fresh(answer.newVariable);
    }
    if (answer.objection == null && !answer.structures.isEmpty()) {
      machine.trail.record(answer);
      machine.copiedAnswers = answer;
    }
    return answer.objection;
  }

  /** Gives the structures with a functor their identities, in every answer that is still live. */
  public static void identify(Machine machine, Functor functor) {
    CopiedAnswer answer = machine.copiedAnswers;
    while (answer != null && !answer.mayShare(functor)) {
      answer = answer.earlier;
    }
    if (answer != null) {
      // The goal of one region may hold the answer of an earlier one.
      Deque<CopiedAnswer> all = new ArrayDeque<>();
      for (answer = machine.copiedAnswers; answer != null; answer = answer.earlier) {
        if (answer.mayShare(functor)) {
          all.push(answer);
        }
      }
      for (CopiedAnswer each : all) {
        machine.trigger.noteIdentityMatters(each.consumer);
        each.replay(Long.MAX_VALUE);
      }
    }
  }

  /**
   * Whether Prolog is seen, within so many inferences, to leave no choice point after the answer
   * that a region has just given.
   */
  static boolean leavesNoChoice(Machine machine, Region region, long mostInferences) {
    CopiedAnswer latest = machine.copiedAnswers;
    if (latest == null || latest.snapshot != region.snapshot()) {
      return new Replay(machine, region.snapshot(), region.readSet())
          .find(region.given(), mostInferences)
          .wasLast();
    }
    boolean last = latest.replay(mostInferences);
    machine.copiedAnswers = latest.structures.isEmpty() ? latest.earlier : latest;
    return last;
  }

  @Override
  public void undo() {
    machine.copiedAnswers = earlier;
  }

  /** Replaces the values by trees of their own: lanes may have shared any part with a plan. */
  private void copy(Term[] values) {
    List<Var> variables = snapshot.variables();
    Set<Term> old = Set.of();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Var && !variables.get(i).isPlaceholder()) {
        old = old.isEmpty() ? new HashSet<>() : old;
        old.add(values[i]);
      }
    }
    Deque<Struct> pending = new ArrayDeque<>();
    for (int i = 0; i < values.length; i++) {
      values[i] = outline(values[i].deref(), old, pending);
    }
    for (Struct next = pending.poll(); next != null && objection == null; next = pending.poll()) {
      for (int i = 0; i < next.arity(); i++) {
        next.fill(i, outline(next.arg(i), old, pending));
      }
    }
    if (!structures.isEmpty()
        && (depth >= MOST_LIVE || machine.trigger.identityMatters(consumer))) {
      objection = Region.Objection.IDENTITY;
    }
  }

  private Term outline(Term term, Set<Term> old, Deque<Struct> pending) {
    if (term instanceof Var variable && !old.contains(variable)) {
      add(variable);
    }
    return term instanceof Struct struct ? add(struct.shallowCopy(), pending) : term;
  }

  private Struct add(Struct copy, Deque<Struct> pending) {
    copy.setMirrored();
    structures.add(copy);
    pending.push(copy);
    Watch.step(structures.size());
    objection = structures.size() > MOST_STRUCTURES ? Region.Objection.HUGE_ANSWER : objection;
    return copy;
  }

  /** One new variable is younger than all others. Of two, only Prolog knows which came first. */
  private void add(Var variable) {
    if (newVariable != null && newVariable != variable) {
      objection = Region.Objection.VARIABLE_ORDER;
    }
    newVariable = variable;
  }

  private boolean mayShare(Functor functor) {
    if (structures.isEmpty()) {
      return false;
    }
    suspects = suspects == null ? new HashMap<>() : suspects;
    Boolean known = suspects.get(functor);
    if (known == null) {
      int count = 0;
      for (Struct struct : structures) {
        count += struct.functor() == functor ? 1 : 0;
      }
      known = count > 1 || (count == 1 && snapshot.holds(functor));
      suspects.put(functor, known);
    }
    return known;
  }

  /** Gives its structures their identities if it can, and says if Prolog has no choice left. */
  private boolean replay(long mostInferences) {
    Replay replay = new Replay(machine, snapshot, readSet).find(number, mostInferences);
    Term[] values = replay.values();
    if (values == null) {
      return false;
    }
    for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
      values[i] = Atom.NIL;
    }
    IdentityHashMap<Struct, Struct> firstCopies = new IdentityHashMap<>();
    Iterator<Struct> copies = structures.iterator();
    Deque<Term[]> pending = new ArrayDeque<>();
    for (Term[] args = values; args != null; args = pending.poll()) {
      for (Term arg : args) {
        if (arg.deref() instanceof Struct real) {
          Struct copy = copies.next();
          Struct original = replay.originalOf(real);
          Struct same = original != null ? original : firstCopies.putIfAbsent(real, copy);
          if (same != null) {
            copy.identifyWith(same);
          }
          pending.push(real.args());
        }
      }
    }
    structures.clear();
    return replay.wasLast();
  }
}
