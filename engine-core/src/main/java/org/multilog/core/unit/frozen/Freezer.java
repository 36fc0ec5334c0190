package org.multilog.core.unit.frozen;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Freezes terms, and numbers their variables alike. One serves one unit or one clause. */
public final class Freezer {
  private static final int FEW = 4;

  private final InternPool pool;
  private @Nullable IdentityHashMap<Var, Slot> slots;

  public Freezer(InternPool pool) {
    this.pool = pool;
  }

  /** The unit of some cells, which it takes over; or null if one of them is cyclic. */
  public @Nullable Unit unit(@Nullable Term[] cells) {
    boolean hasVariables = false;
    for (int i = 0; i < cells.length; i++) {
      Term cell = cells[i];
      cell = cell == null ? null : cell.deref();
      if (cell instanceof Struct struct) {
        cell = structure(struct);
        if (cell == null) {
          return null;
        }
      }
      hasVariables |= cell instanceof Var;
      cells[i] = cell;
    }
    for (int i = 0; hasVariables && i < cells.length; i++) {
      if (cells[i] instanceof Var variable) {
        cells[i] = occursElsewhere(variable, cells, i) ? slot(variable) : null;
      }
    }
    return new Unit(cells, slots());
  }

  /** An atomic formula of a clause, which must not be cyclic. */
  public FormulaPattern pattern(Functor functor, Term[] args) {
    Term[] frozen = new Term[args.length];
    for (int i = 0; i < args.length; i++) {
      Term arg = args[i].deref();
      frozen[i] =
          arg instanceof Struct struct ? Objects.requireNonNull(structure(struct)) : leaf(arg);
    }
    return new FormulaPattern(functor, frozen);
  }

  /** The position that a variable has in a frame. */
  public int position(Var variable) {
    return slot(variable).index;
  }

  /** The number of variables so far. */
  public int slots() {
    return slots == null ? 0 : slots.size();
  }

  private boolean occursElsewhere(Var variable, @Nullable Term[] cells, int position) {
    for (int i = position + 1; i < cells.length; i++) {
      if (cells[i] == variable) {
        return true;
      }
    }
    return slots != null && slots.containsKey(variable);
  }

  private Term leaf(Term term) {
    return term instanceof Var variable ? slot(variable) : term;
  }

  private Slot slot(Var variable) {
    if (slots == null) {
      slots = new IdentityHashMap<>(FEW);
    }
    Slot slot = slots.get(variable);
    if (slot == null) {
      slot = new Slot(slots.size());
      slots.put(variable, slot);
    }
    return slot;
  }

  /** The walk never enters what is pooled, so its cost is that of the new parts alone. */
  private @Nullable Term structure(Struct root) {
    Term frozen = pool.find(root);
    if (frozen != null) {
      return frozen;
    }
    IdentityHashMap<Struct, Visit> visits = new IdentityHashMap<>(FEW);
    Visit visit = new Visit(root, null);
    visits.put(root, visit);
    while (visit != null) {
      if (visit.done == visit.args.length) {
        frozen = pool.intern(visit.struct.functor(), visit.args);
        visit.frozen = frozen;
        visit = visit.parent;
      } else if (visit.struct.arg(visit.done) instanceof Struct inner) {
        Visit earlier = visits.get(inner);
        Term known = earlier != null ? earlier.frozen : pool.find(inner);
        if (known != null) {
          visit.add(known);
        } else if (earlier != null) {
          return null;
        } else {
          visit = new Visit(inner, visit);
          visits.put(inner, visit);
        }
      } else {
        visit.add(leaf(visit.struct.arg(visit.done)));
      }
    }
    return frozen;
  }

  /** A structure whose first arguments are frozen. To meet it again before the end is a cycle. */
  private static final class Visit {
    final Struct struct;
    final @Nullable Visit parent;
    final Term[] args;
    int done;
    @Nullable Term frozen;

    Visit(Struct struct, @Nullable Visit parent) {
      this.struct = struct;
      this.parent = parent;
      this.args = new Term[struct.arity()];
    }

    void add(Term arg) {
      args[done++] = arg;
    }
  }
}
