package org.multilog.core.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/**
 * A private copy of a region's goal, which knows what each of its parts was copied from.
 *
 * <p>The multi machine reads only the copy, so it may do so on any thread while the sequential
 * machine binds the original. The snapshot also tells whether {@code nb_setarg/3} has changed the
 * original since, and what it was before.
 */
public final class GoalSnapshot {
  /** Counts the lasting changes to mirrored structures. Global variables share those widely. */
  private static final AtomicLong CHANGES = new AtomicLong();

  /** A structure of the goal, and the arguments that it had. */
  private record Original(Struct struct, List<Term> arguments) {}

  private final IdentityHashMap<Term, Term> originalOf = new IdentityHashMap<>();
  private final List<Original> structures = new ArrayList<>();
  private final List<Var> variables = new ArrayList<>();
  private final List<Struct> copiedStructures = new ArrayList<>();
  private final List<Var> copiedVariables = new ArrayList<>();
  private final Set<Term> shared;
  private Term goal = Atom.TRUE;
  private Term constraints = Atom.NIL;
  private long changesSeen = CHANGES.get();
  private @Nullable Obstacle obstacle;
  private @Nullable Set<Term> unbuilt;

  private GoalSnapshot(Set<Term> shared) {
    this.shared = shared;
  }

  /** Why a goal has no snapshot. */
  public enum Obstacle {
    TOO_LARGE,

    HANDLE
  }

  /** Copies a goal, keeping what it shares, or stops at an {@link #obstacle}. */
  public static GoalSnapshot of(Term goal, long mostStructures) {
    return of(goal, mostStructures, Set.of());
  }

  /** The same, but for some {@link #constants} of another snapshot, which need no copy. */
  public static GoalSnapshot of(Term goal, long mostStructures, Set<Term> shared) {
    GoalSnapshot snapshot = new GoalSnapshot(shared);
    snapshot.copy(goal, mostStructures);
    return snapshot;
  }

  /** To be called after a structure has been changed in a way that backtracking does not undo. */
  public static void noteChange(Struct changed) {
    if (changed.isMirrored()) {
      CHANGES.incrementAndGet();
    }
  }

  private void copy(Term original, long mostStructures) {
    IdentityHashMap<Term, Term> copies = new IdentityHashMap<>();
    Deque<Struct> pending = new ArrayDeque<>();
    Struct root = Struct.of("goal", original);
    for (Struct next = root; next != null && obstacle == null; next = pending.poll()) {
      for (int i = 0; i < next.arity(); i++) {
        next.fill(i, copyOf(next.arg(i), copies, pending));
      }
      Watch.step(structures.size());
      obstacle = structures.size() > mostStructures ? Obstacle.TOO_LARGE : obstacle;
    }
    if (obstacle == null) {
      goal = root.rawArg(0);
      // Shared constants may be large, and are not looked into. A plan needs the order of the text.
      if (shared.isEmpty()) {
        copiedVariables.clear();
        copiedVariables.addAll(Terms.variables(Struct.of(Functor.MINUS, goal, constraints)));
      }
      for (Var variable : copiedVariables) {
        variables.add((Var) Objects.requireNonNull(originalOf.get(variable)));
      }
    }
  }

  private Term copyOf(Term term, IdentityHashMap<Term, Term> copies, Deque<Struct> pending) {
    if (Terms.isAtomic(term)) {
      obstacle = term instanceof Opaque ? Obstacle.HANDLE : obstacle;
      return term;
    }
    Term copy = copies.get(term);
    if (copy != null) {
      return copy;
    }
    if (term instanceof Struct struct) {
      if (shared.contains(struct)) {
        return struct;
      }
      struct.setMirrored();
      structures.add(new Original(struct, List.of(struct.args())));
      copy = struct.shallowCopy();
      pending.push((Struct) copy);
      copiedStructures.add((Struct) copy);
    } else {
      Term attributes = Attributed.of(term);
      copy = attributes == Atom.NIL ? new Var() : standIn((Var) term);
      copiedVariables.add((Var) copy);
      if (attributes != Atom.NIL) {
        Struct pair = Struct.of(Functor.MINUS, term, attributes);
        pending.push(pair);
        constraints = Struct.cons(pair, constraints);
      }
    }
    copies.put(term, copy);
    originalOf.put(copy, term);
    return copy;
  }

  /**
   * A plain variable for one with attributes. It keeps the age, which decides whose goals wake when
   * two such variables are unified.
   */
  public static Var standIn(Var attributed) {
    boolean numbered = !attributed.predates(1) && attributed.predates(Var.FIRST_DATED);
    return numbered ? new Var(attributed.serial()) : new Var();
  }

  public @Nullable Obstacle obstacle() {
    return obstacle;
  }

  /** The copy. Nobody may bind its variables. */
  public Term goal() {
    return goal;
  }

  /**
   * A list of pairs: each variable of the copy whose original has attributes, and a copy of those.
   */
  public Term constraints() {
    return constraints;
  }

  /** The copies of the {@link #variables}. */
  public List<Var> copiedVariables() {
    return copiedVariables;
  }

  /**
   * Structures of the copy that hold no variable. Nothing changes them, so threads can share them.
   */
  public Set<Term> constants() {
    Set<Term> constants = Collections.newSetFromMap(new IdentityHashMap<>());
    // A structure is found after its parent. One that has several may be missed, to no harm.
    for (int i = copiedStructures.size() - 1; i >= 0; i--) {
      Struct struct = copiedStructures.get(i);
      boolean constant = true;
      for (int j = 0; constant && j < struct.arity(); j++) {
        constant = Terms.isAtomic(struct.rawArg(j)) || constants.contains(struct.rawArg(j));
      }
      if (constant) {
        constants.add(struct);
      }
    }
    return constants;
  }

  /** The variables of the original, in the order in which the copy first has them. */
  public List<Var> variables() {
    return variables;
  }

  /** The number of structures that were copied. */
  public int size() {
    return structures.size();
  }

  /**
   * The structure that a part of the copy stands for. Null if it is no part, or if it holds a
   * {@link Var#placeholder} and so is only the text of a structure that its clause has yet to
   * build.
   */
  public @Nullable Struct originalOf(Struct part) {
    if (unbuilt == null) {
      unbuilt = new HashSet<>();
      // Such text is a tree, so each structure of it was found after its parent.
      for (int i = structures.size() - 1; i >= 0; i--) {
        for (Term arg : structures.get(i).arguments) {
          if (arg instanceof Var variable ? variable.isPlaceholder() : unbuilt.contains(arg)) {
            unbuilt.add(structures.get(i).struct);
          }
        }
      }
    }
    Term original = originalOf.get(part);
    return unbuilt.contains(original) ? null : (Struct) original;
  }

  /** Whether the original has a structure with this functor. */
  public boolean holds(Functor functor) {
    for (Original original : structures) {
      if (original.struct.functor() == functor) {
        return true;
      }
    }
    return false;
  }

  /** The structures of the original whose arguments are not what they were. */
  public List<Struct> changed() {
    long changes = CHANGES.get();
    if (changes == changesSeen) {
      return List.of();
    }
    List<Struct> changed = new ArrayList<>();
    for (Original original : structures) {
      if (hasChanged(original)) {
        changed.add(original.struct);
      }
    }
    changesSeen = changed.isEmpty() ? changes : changesSeen;
    return changed;
  }

  private static boolean hasChanged(Original original) {
    for (int i = 0; i < original.struct.arity(); i++) {
      if (original.struct.rawArg(i) != original.arguments.get(i)) {
        return true;
      }
    }
    return false;
  }

  /** Gives the original the arguments that it had, and returns the way to the present ones. */
  public Runnable rollBack() {
    List<Original> present = new ArrayList<>();
    for (Original original : structures) {
      if (hasChanged(original)) {
        present.add(new Original(original.struct, List.of(original.struct.args())));
        restore(original);
      }
    }
    return () -> present.forEach(GoalSnapshot::restore);
  }

  private static void restore(Original original) {
    for (int i = 0; i < original.struct.arity(); i++) {
      original.struct.assign(i, original.arguments.get(i));
    }
  }

  /** Unifies the {@link #variables} with the values of an answer, whose own variables are new. */
  public void bind(Term[] values, Context context) {
    // A variable that stays unbound keeps its identity, and so its place in the standard order.
    Set<Term> own = null;
    for (int i = 0; i < variables.size(); i++) {
      Var variable = variables.get(i);
      if (values[i] instanceof Var fresh
          && !variable.isPlaceholder()
          && variable.binding() == variable
          && fresh.deref().getClass() == Var.class) {
        own = own == null ? new HashSet<>() : own;
        if (own.add(fresh)) {
          fresh.bind(variable);
        }
      }
    }
    for (int i = 0; i < variables.size(); i++) {
      Var variable = variables.get(i);
      // A placeholder looks older than all, and unifying two variables binds the younger.
      if (variable.isPlaceholder() && values[i].deref() instanceof Var unbound) {
        context.bind(variable, unbound);
      } else {
        context.unify(variable, values[i]);
      }
    }
  }
}
