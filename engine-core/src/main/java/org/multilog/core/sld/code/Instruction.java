package org.multilog.core.sld.code;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.BranchChoice;
import org.multilog.core.sld.ChoiceStack;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.direct.CompiledContinuation;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/**
 * A node of a compiled body. The machine switches on {@link #operation} for the common ones, so
 * that its registers stay in local variables; the rare ones are {@code ControlStep}s.
 */
public class Instruction implements Cloneable {
  public static final int CALL = 0;
  public static final int ENTER = 1;
  public static final int EXIT = 2;
  public static final int INLINE = 3;
  public static final int CUT = 4;
  public static final int BRANCH = 5;
  public static final int COMMIT = 6;
  public static final int BACKTRACK = 7;
  public static final int STEP = 8;
  public static final int STOP = 9;

  /** Only joins paths while a body is compiled, and is never run. */
  static final int LABEL = 10;

  public static final Instruction PROCEED = new Instruction();
  public static final Instruction FAIL = new Instruction(BACKTRACK);

  public final int operation;
  public Instruction next;

  /** Where a test that fails, or a branch that is retried, goes on. */
  public Instruction otherwise;

  /** What a frame holds in order to go on here: this, or what it is a copy of. */
  public Instruction resumption = this;

  /** The rest of the clause as JVM code, once frames have often gone on here. */
  public @Nullable CompiledContinuation compiled;

  /** The predicate whose stored clause holds this, until the runs have made it hot. */
  public @Nullable Functor owner;

  /** How often a frame has gone on here. It is counted without a lock. */
  public int runs;

  /** The instruction of the clause itself, which every {@link #copy} of it keeps. */
  private final Instruction source = this;

  /** The goal that this alone runs, if it is a call or an inline goal. */
  public Term goal = Atom.TRUE;

  /** How this place of a body looks from outside, if a goal can be followed by it. */
  public @Nullable GoalSource site;

  /** The clause of the program that holds this; null in a library and in the goal of a call. */
  public @Nullable Origin origin;

  public boolean inLibrary;

  public Instruction(int operation) {
    this.operation = operation;
    this.next = PROCEED;
    this.otherwise = operation == BACKTRACK ? this : FAIL;
  }

  private Instruction() {
    this.operation = EXIT;
    this.next = this;
    this.otherwise = this;
  }

  /** Whether two instructions stand at one place in a clause, perhaps as copies. */
  public final boolean isSamePlace(Instruction other) {
    return source == other.source;
  }

  /** An instruction that does the same, and that can be given other successors. */
  public final Instruction copy() {
    try {
      Instruction copy = (Instruction) clone();
      copy.resumption = copy;
      copy.compiled = null;
      copy.owner = null;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Runs a predicate whose arguments are in the slots. */
  public static final class Enter extends Instruction {
    public final Predicate predicate;

    public Enter(Predicate predicate) {
      super(ENTER);
      this.predicate = predicate;
    }
  }

  /** Builds the arguments of a goal and runs it. */
  public static final class Call extends Instruction {
    public final Predicate predicate;
    public final Enter entry;
    public final Pattern[] arguments;

    /** What keeps the origin in the continuation, if this is a clause's last call of our code. */
    public @Nullable Return mark;

    Call(Predicate predicate, Pattern[] arguments) {
      super(CALL);
      this.predicate = predicate;
      this.entry = new Enter(predicate);
      this.arguments = arguments;
    }
  }

  /**
   * Only goes on with its parent. It stands where a last call has dropped the frame of a clause, so
   * that an error in a library or a control construct can still name that clause.
   */
  public static final class Return extends Instruction {
    Return(@Nullable Origin origin) {
      super(EXIT);
      this.origin = origin;
      this.site = new GoalSource(null, false, new BitSet(0), PROCEED);
    }

    /** A continuation with this on top. It replaces an older one, so that a loop stays flat. */
    public Frame above(Frame continuation) {
      return new Frame(this, continuation.unmarked(), Frame.ROOT.slots);
    }
  }

  /** Leaves a choice point for {@link #otherwise}. */
  public static final class Branch extends Instruction {
    public static final int NO_MARK = -1;

    /** The slot that keeps the choice point of a condition for its {@link Commit}. */
    public final int mark;

    /** The other side of a disjunction, if it can run as a goal of its own. */
    public @Nullable Term alternative;

    public Branch(int mark) {
      super(BRANCH);
      this.mark = mark;
    }
  }

  /** Prunes the choices of a condition, given the slot that keeps its choice point. */
  public static final class Commit extends Instruction {
    /** What is pruned. */
    public enum Scope {
      /** The choices within the condition, and the else branch: the arrow of if-then-else. */
      ALL,
      /** Only the choices within the condition: a cut written in it. */
      CONDITION,
      /** Only the else branch: the soft cut. */
      ELSE
    }

    public final int mark;
    public final Scope scope;

    Commit(int mark, Scope scope) {
      super(COMMIT);
      this.mark = mark;
      this.scope = scope;
    }

    public boolean prunesCondition() {
      return scope != Scope.ELSE;
    }

    public void run(Term[] slots, ChoiceStack choices) {
      BranchChoice choice = (BranchChoice) slots[mark];
      if (scope == Scope.CONDITION) {
        choices.cut(choice);
      } else if (scope == Scope.ALL || choices.top == choice) {
        choices.cut(choice.previous);
      } else {
        choice.disable();
      }
    }
  }
}
