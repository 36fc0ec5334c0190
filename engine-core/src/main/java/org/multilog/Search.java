package org.multilog;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Optimum;
import org.multilog.core.engine.Run;
import org.multilog.core.profile.Profile;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.term.internal.FromEngine;

/**
 * One run of a {@link Query}. It works only while it is asked for an answer.
 *
 * <p>One thread at a time may take answers. Any thread may call {@link #cancel}, {@link #close},
 * {@link #state} and {@link #statistics}. A search that is never closed is ended when it becomes
 * garbage, or when its engine is closed.
 */
public final class Search implements Iterator<Answer>, AutoCloseable {
  /** Whether a search has ended, and why. */
  public enum State {
    /** There may be more answers. */
    OPEN,
    /** All answers have been found. */
    EXHAUSTED,
    /** As many answers as {@link Query#limit} allows have been found. There may have been more. */
    LIMIT_REACHED,
    /** An exception ended it: an error, a timeout, a cancellation or a halt. */
    ABORTED,
    /** It was closed while there may have been more answers. */
    CLOSED
  }

  final MultiLog engine;
  final Term goal;
  final List<String> names;
  final List<Term> variables;
  final long limit;
  final Budget budget;
  private final long started = System.nanoTime();

  private final Lease lease;
  private final boolean residuals;
  private final @Nullable Optimum optimum;
  private @Nullable Answer pending;
  private final AtomicLong answers = new AtomicLong();
  private volatile long ended;
  private volatile State state = State.OPEN;

  Search(
      MultiLog engine,
      Term goal,
      List<String> names,
      List<Term> variables,
      long limit,
      Budget budget,
      boolean residuals,
      @Nullable Optimum optimum) {
    this.optimum = optimum;
    this.residuals = residuals;
    this.engine = engine;
    this.goal = goal;
    this.names = names;
    this.variables = variables;
    this.limit = limit;
    this.budget = budget;
    this.lease = engine.lease(budget);
    if (limit < Long.MAX_VALUE) {
      budget.limitAnswers();
    }
  }

  /**
   * Searches until it finds an answer or knows that none is left.
   *
   * @throws MultiLogException if anything else stops the search
   */
  @Override
  public boolean hasNext() {
    if (pending == null && state == State.OPEN) {
      work(/* counting= */ false);
    }
    return pending != null;
  }

  @Override
  public Answer next() {
    Answer answer = hasNext() ? pending : null;
    if (answer == null) {
      throw new NoSuchElementException("the search has ended: " + state);
    }
    pending = null;
    return answer;
  }

  /** Runs to the end, and counts the answers that {@link #next} has not given. */
  public long count() {
    long given = answers.get() - (pending == null ? 0 : 1);
    pending = null;
    work(/* counting= */ true);
    return answers.get() - given;
  }

  /** Whether there may be another answer. Unlike {@link #hasNext}, this does not search. */
  public boolean mayHaveNext() {
    Run run = lease.held();
    return pending != null
        || (state == State.OPEN && answers.get() < limit && (run == null || run.mayHaveMore()));
  }

  /** Makes the thread that searches, now or next, throw a {@link CancelledException}. */
  public void cancel() {
    budget.cancel();
  }

  /** Whether the search has ended, and why. */
  public State state() {
    return state;
  }

  /**
   * The best answers so far, in order, if the query {@linkplain Query#minimize minimizes} or
   * maximizes. Any thread may ask, also after a timeout or {@link #cancel}.
   */
  public List<Answer> bestSoFar() {
    List<Answer> best = new ArrayList<>();
    for (Optimum.Candidate candidate : candidates()) {
      FromEngine converter = new FromEngine();
      List<org.multilog.term.Term> values = new ArrayList<>();
      for (Term rest = candidate.answer(); rest instanceof Struct cell; rest = cell.arg(1)) {
        values.add(converter.convert(cell.arg(0)));
      }
      best.add(new Answer(engine, names, List.copyOf(values), List.of(), false));
    }
    return List.copyOf(best);
  }

  /** The value of the expression in the first of {@link #bestSoFar}. */
  public Optional<org.multilog.term.Term> bestValue() {
    List<Optimum.Candidate> best = candidates();
    return best.isEmpty()
        ? Optional.empty()
        : Optional.of(new FromEngine().convert(best.get(0).value()));
  }

  private List<Optimum.Candidate> candidates() {
    return optimum == null ? List.of() : optimum.soFar();
  }

  /** The work done so far. */
  public Statistics statistics() {
    long until = state == State.OPEN ? System.nanoTime() : ended;
    return new Statistics(budget, answers.get(), until - started);
  }

  /**
   * A report for people on how wide each generator has run, and on where and why the search has
   * left the lanes. Its layout may change in any release.
   *
   * @throws IllegalStateException unless {@link MultiLogBuilder#profile} asked for it
   */
  public String profile() {
    Profile profile = budget.counters().profile();
    if (profile == null) {
      throw new IllegalStateException("the engine was built without profile(true)");
    }
    return profile.toString();
  }

  /**
   * Ends the search, runs its cleanup goals, and frees its threads and device memory. If another
   * thread is searching, this cancels it and waits for it.
   */
  @Override
  public void close() {
    if (lease.isBusy()) {
      cancel();
    }
    lease.acquire();
    try {
      pending = null;
      end(State.CLOSED);
    } catch (RuntimeException e) {
      throw engine.translate(e);
    } finally {
      lease.release();
    }
  }

  /** Finds the next answer or counts them all. Whatever is thrown, the search has then ended. */
  private void work(boolean counting) {
    lease.acquire();
    boolean returned = false;
    try {
      if (counting) {
        countRest();
      } else if (advance()) {
        keepAnswer();
      }
      returned = true;
    } catch (RuntimeException e) {
      throw abort(e);
    } finally {
      try {
        if (!returned) {
          end(State.ABORTED);
        }
      } finally {
        lease.release();
      }
    }
  }

  private void countRest() {
    if (lease.held() == null && state == State.OPEN && limit > 0) {
      answers.set(engine.engine().count(goal, limit, budget));
      end(answers.get() == limit ? State.LIMIT_REACHED : State.EXHAUSTED);
    }
    while (state == State.OPEN) {
      advance();
    }
  }

  private boolean advance() {
    if (state != State.OPEN) {
      return false;
    }
    if (answers.get() == limit) {
      end(State.LIMIT_REACHED);
      return false;
    }
    budget.poll();
    Run run = lease.held();
    if (run == null) {
      run = engine.engine().start(goal, budget);
      lease.hold(run);
    }
    if (!run.next()) {
      end(State.EXHAUSTED);
      return false;
    }
    answers.incrementAndGet();
    return true;
  }

  private void keepAnswer() {
    Run run = Objects.requireNonNull(lease.held());
    FromEngine converter = new FromEngine();
    var values = new org.multilog.term.Term[variables.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = converter.convert(variables.get(i));
    }
    List<org.multilog.term.Term> goals = new ArrayList<>();
    if (residuals) {
      for (Term residual : run.residualGoals(Lists.of(variables))) {
        goals.add(converter.convert(residual));
      }
    }
    pending = new Answer(engine, names, List.of(values), List.copyOf(goals), run.isUndefined());
    Objects.requireNonNull(budget.view()).noteReader();
    lease.outlive(this);
  }

  private RuntimeException abort(RuntimeException cause) {
    RuntimeException failure = engine.translate(cause);
    try {
      end(State.ABORTED);
    } catch (RuntimeException later) {
      failure.addSuppressed(engine.translate(later));
    }
    return failure;
  }

  private void end(State reason) {
    if (state != State.OPEN) {
      return;
    }
    ended = System.nanoTime();
    state = reason;
    lease.free();
  }
}
