package org.multilog.core.sld;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Subterms;
import org.multilog.core.term.walk.Terms;

/** Makes variables, binds them, and remembers what backtracking must undo. */
public final class Trail {
  /** A change other than a binding. */
  public interface Change {
    void undo();
  }

  /** The earlier content of an argument. */
  record Assignment(Struct target, int index, Term earlier) implements Change {
    @Override
    public void undo() {
      target.assign(index, earlier);
    }
  }

  private static final int FIRST_CAPACITY = 256;
  private static final int LEAST_UNTIDY = 4096;
  private static final Functor WAKE = Functor.of("system:$wake", 2);

  /** The number of the next variable. */
  public long serial = Var.FIRST_DATED;

  /** Variables from this number on are younger than every choice point, and need no trailing. */
  public long boundary = Var.FIRST_DATED;

  public int size;

  /** Whether a binding that makes a cycle is to fail or to raise an error. */
  public boolean checksOccurs;

  /** The goals that bindings of attributed variables have woken, to run before the next goal. */
  public @Nullable Term woken;

  /** How many more structures the present unification may visit by recursion. */
  int recursionAllowance;

  private @Nullable Object[] entries = new Object[FIRST_CAPACITY];
  private int untidy = LEAST_UNTIDY;

  public Var newVariable() {
    return new Var(serial++);
  }

  /** Gives the variables of a new term the age of those that this makes. */
  void date(Term term) {
    if (dateSmall(term, Terms.SMALL_STRUCTURES) < 0) {
      for (Subterms subterms = new Subterms(term); subterms.hasNext(); ) {
        if (subterms.next() instanceof Var variable) {
          dateSmall(variable, 0);
        }
      }
    }
  }

  /** What is left of an allowance of structures, which is negative if it was not enough. */
  private int dateSmall(Term root, int allowance) {
    Term term = root.deref();
    if (!(term instanceof Struct struct)) {
      if (term instanceof Var variable && !(variable instanceof AttributedVar)) {
        variable.date(serial++);
      }
      return allowance;
    }
    int left = allowance - 1;
    for (int i = 0, arity = struct.arity(); i < arity && left >= 0; i++) {
      left = dateSmall(struct.rawArg(i), left);
    }
    return left;
  }

  public void bind(Var variable, Term value) {
    if (checksOccurs) {
      checkOccurs(variable, value);
    }
    bindUnchecked(variable, value);
  }

  /** As {@link #bind}, where no cycle can arise or none is looked for. */
  public void bindUnchecked(Var variable, Term value) {
    if (variable.predates(boundary)) {
      remember(variable, value);
    }
    variable.bind(value);
  }

  /** Attributed variables are undated, so they always come this way. */
  private void remember(Var variable, Term value) {
    push(variable);
    if (variable instanceof AttributedVar attributed) {
      wake(attributed, value);
    }
  }

  public void record(Change change) {
    push(change);
  }

  /** Undoes all that was done since the trail had this size. */
  public void undo(int earlierSize) {
    if (size != earlierSize) {
      undoEntries(earlierSize);
    }
  }

  private void undoEntries(int earlierSize) {
    @Nullable Object[] undone = entries;
    for (int i = size - 1; i >= earlierSize; i--) {
      Object entry = undone[i];
      if (entry instanceof Var variable) {
        variable.unbind();
      } else if (entry instanceof Change change) {
        change.undo();
      }
      undone[i] = null;
    }
    size = earlierSize;
    if (woken != null) {
      woken = null;
    }
  }

  /** Takes back the bindings and assignments since it had a size, and gives their values. */
  public Term[] unbindSince(int earlierSize) {
    Term[] values = new Term[size - earlierSize];
    for (int i = size - 1; i >= earlierSize; i--) {
      if (entries[i] instanceof Var variable) {
        values[i - earlierSize] = variable.binding();
        variable.unbind();
      } else if (entries[i] instanceof Assignment assignment) {
        values[i - earlierSize] = assignment.target().rawArg(assignment.index());
        assignment.undo();
      }
    }
    return values;
  }

  /** Undoes {@link #unbindSince}. */
  public void rebind(Term[] values) {
    for (int i = 0; i < values.length; i++) {
      Object entry = entries[size - values.length + i];
      if (entry instanceof Var variable && values[i] != variable) {
        variable.bind(values[i]);
      } else if (entry instanceof Assignment assignment) {
        assignment.target().assign(assignment.index(), values[i]);
      }
    }
  }

  /**
   * Now and then drops the entries that only choice points since cut had needed. Without this a
   * deterministic loop would fill the trail, and keep its garbage alive through it.
   *
   * @param base the choice point beneath which direct calls may hold positions on the trail
   */
  void tidy(Choice top, Choice base) {
    if (size < untidy) {
      return;
    }
    int lowest = Math.max(1, base.depth);
    int read = size;
    int write = size;
    for (Choice choice = top; choice.depth >= lowest; choice = choice.previous) {
      forgetOverwritten(choice.trailSize, read);
      while (read > choice.trailSize) {
        Object entry = entries[--read];
        if (entry instanceof Var variable ? variable.predates(choice.boundary) : entry != null) {
          entries[--write] = entry;
        }
      }
      choice.trailSize = write;
    }
    int dropped = write - read;
    for (Choice choice = top; choice.depth >= lowest; choice = choice.previous) {
      choice.trailSize -= dropped;
    }
    System.arraycopy(entries, write, entries, read, size - write);
    Arrays.fill(entries, size - dropped, size, null);
    size -= dropped;
    untidy = 2 * size + top.depth + LEAST_UNTIDY;
  }

  void measure(Footprint footprint) {
    footprint.addBytes((long) Integer.BYTES * entries.length);
    for (int i = 0; i < size; i++) {
      if (entries[i] instanceof Assignment assignment) {
        footprint.add(assignment.earlier());
      } else if (entries[i] instanceof Var variable && variable.deref() instanceof Struct value) {
        footprint.add(value);
      }
    }
  }

  /** Between two choice points, only the first assignment to a cell needs undoing. */
  private void forgetOverwritten(int from, int to) {
    IdentityHashMap<Struct, BitSet> assigned = null;
    for (int i = from; i < to; i++) {
      if (entries[i] instanceof Assignment assignment) {
        if (assigned == null) {
          assigned = new IdentityHashMap<>();
        }
        BitSet indexes = assigned.get(assignment.target());
        if (indexes == null) {
          indexes = new BitSet();
          assigned.put(assignment.target(), indexes);
        }
        if (indexes.get(assignment.index())) {
          entries[i] = null;
        }
        indexes.set(assignment.index());
      }
    }
  }

  private void push(Object entry) {
    if (size == entries.length) {
      grow();
    }
    entries[size++] = entry;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, 2 * size);
  }

  private void checkOccurs(Var variable, Term value) {
    if (value instanceof Struct && Terms.occurs(variable, value)) {
      // Only what is on the trail can leave a goal woken when it is undone.
      push(variable);
      Term goal =
          Struct.of("system:$occurs", Terms.copy(Struct.of(Functor.MINUS, variable, value)));
      woken = woken == null ? goal : Struct.of(Functor.COMMA, goal, woken);
    }
  }

  private void wake(AttributedVar variable, Term value) {
    if (variable.attributes() != Atom.NIL) {
      Term goal = Struct.of(WAKE, variable.attributes(), value);
      woken = woken == null ? goal : Struct.of(Functor.COMMA, woken, goal);
    }
  }
}
