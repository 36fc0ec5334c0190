package org.multilog.core.plan.state;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.tuning.PlannerTuning;

/** Small things to make and ask of symbolic terms. */
public final class Syms {
  public static final Sym TRUE = new Ground(Atom.TRUE);
  public static final Sym FAIL = new Ground(Atom.FAIL);
  public static final Sym NIL = new Ground(Atom.NIL);

  private Syms() {}

  public static Sym integer(long value) {
    return new Ground(Int.of(value));
  }

  /** Whether a term is a given atom. */
  public static boolean is(Sym sym, Atom atom) {
    return sym instanceof Ground ground && ground.term() == atom;
  }

  /** The integer that all lanes share, if it is one of 64 bits. */
  public static @Nullable Int asInt(Sym sym) {
    return sym instanceof Ground ground && ground.term() instanceof Int integer ? integer : null;
  }

  /** Whether a term is an integer of at most 64 bits in every lane. */
  public static boolean isInteger(Sym sym) {
    return asInt(sym) != null || (sym instanceof MultiVariable multi && multi.value().isInteger());
  }

  /** Whether a term is a variable that no lane has bound. */
  public static boolean isUnbound(Sym sym) {
    return sym instanceof EngineVariable variable && variable.maybe() == null;
  }

  /** Whether lanes disagree on the root of a term. */
  public static boolean differsByLane(Sym sym) {
    return sym instanceof MultiVariable
        || sym instanceof Sym.OnHeap
        || (sym instanceof EngineVariable variable && variable.maybe() != null);
  }

  /** The predicate that a goal calls, or null if it is not the same callable term in all lanes. */
  public static @Nullable Functor predicate(Sym goal) {
    return goal instanceof Ground ground && ground.term() instanceof Atom atom
        ? Functor.of(atom, 0)
        : goal.functor();
  }

  /** The arguments of a structure, and none of anything else. */
  public static Sym[] args(Sym sym) {
    Functor functor = sym.functor();
    Sym[] args = new Sym[functor == null ? 0 : functor.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = sym.arg(i);
    }
    return args;
  }

  /** The list of some terms. */
  public static Sym list(List<Sym> elements) {
    Sym list = NIL;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Compound(Functor.CONS, elements.get(i), list);
    }
    return list;
  }

  /** The number of list cells that a term starts with. */
  public static int spine(Sym list) {
    int length = 0;
    for (Sym rest = list; rest.functor() == Functor.CONS; rest = rest.arg(1)) {
      checkLength(rest instanceof Ground ? 0 : length);
      length++;
    }
    return length;
  }

  /** Whether a term that is spelt out is a list, or has one in its engine structure. */
  public static boolean holdsList(Sym term) {
    boolean holds = term.functor() == Functor.CONS;
    for (int i = 0; !holds && term instanceof Compound compound && i < compound.arity(); i++) {
      holds = holdsList(term.arg(i));
    }
    return holds;
  }

  /** Whether a term has at most so many nodes. */
  public static boolean isSmall(Sym term, int nodes) {
    return room(term, nodes) >= 0;
  }

  /** What is left of a number of nodes after those of a constant, and negative if it has more. */
  private static int room(Sym constant, int most) {
    int left = most - 1;
    Functor functor = constant.functor();
    for (int i = 0; functor != null && i < functor.arity() && left >= 0; i++) {
      left = room(constant.arg(i), left);
    }
    return left;
  }

  /** Stops a walk along a list that is too long to be anything but cyclic. */
  public static void checkLength(int length) {
    if (length > PlannerTuning.MOST_TERM_NODES) {
      throw new TooComplex();
    }
  }

  /**
   * The depth of an argument, for a walk that recurses. It stops one that is too deep, or cyclic.
   */
  public static int deeper(int depth) {
    if (depth >= PlannerTuning.MOST_DEPTH) {
      throw new TooComplex();
    }
    return depth + 1;
  }

  /** Adds the unbound variables of a term to a set. */
  public static void addVariables(Sym term, Set<EngineVariable> variables) {
    addVariables(term, variables, 0);
  }

  private static void addVariables(Sym term, Set<EngineVariable> variables, int depth) {
    if (term instanceof EngineVariable variable) {
      variables.add(variable);
    } else if (!term.isClosed()) {
      for (Sym arg : args(term)) {
        addVariables(arg, variables, deeper(depth));
      }
    }
  }

  /** A term with its bindings spelt out, so that it outlasts them. */
  public static Sym resolve(Sym term) {
    return resolve(term, 0);
  }

  private static Sym resolve(Sym term, int depth) {
    if (term.isClosed() || !(term instanceof Compound compound)) {
      return term;
    }
    Sym[] args = args(compound);
    for (int i = 0; i < args.length; i++) {
      args[i] = resolve(args[i], deeper(depth));
    }
    return new Compound(compound.functor(), args);
  }

  /** What a term ends in after its list cells. */
  public static Sym end(Sym list) {
    Sym rest = list;
    for (int i = spine(list); i > 0; i--) {
      rest = rest.arg(1);
    }
    return rest;
  }

  /** The kind of column that a leaf needs: {@code LONG}, {@code FLOAT}, or else {@code CELL}. */
  static Type storage(Sym leaf) {
    if (leaf instanceof MultiVariable multi) {
      return multi.value().isWide() ? multi.value().type() : Type.CELL;
    }
    Int integer = asInt(leaf);
    if (integer != null && !Cells.isSmall(integer.value())) {
      return Type.LONG;
    }
    return leaf instanceof Ground ground && ground.term() instanceof Real ? Type.FLOAT : Type.CELL;
  }

  /** Whether a leaf is a variable that no lane has bound. */
  static boolean isPlainSlot(Sym leaf) {
    return leaf instanceof Slot slot && slot.maybe() == null;
  }

  /** Something that is equal for two leaves only if they are the same in every lane. */
  static Object identity(Sym leaf) {
    if (leaf instanceof Slot slot) {
      return slot.index();
    }
    return leaf instanceof Ground ground
        ? ground.term()
        : leaf instanceof MultiVariable multi ? multi.value() : leaf;
  }

  /** Whether a leaf is a given constant. Each region brings its own copy of a large one. */
  public static boolean isSame(Sym constant, Sym leaf) {
    return constant instanceof Ground known
        && leaf instanceof Ground other
        && StandardOrder.identical(known.term(), other.term());
  }

  /** The cells of a leaf. Those of a variable have a hole in each lane that has not bound it. */
  static Sym cells(Sym leaf) {
    if (!(leaf instanceof Slot slot)) {
      return leaf;
    }
    MultiVariable maybe = slot.maybe();
    return maybe != null
        ? maybe
        : new MultiVariable(Value.ofCell(Cells.HOLE), LaneProgram.ZERO, -1);
  }

  /** The term of a constant, or of a term whose only variables are plain engine variables. */
  public static Term toTerm(Sym sym, Map<EngineVariable, Var> variables) {
    return toTerm(sym, variables, 0);
  }

  private static Term toTerm(Sym sym, Map<EngineVariable, Var> variables, int depth) {
    if (sym instanceof Compound compound) {
      Term[] args = new Term[compound.arity()];
      for (int i = 0; i < args.length; i++) {
        args[i] = toTerm(compound.arg(i), variables, deeper(depth));
      }
      return Struct.of(compound.functor(), args);
    }
    if (sym instanceof EngineVariable free) {
      Var variable = variables.get(free);
      if (variable == null) {
        variable = new Var();
        variables.put(free, variable);
      }
      return variable;
    }
    return ((Ground) sym).term();
  }
}
