package org.multilog.core.plan.state;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.PlannerTuning;

/** A symbolic term: one term that stands for the terms of all the lanes in a subset. */
public abstract sealed class Sym {

  /** Follows the bindings of engine variables. */
  public final Sym deref() {
    Sym sym = this;
    while (sym instanceof EngineVariable free && free.value != null) {
      if (++free.visits > PlannerTuning.MOST_TERM_NODES) {
        throw new TooComplex();
      }
      sym = free.value;
    }
    return sym;
  }

  /** The functor, if every lane has a structure with the same one. */
  public @Nullable Functor functor() {
    return null;
  }

  /** An argument of a term that has a {@link #functor}, counted from 0 and dereferenced. */
  public Sym arg(int index) {
    throw new IllegalStateException("not a structure");
  }

  /** Whether it holds no variable, bound or not. */
  public boolean isClosed() {
    return false;
  }

  /** Whether it holds neither a variable nor a column. */
  public boolean isConstant() {
    return false;
  }

  /** A term without variables that all lanes share. */
  public static final class Ground extends Sym {
    private final Term term;

    public Ground(Term term) {
      this.term = term;
    }

    public Term term() {
      return term;
    }

    @Override
    public @Nullable Functor functor() {
      return term instanceof Struct struct ? struct.functor() : null;
    }

    @Override
    public Sym arg(int index) {
      return new Ground(((Struct) term).arg(index));
    }

    @Override
    public boolean isClosed() {
      return true;
    }

    @Override
    public boolean isConstant() {
      return true;
    }
  }

  /** A multi variable: a ground term that differs by lane. */
  public static final class MultiVariable extends Sym {
    private final Value value;
    final int register;
    final int highRegister;

    public MultiVariable(Value value) {
      this(value, -1, -1);
    }

    /** A value that an exit finds in a register, or in two if it is wide. */
    public MultiVariable(Value value, int register, int highRegister) {
      this.value = value;
      this.register = register;
      this.highRegister = highRegister;
    }

    public Value value() {
      return value;
    }

    @Override
    public boolean isClosed() {
      return true;
    }
  }

  /**
   * A ground structure that goes to the heap when its lanes leave the plan, as they must at once.
   */
  public static final class OnHeap extends Sym {
    private final Sym structure;

    private OnHeap(Sym structure) {
      this.structure = structure;
    }

    /** A closed term, as one that a column will hold. */
    public static Sym of(Sym term) {
      return term.functor() == null ? term : new OnHeap(term);
    }

    public Sym structure() {
      return structure;
    }

    @Override
    public boolean isClosed() {
      return true;
    }
  }

  /** An engine variable: it is bound once for all the lanes of a path. */
  public static final class EngineVariable extends Sym {
    private final int birth;
    private final @Nullable Value maybe;
    private @Nullable Sym value;
    private int visits;

    /** A variable that is younger than those with a lower number. */
    public EngineVariable(int birth, @Nullable Value maybe) {
      this.birth = birth;
      this.maybe = maybe;
    }

    public int birth() {
      return birth;
    }

    /** If some lanes have bound it already, their cells, with a hole for each lane that has not. */
    public @Nullable Value maybe() {
      return maybe;
    }

    /** Binds it, or unbinds it with null. */
    public void set(@Nullable Sym binding) {
      value = binding;
    }

    public @Nullable Sym binding() {
      return value;
    }
  }

  /**
   * A numbered variable of a clause or a state, which becomes a {@link EngineVariable} when that is
   * used.
   */
  public static final class Slot extends Sym {
    private final int index;
    private final @Nullable MultiVariable maybe;

    public Slot(int index, @Nullable MultiVariable maybe) {
      this.index = index;
      this.maybe = maybe;
    }

    public int index() {
      return index;
    }

    /** As {@link EngineVariable#maybe}. */
    public @Nullable MultiVariable maybe() {
      return maybe;
    }
  }

  /** A structure whose functor all lanes share. */
  public static final class Compound extends Sym {
    private final Functor functor;
    private final Sym[] args;
    private final boolean closed;
    private final boolean constant;
    private final int nodes;
    private final int depth;

    /** Takes the array as its own. */
    public Compound(Functor functor, Sym... args) {
      this.functor = functor;
      this.args = args;
      boolean allClosed = true;
      boolean allConstant = true;
      long all = 1;
      int deepest = 0;
      for (Sym arg : args) {
        all += arg instanceof Compound compound ? compound.nodes : 1;
        deepest = Math.max(deepest, arg instanceof Compound compound ? compound.depth : 0);
        allClosed &= arg.isClosed();
        allConstant &= arg.isConstant();
      }
      if (all > PlannerTuning.MOST_TERM_NODES) {
        throw new TooComplex();
      }
      nodes = (int) all;
      depth = Syms.deeper(deepest);
      closed = allClosed;
      constant = allConstant;
    }

    public static Compound of(String name, Sym... args) {
      return new Compound(Functor.of(name, args.length), args);
    }

    @Override
    public Functor functor() {
      return functor;
    }

    public int arity() {
      return args.length;
    }

    @Override
    public Sym arg(int index) {
      return args[index].deref();
    }

    @Override
    public boolean isClosed() {
      return closed;
    }

    @Override
    public boolean isConstant() {
      return constant;
    }
  }
}
