package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Region;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.coroutine.Coroutine;
import org.multilog.core.sld.direct.DeferredState;
import org.multilog.core.sld.regions.CopiedAnswer;
import org.multilog.core.sld.regions.PinnedProgram;
import org.multilog.core.sld.regions.RegionTrigger;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** The sequential machine of one query. One thread at a time may use it. */
public final class Machine implements Context, Solver {
  /** So many small direct calls take about 100 KB of stack, before the JVM has compiled them. */
  private static final int STACK_ROOM = 256;

  /** For a goal that runs within many builtins, each of which halves the room. */
  private static final int LEAST_STACK_ROOM = 4;

  public final Trail trail = new Trail();
  public final ChoiceStack choices;
  public final DeferredState deferred = new DeferredState(this);
  public final Resolver resolver;
  public final Calls calls;
  public final RegionTrigger trigger;
  public final Alarm alarm = new Alarm(this);
  public long inferences;

  /** The solutions that the findalls and counts in progress have taken. */
  public long tallied;

  /**
   * The count of inferences at the latest step that cannot be taken back: a goal has read or
   * changed state, the host has had a turn, a ball was caught, or a region has run.
   */
  public long lastEffect;

  /** The cleanup handlers that are waiting. */
  public int cleanups;

  /** Whether it runs ahead of Prolog, and so must refuse every effect. */
  public boolean speculative;

  /** The definitions that it must call in the place of the database's, if there are any. */
  public @Nullable PinnedProgram pinned;

  /** The latest answer of a region whose structures have yet to get their identities. */
  public @Nullable CopiedAnswer copiedAnswers;

  /** The count of inferences at which to look at the limits again. */
  public long nextPoll;

  /** The count of inferences past which no poll may be put off. */
  long pollDeadline = Long.MAX_VALUE;

  /** How many direct calls may nest on the Java stack. */
  public int stackRoom = STACK_ROOM;

  /** The runs after which code is compiled for the JVM. */
  public final int hotCalls;

  /** The coroutine that this machine runs, if it is not a query's own. */
  public @Nullable Coroutine coroutine;

  public final Host host;
  public final Database database;
  public final Interpreter interpreter;
  public final OperationBounds operationBounds;
  public final Limits limits;

  private final Tally answers = new Tally(null);
  private final Struct delays = Struct.of("delays", Atom.NIL);

  /** The choice point beneath the goal that the innermost {@link #solve} is running. */
  private Choice base = Choice.ROOT;

  private Frame resumption = Frame.FAILURE;

  public Machine(Host host, Limits limits, DisjMode mode, Region.Opener opener) {
    this(host, limits, limits, mode, opener);
  }

  /**
   * A machine whose own limits do more than the query's, and so may be polled only between
   * inferences.
   */
  public Machine(Host host, Limits limits, Bounds query, DisjMode mode, Region.Opener opener) {
    this.host = host;
    this.database = host.database();
    this.limits = limits;
    this.operationBounds = new OperationBounds(query, this);
    this.choices = new ChoiceStack(this, trail);
    this.resolver = new Resolver(this, host);
    this.hotCalls = host.hotCalls();
    this.calls = new Calls(this, host);
    this.trigger = new RegionTrigger(this, mode, opener);
    this.interpreter = new Interpreter(this, trail, choices, limits);
  }

  /** Sets the query, whose solutions {@link #next} then finds. */
  public void start(Term goal) {
    start(goal, new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT));
  }

  /** Binds the next solution of the query, and says whether there was one. */
  public boolean next() {
    Frame from = resumption;
    resumption = Frame.FAILURE;
    lastEffect = inferences;
    return choices.top != Choice.ROOT && solve(from, base);
  }

  /** Whether any alternative is left after the last solution. */
  public boolean hasAlternatives() {
    Choice choice = choices.top;
    while (choice.depth > base.depth && !choice.hasAlternatives()) {
      choice = choice.previous;
    }
    return choice.depth > base.depth;
  }

  /** Runs a goal as the query and counts its solutions. */
  public long count(Term goal) {
    start(goal, new Frame(ControlStep.Kind.COUNT.step, Frame.ROOT, answers));
    next();
    return answers.count;
  }

  /**
   * As {@link #count(Term)}, up to a limit. Counted regions run to their end, so this asks for
   * answers.
   */
  public long count(Term goal, long limit) {
    start(goal);
    while (answers.count < limit && next()) {
      answers.count++;
    }
    return answers.count;
  }

  /** What has been counted so far. Another thread may see a stale number. */
  public long counted() {
    return answers.count;
  }

  /** Discards the alternatives of the query, which runs pending cleanups and closes regions. */
  public void close() {
    try {
      choices.cut(Choice.ROOT);
    } finally {
      if (choices.top != Choice.ROOT) {
        choices.unwind(Choice.ROOT);
      }
    }
  }

  @Override
  public boolean once(Term goal) {
    Term woken = trail.woken;
    trail.woken = null;
    // A direct call may be waiting, with alternatives that are not on the stack.
    long boundary = trail.boundary;
    int room = stackRoom;
    long polls = interpreter.polls;
    stackRoom = Math.max(room / 2, LEAST_STACK_ROOM);
    Choice outer = base;
    Choice inner = pushBase();
    Frame end = new Frame(ControlStep.Kind.ANSWER.step, Frame.ROOT);
    try {
      Frame solved = new Frame(ControlStep.Kind.SOLVED.step, end);
      boolean found = solve(new Frame(ControlStep.Kind.CALL.step, solved, goal), inner);
      choices.cut(inner.previous);
      return found;
    } finally {
      base = outer;
      trail.woken = woken;
      trail.boundary = boundary;
      stackRoom = room;
      if (interpreter.polls != polls) {
        // That poll saw only the inner goal's part of the trail and of the frames.
        pollBy(inferences);
      }
    }
  }

  @Override
  public boolean unify(Term left, Term right) {
    return Unifier.unify(left, right, trail);
  }

  @Override
  public void bind(Var variable, Term value) {
    trail.bind(variable, value);
  }

  @Override
  public boolean unifiable(Term left, Term right) {
    Term woken = trail.woken;
    long boundary = trail.boundary;
    int trailSize = trail.size;
    trail.woken = null;
    trail.boundary = trail.serial;
    boolean unifies = unify(left, right);
    boolean constrained = trail.woken != null;
    trail.undo(trailSize);
    trail.boundary = boundary;
    trail.woken = woken;
    if (unifies && constrained) {
      return !once(Struct.of(Goals.NEGATION, Struct.of(Functor.EQUALS, left, right)));
    }
    return unifies;
  }

  @Override
  public Term fresh(Term term) {
    trail.date(term);
    return term;
  }

  @Override
  public Var newVariable() {
    return trail.newVariable();
  }

  /** Besides the engine's services: this machine, as itself or as a solver, and its limits. */
  @Override
  public <T> T service(Class<T> type) {
    noteEffect();
    if (type == Machine.class || type == Solver.class) {
      return type.cast(this);
    }
    return type == Limits.class || type == Bounds.class ? type.cast(limits) : host.service(type);
  }

  /** Changes an argument of a structure until backtracking. */
  public void assign(Struct target, int index, Term value) {
    trail.record(new Trail.Assignment(target, index, target.rawArg(index)));
    target.assign(index, value);
  }

  /** To be called before a structure is changed in place, or told from one that equals it. */
  public void requireIdentity(Struct struct) {
    if (struct.isMirrored()) {
      CopiedAnswer.identify(this, struct.functor());
    }
  }

  /** What tells its query from the engine's others. */
  public int query() {
    return host.query();
  }

  public Alarm alarm() {
    return alarm;
  }

  /** The undefined goals on which the present solution rests, or {@code []} if it is true. */
  public Term delays() {
    return delays.rawArg(0);
  }

  /** Replaces the {@link #delays} until backtracking. */
  public void setDelays(Term goals) {
    if (goals != delays.rawArg(0)) {
      assign(delays, 0, goals);
    }
  }

  /** Asks to be polled when the count of inferences reaches this, at the latest. */
  public void pollBy(long count) {
    pollDeadline = Math.min(pollDeadline, count);
    nextPoll = Math.min(nextPoll, count);
  }

  /** The calls and retries so far. */
  public long inferences() {
    return inferences;
  }

  /** The entries on the trail and the choice points, which a deterministic loop keeps bounded. */
  public long backtrackingState() {
    return (long) trail.size + choices.top.depth;
  }

  /** To be called before a step that cannot be taken back. */
  public void noteEffect() {
    if (speculative) {
      throw new Speculator.Refusal();
    }
    lastEffect = inferences;
  }

  public void pin(@Nullable PinnedProgram program) {
    pinned = program;
    trigger.refresh();
  }

  /** Compiled code neither offers every choice nor looks for cycles. */
  public boolean allowsCompiledCode() {
    return !trigger.everyChoice && !trail.checksOccurs;
  }

  public Choice innermostBase() {
    return base;
  }

  /** Starts a search at a state that the caller will {@link #resumeAt}. */
  public void begin() {
    pushBase();
  }

  /** Sets the state from which {@link #next} goes on. */
  public void resumeAt(Frame frame) {
    resumption = frame;
  }

  private void start(Term goal, Frame end) {
    pushBase();
    resumption = new Frame(ControlStep.Kind.CALL.step, end, goal);
  }

  private Choice pushBase() {
    base = new Choice.Resume(new Frame(ControlStep.Kind.EXHAUSTED.step, Frame.ROOT));
    choices.push(base);
    return base;
  }

  /** Whatever is thrown, nothing that the goal left on the stacks outlives it. */
  private boolean solve(Frame from, Choice beneath) {
    boolean returned = false;
    Bounds outer = Watch.enter(operationBounds);
    try {
      boolean found = interpreter.solve(from);
      returned = true;
      return found;
    } finally {
      Watch.enter(outer);
      if (!returned) {
        choices.unwind(beneath);
        choices.pop();
      }
    }
  }
}
