package org.multilog.core.sld.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Compiles the control constructs of a clause body, or of a goal given to {@code call/1}. */
public final class BodyCompiler {
  private static final Functor PARALLEL = Functor.of("&", 2);

  /** A body with so many goals is checked for being cyclic. */
  private static final int SUSPICIOUS_LENGTH = 500;

  /** Constructs that nest deeper than this are compiled on a stack of their own, which has room. */
  private static final int DEEPEST_ON_ANY_STACK = 100;

  private static final int DEEPEST = 1 << 19;
  private static final int STACK_BYTES_PER_LEVEL = 1 << 10;

  private static final int CLAUSE_CUT = -1;

  private final Database database;
  private final PatternCompiler terms;
  private final List<Instruction> emitted = new ArrayList<>();
  private Instruction tail = new Instruction(Instruction.LABEL);
  private Term whole = Atom.TRUE;
  private int slots;

  private int goals;
  private int depth;

  /** The mark of the condition that a cut here is local to, or {@link #CLAUSE_CUT}. */
  private int cutMark = CLAUSE_CUT;

  /** The cuts compiled so far that reach {@link #cutMark}. */
  private int cuts;

  public BodyCompiler(Database database, PatternCompiler terms, int slots) {
    this.database = database;
    this.terms = terms;
    this.slots = slots;
  }

  /** The slots that the code needs, with those for the marks of its conditions. */
  public int slots() {
    return slots;
  }

  /** Tells what was compiled whose clause it is in, and where that is if it is the program's. */
  void setOwner(Functor owner, @Nullable Origin origin, boolean inLibrary) {
    for (Instruction instruction : emitted) {
      instruction.origin = origin;
      instruction.inLibrary = inLibrary;
      instruction.owner = instruction.operation == Instruction.BACKTRACK ? null : owner;
      if (instruction instanceof Instruction.Call call) {
        call.entry.origin = origin;
        boolean ours = call.predicate.isSystem() || !call.predicate.isDefined();
        if (origin != null && ours && call.next == Instruction.PROCEED) {
          call.mark = new Instruction.Return(origin);
        }
      }
    }
  }

  public Instruction compile(Term body) {
    whole = body;
    Instruction start = tail;
    sequence(body, true);
    for (Instruction instruction : emitted) {
      instruction.next = pastLabels(instruction.next);
      instruction.otherwise = pastLabels(instruction.otherwise);
      if (instruction.site != null) {
        instruction.site.after = pastLabels(instruction.site.after);
      }
    }
    return pastLabels(start);
  }

  private static Instruction pastLabels(Instruction start) {
    Instruction instruction = start;
    while (instruction.operation == Instruction.LABEL) {
      instruction = instruction.next;
    }
    // Nested constructs end in a chain of labels, which is walked once and not once for each.
    for (Instruction label = start; label != instruction; ) {
      Instruction next = label.next;
      label.next = instruction;
      label = next;
    }
    return instruction;
  }

  /** Compiles a conjunction. It is {@code last} if nothing in the body can run after it. */
  private void sequence(Term body, boolean last) {
    if (++depth > DEEPEST) {
      throw PrologError.resource("stack");
    }
    if (depth == DEEPEST_ON_ANY_STACK) {
      onOwnStack(body, last);
    } else {
      conjunction(body, last);
    }
    depth--;
  }

  private void onOwnStack(Term body, boolean last) {

    FutureTask<Boolean> task = new FutureTask<>(() -> conjunction(body, last), true);
    Thread thread =
        new Thread(null, task, "multilog-compiler", (long) DEEPEST * STACK_BYTES_PER_LEVEL);
    thread.setDaemon(true);
    thread.start();
    Watch.result(task);
  }

  private void conjunction(Term body, boolean last) {
    Term rest = Goals.unqualified(body);
    while (true) {
      if (++goals == SUSPICIOUS_LENGTH && terms.isLive() && Terms.isCyclic(whole)) {
        throw PrologError.representation("acyclic_term");
      }
      if (!(rest instanceof Struct pair && isConjunction(pair.functor()))) {
        break;
      }
      if (pair.functor() == PARALLEL) {
        goal(Struct.of(Goals.CALL, pair.arg(0)), false);
        rest = Struct.of(Goals.CALL, pair.arg(1));
      } else {
        sequence(pair.arg(0), false);
        rest = Goals.unqualified(pair.arg(1));
      }
    }
    goal(rest instanceof Var ? Struct.of(Goals.CALL, rest) : rest, last);
  }

  private boolean isConjunction(Functor functor) {
    return functor == Functor.COMMA || (functor == PARALLEL && isOurs(functor));
  }

  private boolean isOurs(Functor functor) {
    return database.predicate(functor).primitive() != null;
  }

  private void goal(Term goal, boolean last) {
    int start = emitted.size();
    int earlierCuts = cuts;
    BitSet unset = terms.unset();
    if (goal == Atom.TRUE && !last) {
      return;
    } else if (goal == Atom.TRUE) {
      label();
    } else if (goal == Atom.CUT) {
      cuts++;
      emit(
          cutMark == CLAUSE_CUT
              ? new Instruction(Instruction.CUT)
              : new Instruction.Commit(cutMark, Instruction.Commit.Scope.CONDITION));
    } else if (goal == Atom.FAIL || goal == Atom.FALSE) {
      emit(new Instruction(Instruction.BACKTRACK));
    } else if (!(goal instanceof Struct struct && construct(struct, last))) {
      emit(simple(goal));
    }
    if (emitted.size() > start) {
      emitted.get(start).site = new GoalSource(goal, cuts > earlierCuts, unset, label());
    }
  }

  private Instruction simple(Term goal) {
    if (!(goal instanceof Atom || goal instanceof Struct)) {
      if (terms.isLive()) {
        throw PrologError.type("callable", whole.deref());
      }
      return simple(Struct.of(Goals.CALL, goal));
    }
    Instruction instruction =
        goal instanceof Struct struct ? InlineCompiler.of(struct, terms, database) : null;
    if (instruction == null) {
      Predicate predicate = database.predicate(Goals.functor(goal));
      instruction = new Instruction.Call(predicate, terms.compileAll(Goals.arguments(goal)));
    }
    instruction.goal = goal;
    return instruction;
  }

  /** Compiles a goal if it is a control construct, and says whether it was. */
  private boolean construct(Struct goal, boolean last) {
    Functor functor = goal.functor();
    if (isArrow(goal)) {
      conditional(goal, Atom.FAIL, last);
    } else if (functor == Functor.SEMICOLON && isArrow(goal.arg(0))) {
      conditional((Struct) goal.arg(0), goal.arg(1), last);
    } else if (functor == Functor.SEMICOLON) {
      disjunction(goal, last);
    } else if (functor == Goals.NEGATION) {
      conditional(Struct.of(Functor.IF_THEN, goal.arg(0), Atom.FAIL), Atom.TRUE, last);
    } else {
      return Goals.earlyExpansion(goal) instanceof Struct plainer
          && isOurs(functor)
          && construct(plainer, last);
    }
    return true;
  }

  private static boolean isArrow(Term term) {
    return Goals.is(term, Functor.IF_THEN) || Goals.is(term, Functor.SOFT_IF_THEN);
  }

  private void disjunction(Struct goal, boolean last) {
    BitSet before = terms.unset();
    Instruction.Branch branch = new Instruction.Branch(Instruction.Branch.NO_MARK);
    Instruction other = new Instruction(Instruction.LABEL);
    branch.otherwise = other;
    emit(branch);
    sequence(goal.arg(0), last);
    int earlierCuts = cuts;
    otherBranch(other, goal.arg(1), before, last);
    branch.alternative = cuts == earlierCuts ? goal.arg(1) : null;
  }

  private void conditional(Struct arrow, Term otherwise, boolean last) {
    BitSet before = terms.unset();
    Instruction other = new Instruction(Instruction.LABEL);
    if (InlineCompiler.bindsNothing(arrow.arg(0))) {
      int start = emitted.size();
      sequence(arrow.arg(0), false);
      for (Instruction test : emitted.subList(start, emitted.size())) {
        test.otherwise = other;
      }
    } else {
      condition(arrow, other);
    }
    sequence(arrow.arg(1), last);
    otherBranch(other, otherwise, before, last);
  }

  private void condition(Struct arrow, Instruction other) {
    int mark = slots++;
    Instruction branch = new Instruction.Branch(mark);
    branch.otherwise = other;
    emit(branch);
    int outerMark = cutMark;
    int outerCuts = cuts;
    cutMark = mark;
    sequence(arrow.arg(0), false);
    cutMark = outerMark;
    cuts = outerCuts;
    boolean soft = arrow.functor() == Functor.SOFT_IF_THEN;
    Instruction commit =
        new Instruction.Commit(
            mark, soft ? Instruction.Commit.Scope.ELSE : Instruction.Commit.Scope.ALL);
    emit(commit);
    commit.site = new GoalSource(Atom.TRUE, true, terms.unset(), label());
  }

  /** Compiles the second of two branches and joins them, so that both leave the same slots set. */
  private void otherBranch(Instruction start, Term goal, @Nullable BitSet before, boolean last) {
    Instruction firstTail = tail;
    BitSet firstUnset = terms.unset();
    terms.reset(before);
    tail = start;
    sequence(goal, last);
    BitSet secondUnset = terms.unset();
    Instruction join = new Instruction(Instruction.LABEL);
    if (last || firstUnset == null || secondUnset == null) {
      firstTail.next = join;
      tail.next = join;
    } else {
      BitSet joined = (BitSet) firstUnset.clone();
      joined.or(secondUnset);
      BitSet needed = (BitSet) firstUnset.clone();
      needed.xor(secondUnset);
      terms.keepThoseToCome(needed);
      joined.andNot(needed);

      catchUp(secondUnset, joined, join);
      tail = firstTail;
      catchUp(firstUnset, joined, join);
      terms.reset(joined);
    }
    tail = join;
  }

  private void catchUp(BitSet unset, BitSet joined, Instruction join) {
    BitSet stillUnset = (BitSet) unset.clone();
    BitSet missing = (BitSet) unset.clone();
    missing.andNot(joined);
    for (int slot = missing.nextSetBit(0); slot >= 0; slot = missing.nextSetBit(slot + 1)) {
      emit(new Inline.Initialise(slot));
      tail.site = new GoalSource(null, false, (BitSet) stillUnset.clone(), join);
      stillUnset.clear(slot);
    }

    tail.next = join;
  }

  private void emit(Instruction instruction) {
    emitted.add(instruction);
    tail.next = instruction;
    tail = instruction;
  }

  private Instruction label() {
    tail.next = new Instruction(Instruction.LABEL);
    tail = tail.next;
    return tail;
  }
}
