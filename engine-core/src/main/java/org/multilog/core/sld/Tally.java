package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Aggregate;
import org.multilog.core.arith.Arithmetic;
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
import org.multilog.core.term.Terms;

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

  public Tally(@Nullable Aggregate aggregate) {
    this.aggregate = aggregate;
  }

  public long size() {
    return count + solutions.size();
  }

  /** Takes the template as a solution has bound it. */
  void add(Term template, Machine machine) {
    if (aggregate == null) {
      solutions.add(Terms.copy(template));
      return;
    }
    Term operand = ((Struct) template).arg(0);
    Term before = solutions.isEmpty() ? null : solutions.get(solutions.size() - 1);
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
    for (Term solution : solutions) {
      machine.fresh(solution);
    }
    return Lists.of(solutions, tail);
  }

  public boolean canDrop(long latest) {
    return aggregate == null || count == 0 || latest < solutions.size();
  }

  /** Forgets the latest solutions. */
  public void drop(long latest) {
    if (solutions.isEmpty()) {
      count -= latest;
    } else {
      solutions.subList(solutions.size() - (int) latest, solutions.size()).clear();
    }
  }

  @Override
  public void measure(Footprint footprint) {
    if (!solutions.isEmpty() && footprint.isNew(this)) {
      // Each will need a list cell too.
      footprint.addBytes(solutions.size() * Lists.CELL_BYTES);
      for (Term solution : solutions) {
        footprint.add(solution);
      }
    }
  }
}
