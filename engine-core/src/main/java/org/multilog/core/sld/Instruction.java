package org.multilog.core.sld;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/**
 * A node of a compiled body. The machine switches on {@link #operation} for the common ones, so
 * that its registers stay in local variables; the rare ones are {@link Step}s.
 */
class Instruction implements Cloneable {
  static final int CALL = 0;
  static final int ENTER = 1;
  static final int EXIT = 2;
  static final int INLINE = 3;
  static final int CUT = 4;
  static final int BRANCH = 5;
  static final int COMMIT = 6;
  static final int BACKTRACK = 7;
  static final int STEP = 8;
  static final int STOP = 9;

  /** Goes to the frame that the resolver has left for the machine. */
  static final int JUMP = 10;

  /** Only joins paths while a body is compiled, and is never run. */
  static final int LABEL = 11;

  static final int RESUME = 12;

  static final Instruction PROCEED = new Instruction();
  static final Instruction FAIL = new Instruction(BACKTRACK);
  static final Instruction DETOUR = new Instruction(JUMP);

  final int operation;
  Instruction next;

  /** Where a test that fails, or a branch that is retried, goes on. */
  Instruction otherwise;

  /** What a frame holds in order to go on here: this, or the way into a routine. */
  Instruction resumption = this;

  /** The goal that this alone runs, if it is a call or an inline goal. */
  Term goal = Atom.TRUE;

  /** How this place of a body looks from outside, if a goal can be followed by it. */
  @Nullable Site site;

  /** The clause of the program that holds this; null in a library and in the goal of a call. */
  @Nullable Origin origin;

  Instruction(int operation) {
    this.operation = operation;
    this.next = PROCEED;
    this.otherwise = operation == BACKTRACK ? this : FAIL;
  }

  private Instruction() {
    this.operation = EXIT;
    this.next = this;
    this.otherwise = this;
  }

  /** The instruction of the clause itself, if this is a routine's way into one. */
  final Instruction plain() {
    return this instanceof Routine.Resume resume ? resume.original : this;
  }

  /** An instruction that does the same, and that can be given other successors. */
  final Instruction copy() {
    try {
      Instruction copy = (Instruction) clone();
      copy.resumption = copy;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Runs a predicate whose arguments are in the slots. */
  static final class Enter extends Instruction {
    final Predicate predicate;

    Enter(Predicate predicate) {
      super(ENTER);
      this.predicate = predicate;
    }
  }

  /** Builds the arguments of a goal and runs it. */
  static final class Call extends Instruction {
    final Predicate predicate;
    final Enter entry;
    final Pattern[] arguments;

    /** The predicate whose clause holds this, until the runs of this have made it hot. */
    @Nullable Predicate owner;

    int runs;

    /** What keeps the origin in the continuation, if this is a clause's last call of our code. */
    @Nullable Return mark;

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
  static final class Return extends Instruction {
    Return(@Nullable Origin origin) {
      super(EXIT);
      this.origin = origin;
      this.site = new Site(null, false, new BitSet(0), PROCEED);
    }

    /** A continuation with this on top. It replaces an older one, so that a loop stays flat. */
    Frame above(Frame continuation) {
      return new Frame(this, continuation.unmarked(), Frame.ROOT.slots);
    }
  }

  /** Leaves a choice point for {@link #otherwise}. */
  static final class Branch extends Instruction {
    static final int NO_MARK = -1;

    /** The slot that keeps the choice point of a condition for its {@link Commit}. */
    final int mark;

    /** The other side of a disjunction, if it can run as a goal of its own. */
    @Nullable Term alternative;

    Branch(int mark) {
      super(BRANCH);
      this.mark = mark;
    }
  }

  /** Prunes the choices of a condition, given the slot that keeps its choice point. */
  static final class Commit extends Instruction {
    /** What is pruned. */
    enum Scope {
      /** The choices within the condition, and the else branch: the arrow of if-then-else. */
      ALL,
      /** Only the choices within the condition: a cut written in it. */
      CONDITION,
      /** Only the else branch: the soft cut. */
      ELSE
    }

    private final int mark;
    private final Scope scope;

    Commit(int mark, Scope scope) {
      super(COMMIT);
      this.mark = mark;
      this.scope = scope;
    }

    boolean prunesCondition() {
      return scope != Scope.ELSE;
    }

    void run(Term[] slots, Choices choices) {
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
