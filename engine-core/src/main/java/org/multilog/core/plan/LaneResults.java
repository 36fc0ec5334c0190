package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Site;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Terms that were worked out for one lane, split into a shape and the cells that fill it. Lanes
 * with the same shape go down the same exit, with the cells as extra columns.
 */
public final class LaneResults {
  /** What the terms are. */
  public enum Role {
    /** The values of the variables of a builtin that has succeeded. */
    SOLUTION,
    /** The ball of a builtin that has raised an error. */
    BALL,
    /** The number of solutions after which a builtin is to go on. It stays an engine term. */
    MORE,
    /** A closure. Its atoms and structure stay engine terms, so that it can be called. */
    GOAL,
    /** What a handler or a reduction receives. */
    VALUE,
    /** None: the lane cannot go on. */
    GIVE_UP
  }

  private static final Role[] ROLES = Role.values();

  /**
   * A structure's token is its header, which is positive. A variable's number follows its token.
   */
  private static final int VARIABLE = 0;

  private static final int CONSTANT = -1;
  private static final int INTEGER = -2;
  private static final int CELL = -3;
  private static final int LONG = -4;
  private static final int FLOAT = -5;

  private final Heap heap;
  private final IntKey shape = new IntKey();
  private final IntKey cells = new IntKey();
  private final List<Term> variables = new ArrayList<>();
  private Role role = Role.GIVE_UP;
  private @Nullable Site thrower;
  private boolean flat;

  public LaneResults(Heap heap) {
    this.heap = heap;
  }

  /** Says whether even a short list is one cell, in the solutions and values that follow. */
  public void flatten(boolean wanted) {
    flat = wanted;
  }

  /** Replaces the contents by one term, which is given as its cell. */
  public void setCell(Role newRole, int cell) {
    set(newRole);
    shape.add(CELL);
    cells.add(cell);
  }

  /** Replaces the contents. */
  public void set(Role newRole, Term... terms) {
    role = newRole;
    thrower = null;
    shape.clear();
    cells.clear();
    variables.clear();
    shape.add(role.compareTo(ROLES[0]));
    try {
      for (Term term : terms) {
        add(term.deref(), false, 0);
      }
    } catch (TooComplex unfit) {
      set(Role.GIVE_UP);
    }
  }

  /** Replaces the contents by a ball for a handler. Where it was thrown is the last token. */
  public void setCaught(Term ball, @Nullable Site site) {
    set(Role.VALUE, ball);
    thrower = site;
    if (site != null) {
      shape.add(Site.number(site));
    }
  }

  @Nullable Site thrower() {
    return thrower;
  }

  /** What results that go down one exit have in common. */
  public IntKey shape() {
    return shape;
  }

  /** The values of the extra columns. */
  public IntKey cells() {
    return cells;
  }

  /** Adds a term, which may be the rest of a list that is known to be short. */
  private void add(Term term, boolean shortTail, int depth) {
    if (shape.size() > PlannerTuning.MOST_RESULT_NODES || term instanceof Opaque) {
      throw new TooComplex();
    }
    if (term instanceof Var) {
      if (!variables.contains(term)) {
        variables.add(term);
      }
      shape.add(VARIABLE);
      shape.add(variables.indexOf(term));
    } else if (term instanceof Struct struct
        && ((shortTail && Lists.isCons(struct)) || isShape(struct))) {
      shape.add(heap.header(struct.functor()));
      for (int i = 0; i < struct.arity(); i++) {
        add(
            struct.arg(i),
            i == 1 && Lists.isCons(struct) && (shortTail || isShort(struct)),
            Syms.deeper(depth));
      }
    } else if ((term == Atom.NIL && !isFlat())
        || role == Role.MORE
        || (role == Role.GOAL && term instanceof Atom)) {
      shape.add(CONSTANT);
      shape.add(heap.put(term));
    } else if (term instanceof Real real) {
      addWide(FLOAT, Double.doubleToLongBits(real.value()));
    } else if (term instanceof Int integer && !Cells.isSmall(integer.value())) {
      addWide(LONG, integer.value());
    } else if (term instanceof Int) {
      shape.add(INTEGER);
      cells.add(heap.put(term));
    } else {
      shape.add(CELL);
      cells.add(heap.put(term));
    }
  }

  private boolean isFlat() {
    return flat && (role == Role.SOLUTION || role == Role.VALUE);
  }

  private static boolean isShort(Term list) {
    Term rest = list;
    for (int cells = 0; cells < PlannerTuning.SHORT_LIST && Lists.isCons(rest); cells++) {
      rest = ((Struct) rest).arg(1);
    }
    return !Lists.isCons(rest);
  }

  private boolean isShape(Struct struct) {
    if (Lists.isCons(struct)
        ? !isFlat() && isShort(struct)
        : role != Role.SOLUTION && role != Role.VALUE) {
      return true;
    }
    if (Terms.isCyclic(struct)) {
      throw new TooComplex();
    }
    return !Terms.isGround(struct);
  }

  private void addWide(int token, long bits) {
    shape.add(token);
    cells.add((int) bits);
    cells.add((int) (bits >> Integer.SIZE));
  }

  Role role() {
    return role;
  }

  /** The terms over new variables, and over columns that are numbered from a given one. */
  List<Sym> decode(PlanningContext context, int firstColumn) {
    Decoder decoder = new Decoder(context, firstColumn);
    List<Sym> terms = new ArrayList<>();
    int end = thrower == null ? shape.size() : shape.size() - 1;
    while (decoder.position < end) {
      terms.add(decoder.next());
    }
    return terms;
  }

  private final class Decoder {
    private final PlanningContext context;
    private final Sym[] slots = new Sym[variables.size()];
    private int position = 1;
    private int column;

    Decoder(PlanningContext context, int column) {
      this.context = context;
      this.column = column;
    }

    Sym next() {
      int token = shape.get(position++);
      return switch (token) {
        case VARIABLE -> context.instantiate(new Slot(shape.get(position++), null), slots);
        case CONSTANT -> new Ground(heap.get(shape.get(position++)));
        case INTEGER ->
            new MultiVariable(Value.column(column++, Cells.MIN_INTEGER, Cells.MAX_INTEGER));

        case CELL ->
            new MultiVariable(Value.column(column++, Integer.MIN_VALUE, Integer.MAX_VALUE));
        case LONG, FLOAT -> {
          column += 2;
          yield new MultiVariable(
              Value.wideColumn(column - 2, token == LONG ? Type.LONG : Type.FLOAT));
        }
        default -> {
          Functor functor = heap.functor(token);
          Sym[] args = new Sym[functor.arity()];
          for (int i = 0; i < args.length; i++) {
            args[i] = next();
          }
          yield new Compound(functor, args);
        }
      };
    }
  }
}
