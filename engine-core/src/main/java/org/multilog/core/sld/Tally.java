package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.region.Criterion;
import org.multilog.core.region.Ranking;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * The solutions that a count, a findall or an aggregate has taken. Backtracking leaves it alone,
 * but lanes that overtake the machine may have it forget the latest.
 */
public final class Tally extends Opaque implements Footprint.Holder {
  /** The running values of an aggregate that are kept, so that it can go back to one. */
  private static final int MOST_RUNNING = 1 << 14;

  private static final Functor IS = Functor.of("is", 2);

  /** Each solution, or the running value after it. */
  final List<Term> solutions = new ArrayList<>();

  /** The solutions that come before those. */
  public long count;

  private final @Nullable Aggregate aggregate;

  /** What keeps the solutions instead, if only the best are wanted. The template tells. */
  private @Nullable Ranking ranking;

  public Tally(@Nullable Aggregate aggregate) {
    this.aggregate = aggregate;
  }

  /** The tally of a count, if all that a continuation does is add one to it and fail. */
  public static @Nullable Tally counting(Frame continuation) {
    Frame end = pastReturns(continuation);
    return end.at == ControlStep.Kind.COUNT.step ? (Tally) end.slots[0] : null;
  }

  /**
   * What a solution must do to change a maximum or a minimum.
   *
   * @param bound the value to beat, or null if there is none yet
   */
  public record Objective(Term expression, boolean maximum, @Nullable Num bound) {}

  /** The objective, if all that a continuation does is offer a solution to the best and fail. */
  public static @Nullable Objective objective(Frame continuation) {
    Criterion criterion = criterion(continuation);
    if (criterion == null || criterion.kind() == Criterion.Kind.SUM || criterion.tiesMatter()) {
      return null;
    }
    Tally tally = (Tally) pastReturns(continuation).slots[0];
    Term best = tally.ranking != null ? tally.ranking.bound() : tally.latest();
    return new Objective(
        criterion.key(),
        criterion.kind() == Criterion.Kind.GREATEST,
        (Num) (best instanceof Struct witnessed ? witnessed.arg(0) : best));
  }

  /** What a continuation wants, if all that it does is reduce its solutions to a few and fail. */
  public static @Nullable Criterion criterion(Frame continuation) {
    Frame end = pastReturns(continuation);
    return end.at == ControlStep.Kind.COLLECT.step
        ? ((Tally) end.slots[0]).criterion(end.slots[1].deref())
        : null;
  }

  private @Nullable Criterion criterion(Term template) {
    if (aggregate == null) {
      Ranking best = rankingFor(template);
      return best == null ? null : best.criterion(((Struct) template).arg(0));
    }
    Term running = latest();
    if (aggregate == Aggregate.SUM && running != null && !Terms.isInteger(running)) {
      return null;
    }
    Criterion.Kind kind =
        switch (aggregate) {
          case SUM -> Criterion.Kind.SUM;
          case MIN, MIN_WITNESS -> Criterion.Kind.LEAST;
          case MAX, MAX_WITNESS -> Criterion.Kind.GREATEST;
        };
    return new Criterion(((Struct) template).arg(0), kind, 1, /* tiesMatter= */ false);
  }

  private @Nullable Ranking rankingFor(Term template) {
    if (ranking == null && solutions.isEmpty()) {
      ranking = Ranking.of(template.deref());
    }
    return ranking;
  }

  private @Nullable Term latest() {
    return solutions.isEmpty() ? null : solutions.get(solutions.size() - 1);
  }

  private static Frame pastReturns(Frame continuation) {
    Frame frame = continuation;
    while (frame.at.operation == Instruction.EXIT) {
      frame = frame.parent;
    }
    return frame;
  }

  /** Counts solutions that the machine has not run to its count one by one. */
  public void addCount(long solutions, Machine machine) {
    count += solutions;
    machine.tallied += solutions;
  }

  public long size() {
    return ranking != null ? ranking.size() : count + solutions.size();
  }

  /** Takes the template as a solution has bound it. */
  void add(Term template, Machine machine) {
    if (aggregate == null) {
      Ranking best = rankingFor(template);
      if (best != null) {
        best.add((Struct) template.deref());
      } else {
        solutions.add(Terms.copyWithConstraints(template));
      }
      return;
    }
    Term operand = ((Struct) template).arg(0);
    Term before = latest();
    Term running;
    try {
      Num number =
          aggregate.hasWitness() ? Args.number(operand) : Arithmetic.evaluate(operand, machine);
      running = aggregate.add(before, number, template);
    } catch (PrologError error) {
      throw aggregate.hasWitness() ? error : error.raisedBy(IS);
    }
    // An earlier value that may be large is not kept: an aggregate takes constant memory.
    boolean large = !(running instanceof Int || running instanceof Real) && running != before;
    if (large || solutions.size() == MOST_RUNNING) {
      count += solutions.size();
      solutions.clear();
    }
    solutions.add(running);
  }

  /** The list of the solutions before a tail, or the aggregate, which is null if that fails. */
  @Nullable Term result(Term tail, Machine machine) {
    if (aggregate != null) {
      return solutions.isEmpty()
          ? aggregate.ofNothing()
          : machine.fresh(solutions.get(solutions.size() - 1));
    }
    List<Term> kept = kept();
    for (Term solution : kept) {
      machine.fresh(solution);
    }
    return Lists.of(kept, tail);
  }

  private List<Term> kept() {
    return ranking != null ? ranking.solutions() : solutions;
  }

  public boolean canDrop(long latest) {
    return aggregate == null || count == 0 || latest < solutions.size();
  }

  /** Forgets the latest solutions. */
  public void drop(long latest) {
    if (ranking != null) {
      ranking.drop(latest);
    } else if (solutions.isEmpty()) {
      count -= latest;
    } else {
      solutions.subList(solutions.size() - (int) latest, solutions.size()).clear();
    }
  }

  /** The way back to what it holds now, for when the solutions from now on are to come again. */
  public Runnable checkpoint(Machine machine) {
    long size = size();
    Term running = latest();
    return () -> {
      machine.tallied -= size() - size;
      if (aggregate == null) {
        drop(size() - size);
      } else {
        solutions.clear();
        if (running != null) {
          solutions.add(running);
        }
        count = size - solutions.size();
      }
    };
  }

  @Override
  public void measure(Footprint footprint) {
    List<Term> kept = kept();
    if (!kept.isEmpty() && footprint.isNew(this)) {
      // Each will need a list cell too.
      footprint.addBytes(kept.size() * Lists.CELL_BYTES);
      for (Term solution : kept) {
        footprint.add(solution);
      }
    }
  }
}
